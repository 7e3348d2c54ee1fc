import type {Issue} from './issue';
import type {SourceFile} from './source';

/** Maps an option's name, or its dotted path, to a function that returns the message to print. */
export type DeprecatedOptions = Record<string, (config: Record<string, unknown>) => string>;

/** How messages are headed, signed and delivered. */
export interface MessageOptions {
  /** The heading of each kind of message. */
  title?: {error?: string; warning?: string; deprecation?: string} | undefined;
  /** Goes below every message: a link to your documentation, say. */
  comment?: string | undefined;
  /** `classic` is jest-validate's. `compact` goes in file order, with the place first and the edit last. */
  layout?: 'classic' | 'compact' | undefined;
  /** Where warnings go. Default: `console.warn(text)`. */
  onWarning?: ((text: string, issue: Issue) => void) | undefined;
}

/** What an error leads to. */
export interface Consequences {
  /** With `'warning'`, each mistake of the user's only warns. Default: `'error'`. */
  severity?: 'error' | 'warning' | undefined;
  /** In place of throwing a `ValidationError`, print it and exit with 1. Default: `false`. */
  exit?: boolean | undefined;
}

/** The options of `validate`, `parse` and `check`. Only `exampleConfig` is required. */
export type ValidationOptions<Example = Record<string, unknown>> = {
  /** A config with every option set. It is the schema. */
  exampleConfig: Example;
  /** Options that warn when set. Use `renamedTo` for one that has a new name, and `removed` for one that is gone. */
  deprecatedConfig?: DeprecatedOptions | undefined;
  /** `false` checks only the top-level options. Default: `true`. */
  recursive?: boolean | undefined;
  /** Dotted paths whose insides are not checked. Such a key need not be in the example. */
  recursiveDenylist?: Array<string> | undefined;
  /** The older name of `recursiveDenylist`. */
  recursiveBlacklist?: Array<string> | undefined;
  /** An unknown option is an error, not a warning. Default: `false`. */
  strict?: boolean | undefined;
  /** Undeclared keys of these names are nobody's mistake, at any depth. */
  allow?: ReadonlyArray<string | RegExp> | undefined;
  /** Look inside plain arrays and alternatives. Default: `false` in `validate`, otherwise `true`. */
  deep?: boolean | undefined;
  /** The config is one layer of several: nothing is missing, filled or dropped. Default: `false`. */
  partial?: boolean | undefined;
  /** Where the config came from: a label, or `sourceFile(...)` for lines and code frames. */
  source?: string | SourceFile | undefined;
  /** With `false`, a `null` is an error unless the example has `null` there. Default: `true`. */
  allowNull?: boolean | undefined;
  /** Print the same warning once per process. Default: `false`. */
  warnOnce?: boolean | undefined;
  /** Decides whether a value fits a plain example, in place of the comparison of types. */
  condition?: ((value: unknown, example: unknown) => boolean) | undefined;
  /** Called for a value of the wrong type, in place of our error. */
  error?:
    | ((
        name: string,
        value: unknown,
        example: unknown,
        options: HandlerOptions,
        path?: Array<string>,
      ) => void)
    | undefined;
  /** Called for an unknown option, in place of our warning. */
  unknown?:
    | ((
        config: Record<string, unknown>,
        example: Record<string, unknown>,
        name: string,
        options: HandlerOptions,
        path?: Array<string>,
      ) => void)
    | undefined;
  /** Called for a key of `deprecatedConfig`, in place of our warning. Returns whether it warned. */
  deprecate?:
    | ((
        config: Record<string, unknown>,
        name: string,
        deprecatedConfig: DeprecatedOptions,
        options: HandlerOptions,
      ) => boolean)
    | undefined;
} & Pick<MessageOptions, keyof MessageOptions> &
  Pick<Consequences, keyof Consequences>;

/** Under `exactOptionalPropertyTypes`, a handler that is typed for jest-validate takes no `undefined` here. */
type HandlerOptions = {
  [Name in keyof ValidationOptions]: Exclude<ValidationOptions[Name], undefined>;
};
