/** A name, taken apart for comparing. */
export interface Name {
  text: string;
  /** Lower case, with no separators: the same for `baseURL`, `base_url` and `base-url`. */
  letters: string;
  words: Array<string>;
}

/** No name is this long, and comparing takes the square of the length. */
const LONGEST_NAME = 100;

export function nameOf(text: string): Name {
  if (text.length > LONGEST_NAME) return {text, letters: '', words: []};
  const spaced = isAscii(text)
    ? text.replace(/[^a-z\d]/gi, ' ')
    : text.replace(new RegExp('[^\\p{L}\\p{M}\\d]', 'gu'), ' ');
  const words = spaced
    .replace(/([a-z\d])(?=[A-Z])|([A-Z])(?=[A-Z][a-z]{2})/g, '$1$2 ')
    .toLowerCase()
    .split(' ')
    .filter(Boolean);
  return {text, letters: words.join(''), words};
}

/** Unicode classes take a millisecond to compile, which most names can be spared. */
function isAscii(text: string): boolean {
  return /^[ -~]*$/.test(text);
}
