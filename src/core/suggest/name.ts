import {spacedAtCapitals} from '../support/values';
import {Word} from './words';

/** No name is this long, and comparing takes the square of the length. */
const LONGEST_NAME = 100;

/**
 * A name, taken apart for comparing. Most names are ruled out by their letters, so words come on
 * demand.
 */
export class Name {
  /** Lower case, with no separators: the same for `baseURL`, `base_url` and `base-url`. */
  readonly letters: string;
  readonly #spaced: string;
  #split: Array<Word> | undefined;

  constructor(readonly text: string) {
    this.#spaced = text.length > LONGEST_NAME ? '' : withSpaces(text);
    this.letters = this.#spaced.replaceAll(' ', '').toLowerCase();
  }

  get words(): Array<Word> {
    return (this.#split ??= spacedAtCapitals(this.#spaced)
      .toLowerCase()
      .split(' ')
      .filter(Boolean)
      .map(text => new Word(text)));
  }
}

/** Unicode classes are slow to compile, which ASCII names can be spared. */
function withSpaces(text: string): string {
  return text.replace(
    /[^ -~]/.test(text) ? new RegExp('[^\\p{L}\\p{M}\\d]', 'gu') : /[^a-zA-Z\d]/g,
    ' ',
  );
}
