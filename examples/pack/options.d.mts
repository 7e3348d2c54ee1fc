/** The options of pack, as its users have always imported them. */
export interface Options {
  /** The files to start from. */
  entry?: Array<string>;
  format?: 'cjs' | 'esm';
  outDir?: string;
  minify?: boolean;
  server?: {port?: number};
}
