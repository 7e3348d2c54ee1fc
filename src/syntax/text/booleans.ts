/** `true` for `ture`. */
export function slippedBoolean(typed: string): boolean | undefined {
  const letters = (word: string): string => [...new Set(word.toLowerCase())].sort().join('');
  const isSlip = (word: string): boolean =>
    (typed.length <= word.length + 1 && letters(typed) === letters(word)) ||
    [...word].some(
      (_, index) =>
        typed.toLowerCase() === word.slice(0, index) + word.slice(index + 1) && index > 0,
    );
  return [true, false].find(meant => isSlip(String(meant)));
}

/** The words that YAML 1.1 reads as booleans, and YAML 1.2 as text. */
export const SWITCH_WORD = /^(?:yes|no|on|off)$/i;
