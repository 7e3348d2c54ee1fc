import type {FileFacts} from '../syntax/text/file-facts';
import type {Notation} from '../syntax/text/notation';

// An example file's `3.10` is the number 3.1 to us, and has to be `3.10` again in a sample or a page.

/** `-1`, `3.10` or `1e3`, which every format takes. */
const PLAIN_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?$/i;

/** `0644`, `0xff` or `0o644` */
const YAML_NUMBER = /^(?:0\d+|0x[\da-f]+|0o[0-7]+)$/i;

/** `1_000`, `0b101` or `0xdead_beef` */
const TOML_NUMBER = /^(?:[1-9][\d_]*|0[box][\da-f_]+)$/i;

/** By format, the other numbers that it takes, and its word for infinity. */
const OTHER_NUMBERS: Partial<Record<Notation['nesting'], {pattern: RegExp; infinity?: string}>> = {
  indentation: {pattern: YAML_NUMBER, infinity: '.inf'},
  tables: {pattern: TOML_NUMBER, infinity: 'inf'},
  none: {pattern: /^0\d+$/},
};

/** The notation for one option, which writes its numbers as they were typed. */
export function withNumbersAsTyped(
  format: Notation,
  numbers: FileFacts['typedNumbers'] = [],
): Notation {
  const {pattern, infinity} = OTHER_NUMBERS[format.nesting] ?? {};
  // `[3.1, 3.10]` has the same number twice, so each text is used once.
  const left = [...numbers];
  return {
    ...format,
    number(value) {
      if (isInfinite(value)) return `${value < 0 ? '-' : ''}${infinity}`;
      const index = left.findIndex(([own]) => own === value);
      const typed = index < 0 ? '' : (left.splice(index, 1)[0] as [number, string])[1];
      return PLAIN_NUMBER.test(typed) || pattern?.test(typed) ? typed : undefined;
    },
  };
}

/** JSON and a variable have no way to write it. */
export function isInfinite(value: unknown): boolean {
  return value === Infinity || value === -Infinity;
}
