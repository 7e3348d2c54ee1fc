import {DASHES, hasLongDash} from '../../flags/spellings';
import {commaInNumber} from '../../mistakes/bare-values';
import {slippedBoolean} from '../../suggest/booleans';
import type {Note, Oddity, Spelling} from '../../support/layering';
import {LIMITS} from '../../support/limits';
import {attempt} from '../../support/objects';
import type {Explanation, Wanted} from '../../support/source';
import {dataOf} from '../../text/data';
import type {Site} from '../places/locator';
import {saying, type Span, type Wording} from '../printable';
import {bold, didYouMean, quotedPath, safeText} from '../text';
import type {Context} from './context';

export const LONG_DASH_NOTE = 'It starts with a long dash. Type plain hyphens in its place.';

const ODDITIES: Record<Oddity, string> = {
  unexpanded:
    ' names a variable with $, which is not expanded.\n  Write the value itself. If the $ is meant, put the text in single quotes.',
  quoted:
    ' has quotes around its text, which are part of the value.\n  Unless you mean them, remove them.',
  lastSpace: ' ends in a space, which is part of the value.\n  Unless you mean it, remove it.',
  carriageReturn:
    ' ends in a carriage return, which is part of the value.\n  The file that set it may have Windows line ends: save it with LF.',
};

/** How a value of each built-in type is typed. */
const BUILT_IN_FORMS: Partial<Record<string, string>> = {
  url: 'A URL starts with its scheme, such as https://',
  date: 'A date is written as 2026-01-31 or 2026-01-31T08:00:00Z, and has to exist',
  regexp: 'It is not valid as a regular expression',
  bigint: 'It takes digits alone, with no unit or space',
};

export function wordNote(note: Note, context: Context): Wording {
  const {about} = context;
  switch (note.kind) {
    case 'unknown':
      return withPlaceOnce(wordUnknownName(note, context), context.site);
    case 'positional': {
      const word = String(note.path[0]);
      return saying('unknown', [
        'The argument ',
        bold(quotedPath([word])),
        ' belongs to no flag.\n  Put the flag that it is for before it, or remove it.',
      ]);
    }
    case 'noValue':
      return saying('value', [
        ...about,
        ' needs a value.\n  Join one that starts with a dash to it with =.',
      ]);
    case 'negatedValue':
      return saying('value', [...about, ' takes no value.\n  Type it alone.']);
    case 'unexpanded':
    case 'quoted':
    case 'lastSpace':
    case 'carriageReturn':
      return saying('value', [...about, ODDITIES[note.kind]]);
    case 'setTwice':
      return saying('value', [
        ...about,
        ' and ',
        bold(safeText(note.other)),
        ' set the same option.\n  Keep one of them.',
      ]);
    case 'secretFile': {
      // A secret in place of its file's name is an easy mistake to make.
      const file =
        /^(?:\.{0,2}|[A-Z]:)[\\/][\w./\\ -]*$|\.[a-z]{2,4}$/.test(note.file) &&
        !/[a-zA-Z\d]{24}/.test(note.file)
          ? [' ', bold(quotedPath([note.file])), ',']
          : [];
      return saying(note.reason.includes('limit') ? 'limit' : 'value', [
        ...about,
        ' names a file,',
        ...file,
        ` that could not be read.\n  ${safeText(note.reason)}`,
      ]);
    }
    default:
      return saying('limit', [
        `The layers have more than the limit of ${LIMITS.aliasedValues.toLocaleString('en-US')} options to merge.`,
      ]);
  }
}

/** The place of a variable or a flag is its name, which the headline then need not repeat. */
function withPlaceOnce(wording: Wording, {document, spelling}: Site): Wording {
  const brief = {
    headline: `unknown ${spelling?.noun.toLowerCase()}`,
    notes: wording.brief?.notes ?? [],
  };
  return document ? wording : {...wording, brief};
}

