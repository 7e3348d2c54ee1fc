/** What `sourceFile` returns, for the `source` option. */
export interface SourceFile {
  /** Called by the library once there is an issue to place. Not part of the API. */
  readonly '~open': () => unknown;
}
