/** The core's bounds on work, memory and output. docs/limits.md explains each. */
export const LIMITS = {
  depth: 200,
  listLength: 5_000_000,
  /** Errors and warnings are counted apart, so that neither can crowd out the other. */
  issues: 1000,
  printedIssues: 100,
  printedCharacters: 1000,
  /** An example that reuses a group many times over would otherwise unfold without end. */
  sampleValues: 1000,
  sampleLevels: 20,
  nameComparisons: 200_000,
  rememberedWarnings: 2000,
} as const;