/** The environment is full of secrets that no one marked, so this never has the value. */
export function unknownName(
  {noun, name}: Spelling,
  meant: string | undefined,
  advice: Array<Span> = [],
): Wording {
  const question = meant === undefined ? [] : [' ', ...didYouMean(safeText(meant))];
  return saying('unknown', [
    `Unknown ${noun.toLowerCase()} `,
    bold(safeText(name)),
    '.',
    ...question,
    ...advice,
  ]);
}

function wordUnknownName(
  {origin, known, prefix}: Note & {kind: 'unknown'},
  {hints}: Context,
): Wording {
  const spelling = origin.spelling as Spelling;
  const typed =
    spelling.name.startsWith(prefix) && !hasLongDash(spelling.name)
      ? spelling.name.slice(prefix.length)
      : spelling.name.replace(DASHES, '');
  const meant = hints.among(typed, known);
  const map = known.find(
    ({isMap, stem}) =>
      isMap && new RegExp(`^[_.]`).test(typed.slice(stem.length)) && typed.startsWith(stem),
  );
  if (map && !meant?.stem.startsWith(`${map.stem}${typed.charAt(map.stem.length)}`))
    return unknownName(spelling, undefined, [
      '\n  The entries of ',
      bold(safeText(map.name)),
      ' are set all at once, as JSON.',
    ]);
  if (!meant) return unknownName(spelling, undefined);
  const advice = [
    typed === `${meant.stem}_FILE` ? '\n  Only a secret can be read from a file.' : '',
    hasLongDash(spelling.name) ? `\n  ${LONG_DASH_NOTE}` : '',
  ];
  const isNegated = /^no-/.test(typed) && !/^no-/.test(meant.stem);
  // Offering the flag itself would turn the user's wish round.
  return isNegated
    ? unknownName(spelling, undefined)
    : {...unknownName(spelling, meant.name, advice), suggestion: meant.path};
}

/** Why the text of a variable or a flag is not of its option's type. */
export function explainText(
  text: unknown,
  wanted: Wanted,
  {typed, document, spelling, path}: Site,
): Explanation | undefined {
  if (typeof text !== 'string' || !spelling) return undefined;
  const range = typed?.node ?? {start: 0, end: 0};
  const takes = (type: string): boolean => wanted.types.includes(type);
  if (/^(["']).*\1\s*$/s.test(text))
    return {cause: 'The quotes around it are part of the value', advice: 'Remove them', range};
  if (/\s$/.test(text) && !takes('object') && !takes('array'))
    return {
      cause: `It ends in ${text.endsWith('\r') ? 'a carriage return' : 'a space or a line break'}`,
      advice: 'Remove that',
      range,
    };
  if (takes('object') || (takes('array') && (text.startsWith('[') || !wanted.element())))
    return attempt(() => (JSON.parse(text), undefined), {
      cause: 'It is read as JSON, and is not valid as that',
      range,
    });
  const slip = takes('boolean') ? slippedBoolean(text) : undefined;
  if (slip !== undefined) {
    const edits =
      typed && path.length === 1 && dataOf(typed.node) === text
        ? document?.editor().replace(typed, slip)
        : undefined;
    return {
      cause: 'It is neither on nor off',
      advice: `If you mean ${slip}, write ${slip}`,
      range,
      edits,
      value: String(slip),
      isGuess: true,
    };
  }
  if (takes('boolean'))
    return {
      cause: 'It is neither on nor off',
      advice: 'Use true or false, 1 or 0, yes or no, on or off',
      range,
    };
  const form = wanted.types.map(type => BUILT_IN_FORMS[type]).find(Boolean);
  if (!takes('number')) return form ? {cause: form, range} : undefined;
  if (/^\d{16,}$/.test(text))
    return {cause: 'It is too long for a number, which would lose its last digits', range};
  return /\d,\d/.test(text)
    ? commaInNumber(range)
    : {cause: 'It takes digits alone, with no unit or space', range};
}
