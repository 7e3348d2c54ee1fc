/** The bounds on reading, listing and fixing. docs/limits.md explains each. */
export const FILE_LIMITS = {
  fileBytes: 2 * 1024 * 1024,
  filePieces: 100_000,
  aliasedValues: 1_000_000,
  /** An example file is spelt out in full, for its schema and its docs. */
  aliasedExamples: 20_000,
  /** What the tries to repair a file may parse, in characters. A punctuation mark counts 20. */
  repairWork: 12_000_000,
  /** The same for all that one fix may parse to make and prove its edits. */
  fixWork: 40_000_000,
  /** Past this, `check` counts what a fix would mend from the issues alone, and does not try it. */
  countWork: 300_000,
  /** What one round of a fix takes in. */
  fixedIssues: 15_000,
  /** The options that get a variable, a flag, or a place in the docs. */
  listedOptions: 10_000,
} as const;
