/** A stretch of a file's text, as offsets. */
export interface Range {
  start: number;
  end: number;
}

/** A key and its value, as typed. */
export interface SourceEntry {
  name: string;
  key: Range;
  node: SourceNode;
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
export type SourceNode = Range &
  (
    | {kind: 'scalar'; value: unknown}
    | ({kind: 'group'; entries: Array<SourceEntry>} & Unplaced)
    | ({kind: 'list'; items: Array<SourceNode>} & Unplaced)
    | {kind: 'expression'}
  );

/** A file's text, with `\n` for every line break, and what stands where in it. */
export interface SourceDocument {
  text: string;
  root: SourceNode;
  /** Code may change a value after the literal that we see. */
  isCode: boolean;
}

/** A file as it is now. It has no document if it has gone or won't parse. */
export interface OpenedSource {
  file: string;
  at: Array<string | number>;
  document?: SourceDocument;
}

/** What `sourceFile` returns, for the `source` option. */
export interface SourceFile {
  /** Called by the library once there is an issue to place. Not part of the API. */
  readonly '~open': () => unknown;
}
