import type {Consequences, DeprecatedOptions, MessageOptions} from '../support/options';

/** One flag, as declared to yargs or to `util.parseArgs`. */
export interface FlagDefinition {
  alias?: string | ReadonlyArray<string> | undefined;
  short?: string | undefined;
  type?: string | undefined;
  choices?: ReadonlyArray<unknown> | undefined;
  default?: unknown;
  demandOption?: boolean | string | undefined;
  deprecated?: boolean | string | undefined;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` admits a parser's own interface
  [other: string]: any;
}

/** The flags by name. `deprecationEntries` maps a flag's name to `argv => message`. */
export type FlagTable = Record<string, FlagDefinition | DeprecatedOptions | undefined> & {
  deprecationEntries?: DeprecatedOptions | undefined;
  /** The same as `deprecationEntries`. */
  deprecatedOptions?: DeprecatedOptions | FlagDefinition | undefined;
};

type Names = string | ReadonlyArray<string>;

/** The options of minimist and of mri, which list their flags by type. */
export interface MinimistTable {
  boolean?: Names | boolean | undefined;
  string?: Names | undefined;
  alias?: Record<string, Names> | undefined;
  default?: Record<string, unknown> | undefined;
  unknown?: ((flag: string) => unknown) | undefined;
  stopEarly?: boolean | undefined;
  '--'?: boolean | undefined;
  deprecationEntries?: DeprecatedOptions | undefined;
}

/** The last argument of `validateCLIOptions` and `checkCLIOptions`. */
export interface FlagSettings extends MessageOptions, Consequences {
  /** Everything but a deprecated or repeated flag is an error. `checkCLIOptions` is always strict. */
  strict?: boolean | undefined;
  /** Undeclared flags that the host passes on to something else. */
  allow?: ReadonlyArray<string | RegExp> | undefined;
}

export interface Flag {
  name: string;
  /** The name, then its aliases. */
  spellings: Array<string>;
  /** With yargs' shorthands, such as `number: true`, spelt out. */
  definition: FlagDefinition;
  /** It has a deprecation entry and is no longer declared. */
  isRemoved: boolean;
}

/** What is wrong with a command line, with no words yet. `name` is as typed, without dashes. */
export type FlagFault = {name: string} & (
  | {
      kind: 'unknown';
      meant?: {flag: Flag; spelling: string};
      /** What to type in place of what, where the name alone does not say it. */
      fix?: {right: string; wrong: string};
      /** What is wrong with its dashes. After just `one`, the parser took a long name for letters. */
      dashes?: 'one' | 'long';
      /** It was typed as this declared flag, whose `no-` the parser took for a negation. */
      lost?: Flag;
      /** jest-validate throws on it too. */
      isLegacy?: boolean;
    }
  /** `--port 80` came as one argument. */
  | {kind: 'joined'; value: string}
  | {kind: 'suspect'; flag: Flag; suspicion: FlagSuspicion; typed: string; read: unknown}
  | {kind: 'deprecated'; flag: Flag; entry: string | undefined}
  | {kind: 'number' | 'choice'; flag: Flag; value: unknown}
  | {kind: 'missing' | 'repeated' | 'negated' | 'split'; flag: Flag}
  /** The parser took the `next` word for its value, though it is a switch or ends in `=`. */
  | {kind: 'swallowed'; flag: Flag; next: string}
  /** `next` is the word after it, where the parser may have taken that for its value. */
  | {kind: 'noValue'; flag: Flag; next?: string}
  | {kind: 'switchValue'; flag: Flag; value: string; read: unknown}
);

export type FlagSuspicion = 'offAsArgument' | 'changed' | 'quoted';

export type FlagFinding = FlagFault & {severity: 'error' | 'warning'};
