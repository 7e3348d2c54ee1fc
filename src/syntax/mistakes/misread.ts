import {edit} from '../text/lines';
import {losesDigits} from '../text/numbers';
import type {SourceNode} from '../text/tree';
import {oddCharactersIn} from './characters';
import type {Match, Scene, Table} from './mistake';
import {WINDOWS_PATH} from './strings';

// Values that parse, as something else than was meant. A false alarm is worse than a miss.

/** A value that the sieve in formats/odd-values.ts let through. */
export interface Scalar extends Scene {
  /** Its own node, or in code the nearest one around it. */
  node: SourceNode;
  value: unknown;
  typed: string;
  /** The name of its option. */
  name: string;
  /** It is that name, and no value. */
  isName?: boolean;
}

const ESCAPES: Record<string, string> = {
  t: 'a tab',
  n: 'a line break',
  r: 'a carriage return',
  b: 'a backspace',
  f: 'a form feed',
};
/** `Q:\nwhy` and `...\n` only look like paths. */
const NO_PATH = /^.:\\[nt](?![a-z]{2})|^[QA]:|^\.+\\n(?![a-z]{2})/;
const NAMED_LIKE_PATH = /(?:dir|directory|path|file|folder|root)s?$/i;

/** The inside of a one-line string in which a backslash starts an escape, and the letters that are escaped. */
function escapesIn({format, typed}: Scalar): {inside: string; letters: Array<string>} {
  const hasEscapes = /^"(?!"")/.test(typed) || (/^'(?!'')/.test(typed) && !format.hasRawQuotes);
  const inside = hasEscapes && !typed.includes('\n') ? typed.slice(1, -1) : '';
  const escapes = [...inside.matchAll(/\\(?:u[\da-fA-F]{4}|(.))/g)];
  const letters = escapes.flatMap(([, letter = '']) => (/[\w.]/.test(letter) ? letter : []));
  return {inside, letters};
}

function escapeCause(_: Scalar, letter: string): string {
  return `In these quotes a backslash starts an escape, so \\${letter} is ${ESCAPES[letter] ?? 'not what it looks like'}`;
}

function withInside({node}: Scalar, inside: string, letter: string | undefined): Match | false {
  const edits = [edit(node.start + 1, node.end - 1, inside)];
  const value = inside.replace(/\\(["'\\/])/g, '$1');
  return letter !== undefined && {range: node, edits, value, detail: letter};
}

const BY_ITS_CODE = 'If that character is meant, write it by its code, as \\u0009 for a tab';

/** In other scripts and in emoji these have their uses, so only otherwise plain text counts. */
const INVISIBLE = /[\u200b\u2060\ufeff\u200e\u200f\u202a-\u202e]|^\u00a0+|(?<!\u00a0)\u00a0+$/g;

export const MISREAD_VALUES: Table<Scalar> = [
  {
    id: 'not-a-number',
    safety: 'none',
    severity: 'senseless',
    cause: 'That is no usable number',
    advice: 'Give a number',
    find: ({value, node}) => Number.isNaN(value) && {range: node},
  },
  {
    id: 'lost-digits',
    safety: 'none',
    severity: 'senseless',
    cause: 'This is too long for a number, so its last digits are lost',
    advice: 'If it is an id, it has to be text, in quotes',
    find: scene =>
      typeof scene.value === 'number' &&
      losesDigits(scene.typed, scene.value) && {range: scene.node},
  },
  {
    id: 'escape-in-path',
    safety: 'guess',
    severity: 'misread',
    otherwise: BY_ITS_CODE,
    cause: escapeCause,
    advice: 'If it is a path, double each backslash',
    find(scene) {
      const {inside, letters} = escapesIn(scene);
      const isPath =
        (WINDOWS_PATH.test(inside) && !NO_PATH.test(inside)) ||
        (NAMED_LIKE_PATH.test(scene.name) && /^[\w.-]+(?:\\[\w.-]{2,})+$/.test(inside));
      const doubled = inside.replace(inside.startsWith('\\\\') ? /\\/g : /\\\\?/g, '\\\\');
      return isPath && withInside(scene, doubled, letters[0]);
    },
  },
  {
    id: 'escape-in-pattern',
    safety: 'guess',
    severity: 'misread',
    otherwise: BY_ITS_CODE,
    cause: escapeCause,
    advice: 'If it is a pattern, double each backslash',
    find(scene) {
      const {inside, letters} = escapesIn(scene);
      // No one wants a backspace, and JavaScript drops a backslash that starts no escape.
      const isPattern =
        /(?<!\\)\\b/.test(inside) || letters.some(letter => /[dwsDWS]/.test(letter));
      const doubled = inside.replace(/\\./g, one =>
        /[\\"'/ntru]/.test(one.charAt(1)) ? one : `\\${one}`,
      );
      const unmeant = letters.find(letter => !/[ntr]/.test(letter));
      return isPattern && withInside(scene, doubled, unmeant);
    },
  },
  {
    id: 'invisible-character',
    safety: 'guess',
    cause: (_, character) => `This text has ${character} in it`,
    advice: 'Unless you mean it, remove it',
    find({text, node, typed, value}) {
      const meant = typeof value === 'string' ? value.replace(INVISIBLE, '') : '';
      if (meant === value || !/^[ -~]+$/.test(meant) || typed.includes('\n')) return undefined;
      const odds = oddCharactersIn(text, node);
      const edits = odds.map(({start, end}) => edit(start, end, ''));
      return {edits, value: meant, detail: odds[0]?.name};
    },
  },
];
