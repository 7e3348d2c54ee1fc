import type {SourceFile} from '../index';

/** What `fromFile`, `fromEnv` and `fromFlags` return. It is read by the call that it is given to. */
export interface DeferredLayer {
  /** Not part of the API. */
  readonly '~read': (gathering: never) => unknown;
  /** Not part of the API. */
  readonly '~help'?: {usage?: string; hasFlags?: boolean; hasVersion?: boolean; prefix?: string};
}

/** One place that a config comes from. */
export type Layer = DeferredLayer | {config: unknown; source?: string | SourceFile};

export interface EnvLayerOptions {
  /** What the name of each variable starts with. It may be `''`. */
  prefix: string;
  /** Default: `process.env`. It wins over the files, and is never changed. An object in it is taken as it is. */
  env?: object;
  /** .env files. Later ones win, and missing ones are skipped. */
  files?: ReadonlyArray<string>;
  /** An empty variable sets text to `''` and a list to `[]`. Default: it is not set. */
  keepEmpty?: boolean;
  /** Variables with the prefix that are someone else's. */
  allow?: ReadonlyArray<string | RegExp>;
}

export interface FlagLayerOptions {
  /** Makes this a whole command line, such as `'serve [options] <folder>'`: it has `--help`, and an unknown flag is an error. */
  usage?: string;
  /** What `--version` prints, before it exits with 0. */
  version?: string;
  /** The first positional and all after it go to `onRest`. */
  stopAtPositional?: boolean;
  /** Flags that are the host's own. */
  allow?: ReadonlyArray<string | RegExp>;
  /** Gets what is the host's, in order: positionals, the flags in `allow`, and all after `--`. */
  onRest?: (args: Array<string>) => void;
}
