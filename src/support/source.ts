import type {Layering} from './layering';
import type {Path} from './objects';

/** A stretch of a file's text, as offsets. */
export interface Range {
  start: number;
  end: number;
}

/** Text to put in place of a range. */
export interface Edit extends Range {
  text: string;
}

/** A key and its value, as typed. */
export interface SourceEntry {
  name: string;
  key: Range;
  node: SourceNode;
  /** Where the entry's text ends, if that is not where `node` does: after an alias, or a constant's name. */
  end?: number;
  /** The other places where the key is typed, as in TOML's headers. */
  repeats?: Array<Range>;
  /** It is set by a statement of its own, which may replace an earlier value on purpose. */
  isAssigned?: boolean;
  /** Code that runs later, such as a spread, may replace it. */
  uncertain?: boolean;
}

interface Unplaced {
  /** Spreads, and values under computed keys. No issue points at them, but they may be secret. */
  unplaced?: Array<SourceNode>;
}

/** A value as typed. One node may have several parents: a YAML anchor, a JS constant. */
export type SourceNode = Range & {
  /** In code, how often the constant that holds it is named, apart from its declaration. */
  references?: number;
} & (
    | {kind: 'scalar'; value: unknown}
    | ({kind: 'group'; entries: Array<SourceEntry>} & Unplaced)
    | ({kind: 'list'; items: Array<SourceNode>} & Unplaced)
    | {kind: 'expression'}
  );

export type GroupNode = SourceNode & {kind: 'group'};

export type FormatName = 'JSON' | 'JSON5' | 'YAML' | 'TOML' | 'JavaScript' | '.env';

/** A file's text, with `\n` for every line break, and what stands where in it. */
export interface SourceDocument {
  text: string;
  root: SourceNode;
  format: FormatName;
  editor(): Editor;
}

/** A mistake in a file's text. The words quote no value, since it may be secret. */
export interface Explanation {
  /** A sentence with no full stop, like `advice`. */
  cause: string;
  range: Range;
  advice?: string;
  /** Absent where only the author can say what was meant. */
  edits?: Array<Edit>;
  /** The edits could change what was meant. */
  isGuess?: boolean;
  /** The advice needs no look at the edited line. */
  isComplete?: boolean;
  /** The option's value after the edits. Absent if they change how the lines around it are read. */
  value?: unknown;
  /** The name that was meant, where the mistake is in a name and in nothing else. */
  name?: string;
  /** The edits are right only if the example takes the name or the value that stands here. */
  assumes?: Range;
}

/** Text that parses, as something else than was meant. */
export interface Misreading extends Explanation {
  path: Path;
  /** What it was read as. */
  read: unknown;
  /** No one could mean it. */
  isWrong?: boolean;
  /** It is a mistake only in an option that takes text. */
  needsText?: boolean;
}

/** A value in its file: the node, the entry that holds it if any, and the group or list of that. */
export interface Slot {
  node: SourceNode;
  entry?: SourceEntry;
  parent?: SourceNode;
}

/** What an option takes, for a format that knows nothing of examples. */
export interface Wanted {
  types: Array<string>;
  choices: Array<unknown>;
  /** The names of its options, if it takes a group. */
  names: Array<string>;
  /** Of an element, if it takes a list. */
  element(): Wanted | undefined;
}

/** What a format knows of mistakes. It comes with the source, so the root entry needs no parser. */
export interface Editor {
  /** Why a value has the wrong type, and how to mend it. */
  retype(typed: Slot, wanted: Wanted): Explanation | undefined;
  replace(typed: Slot, value: unknown): Array<Edit> | undefined;
  rename(typed: Slot, name: string): Array<Edit> | undefined;
  /** What is odd about the characters of a name. */
  explainName(typed: Slot): Explanation | undefined;
}

/** A file as it is now. It has no document if it has gone or won't parse. */
export interface OpenedSource {
  file: string;
  at: Array<string | number>;
  document?: SourceDocument;
}

/** A source as the library sees it. */
export interface Source extends SourceFile {
  /** Only a file that we have read ourselves has these. */
  readonly '~misreadings'?: Array<Misreading>;
  /** The config was merged from several sources. */
  readonly '~layers'?: Layering;
}

/** What `sourceFile` returns, for the `source` option. */
export interface SourceFile {
  /** Called by the library once there is an issue to place. Not part of the API. */
  readonly '~open': () => unknown;
}
