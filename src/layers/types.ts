import type {FileOptions} from '../files';
import type {SourceFile} from '../index';

/** What `fromFile`, `fromEnv` and `fromFlags` return. It is read by the call that it is given to. */
export interface DeferredLayer {
  /** Not part of the API. */
  readonly '~read': (gathering: never) => unknown;
  /** Not part of the API. */
  readonly '~help'?: {usage?: string; hasFlags?: boolean; hasVersion?: boolean; prefix?: string};
}

interface Strictness {
  /** For the unknown names of this layer, it overrides the call's `strict`. */
  strict?: boolean | undefined;
}

export interface DataLayerOptions extends Strictness {
  /** Where the example takes no string, a string is read as a variable's text would be. */
  coerce?: boolean | undefined;
}

export interface FileLayerOptions extends FileOptions, DataLayerOptions {
  /** A file that is missing is skipped. */
  optional?: boolean | undefined;
}

/** One place that a config comes from. */
export type Layer =
  DeferredLayer | ({config: unknown; source?: string | SourceFile | undefined} & DataLayerOptions);

export interface EnvLayerOptions extends Strictness {
  /** What the name of each variable starts with. It may be `''`. */
  prefix: string;
  /** Default: `process.env`. It wins over the files, and is never changed. An object in it is taken as it is. */
  env?: object | undefined;
  /** .env files. Later ones win, and missing ones are skipped. */
  files?: ReadonlyArray<string> | undefined;
  /** An empty variable sets text to `''` and a list to `[]`. Default: it is not set. */
  keepEmpty?: boolean | undefined;
  /** Variables with the prefix that are someone else's. */
  allow?: ReadonlyArray<string | RegExp> | undefined;
}

export interface FlagLayerOptions extends Strictness {
  /** Makes this a whole command line, such as `'serve [options] <folder>'`: it has `--help`, and an unknown flag is an error. */
  usage?: string | undefined;
  /** What `--version` prints, before it exits with 0. */
  version?: string | undefined;
  /** The first positional and all after it go to `onRest`. */
  stopAtPositional?: boolean | undefined;
  /** Flags that are the host's own. */
  allow?: ReadonlyArray<string | RegExp> | undefined;
  /** Gets what is the host's, in order: positionals, the flags in `allow`, and all after `--`. */
  onRest?: ((args: Array<string>) => void) | undefined;
}
