import {quoted, readBoolean} from '../../core/support';
import {slippedBoolean, SWITCH_WORD} from '../text/booleans';
import {lineAt} from '../text/lines';
import type {Range} from '../text/ranges';
import {
  COMMA_IN_NUMBER,
  firstSuspect,
  type Match,
  type Mistake,
  type Scene,
  SLIPPED_BOOLEAN,
  type Suspect,
  type Table,
  typedLike,
  write,
} from './mistake';
import {replaceStart} from './situation';
import {QUOTE_IF_TEXT} from './strings';

// What stands where a value should, and is none. It is the same in JSON, JSON5 and TOML.

interface BareValue extends Scene {
  /** The rest of the line, and the part of that which is the value. */
  rest: string;
  typed: string;
  range: Range;
  isInBrackets: boolean;
}

const END_IN_BRACKETS = /\s*(?:[,\]]|(?<!\$\{\w+)\}|\s(?:\/\/|#\s)|;?$)/;
const END_OF_LINE = /\s+(?:#|\/\/)|[,;]?\s*$/;
/** `${PORT}`, `$PORT`, `{{port}}`, `<%= port %>`, `%PORT%`, `__PORT__` or `@PORT@` */
const PLACEHOLDER = /^(?:\$\{|\$[A-Z_]|\{\{|<%|(%|__|@)\w+\1$)/;
/** A call, a function, a pattern or a sum. */
const CODE =
  /^(?:process\.env|function\b|new |[\w.]*\(|\/.*[\\^$].*\/[a-z]*$|[\d_.]+ *[*+/] *\d[\d_. *+/]*$)|=>/;

/** `[[PORT]]` is one too. */
function isPlaceholder({text, range, rest, typed}: BareValue): boolean {
  const before = text.slice(Math.max(range.start - 10, 0), range.start);
  const isInDoubleBrackets = /\[\[ *$/.test(before) && /^ *\]\]/.test(rest.slice(typed.length));
  return isInDoubleBrackets || PLACEHOLDER.test(rest) || PLACEHOLDER.test(typed);
}

function isCode({typed}: BareValue): boolean {
  return CODE.test(typed) && !/^\d+\/\d+\/\d+$/.test(typed);
}

function keywordFor(typed: string): string | undefined {
  if (/^(?:true|false)$/i.test(typed)) return typed.toLowerCase();
  return /^(?:null|none|nil)$/i.test(typed) ? 'null' : undefined;
}

function inQuotes({typed, range}: BareValue): Match | false {
  return !/^["'`]|["'`]$/.test(typed) && {edits: [{...range, text: quoted(typed)}], assumes: range};
}

/** Words, a path, an address or a version, with nothing that could be structure. */
const PLAIN_TEXT = /^(?=.*[\p{L}\d])[\p{L}\d./~@_][^[\]{}<>,;`"]*$/u;
/** `x`, `1x`, `1 000`, `nul` or `truee`, which may be a value with a slip in it. */
const NEARLY_A_VALUE = /^(?:.|[\d ]+|\d+(?:\.\d+)?\D{1,2}|\D\d+|.?(?:true|false|nul+).?)$/i;

function isPlainlyText({typed}: BareValue): boolean {
  return PLAIN_TEXT.test(typed) && !NEARLY_A_VALUE.test(typed);
}

/** In a list, a word with no comma after it is more likely a stray one than an element. */
function isClosedOff({text, range, isInBrackets}: BareValue): boolean {
  const followsName = /[:=]\s*$/.test(text.slice(Math.max(range.start - 200, 0), range.start));
  return !isInBrackets || followsName || /^\s*[,\]]/.test(text.slice(range.end, range.end + 200));
}

const NEEDS_QUOTES = {cause: 'Text needs quotes', advice: 'Put it in quotes'};

const IN_PARENTHESES: Mistake<BareValue> = {
  id: 'list-in-parentheses',
  safety: 'sure',
  cause: 'A list goes in square brackets',
  ...write(),
  find({rest, range}) {
    const tuple = /^\(([^()]*)\)/.exec(rest);
    return tuple && {edits: replaceStart(range, tuple[0].length, `[${tuple[1]}]`)};
  },
};

const ONLY_IN_JAVASCRIPT = /^[-+]?(?:NaN|Infinity|undefined)$/;

const BARE_VALUES: Table<BareValue> = [
  {
    id: 'no-null',
    safety: 'none',
    cause: ({format}) => `${format.name} has no null`,
    advice: 'Leave the option out',
    find: ({format, typed, range}) =>
      format.lacksNull && (keywordFor(typed) === 'null' || typed === 'undefined') && {range},
  },
  {
    id: 'missing-value',
    safety: 'none',
    cause: 'A value is missing here',
    advice: 'Give one, or remove the option',
    find: typedLike(/^$/),
  },
  {
    id: 'bare-none',
    safety: 'guess',
    confirmedBy: 'type',
    cause: ({format}) => `${format.name} spells it null, and text needs quotes`,
    advice: 'Write null, or put it in quotes if it is text',
    lead: false,
    find({typed, range}) {
      // Python's `None` stands for null also where text is wanted, so nothing confirms the quotes.
      const [asNull, asText] = typed === 'none' ? [2, 1] : [1, 2];
      const repairs = [
        {edits: [{...range, text: 'null'}], type: 'null', cost: asNull},
        {edits: [{...range, text: quoted(typed)}], cost: asText},
      ];
      return /^none$/i.test(typed) && {range, repairs};
    },
  },
  {
    id: 'foreign-keyword',
    safety: 'sure',
    cause: ({format, typed}, word) =>
      `${format.name} spells it ${word}${typed.toLowerCase() === word ? ', in lower case' : ''}`,
    advice: (_, word) => `Write ${word}`,
    lead: 'Write',
    find({typed, range}) {
      const word = keywordFor(typed);
      return word !== undefined && {edits: [{...range, text: word}], detail: word};
    },
  },
  {
    id: 'bare-slipped-boolean',
    safety: 'guess',
    ...SLIPPED_BOOLEAN,
    cause: 'This is no value, and text needs quotes',
    find({typed, range}) {
      const detail = slippedBoolean(typed)?.toString();
      return detail !== undefined && {edits: [{...range, text: detail}], assumes: range, detail};
    },
  },
  {
    id: 'no-such-value',
    safety: 'none',
    cause: ({format, typed}) => `${format.name} has no ${typed}`,
    advice: 'Give a value, or leave the option out',
    find: typedLike(ONLY_IN_JAVASCRIPT),
  },
  {
    id: 'bare-leading-zero',
    safety: 'none',
    cause: 'A number may not start with a zero',
    advice: 'Remove the zero, or put the digits in quotes to keep it',
    find: typedLike(/^-?0\d+$/),
  },
  {...COMMA_IN_NUMBER, find: typedLike(/^-?\d+,\d+$/)},
  {
    id: 'bare-number-form',
    safety: 'guess',
    confirmedBy: 'type',
    cause: ({format}) => `${format.name} does not take a number in this form`,
    advice: 'Write it in plain digits, or put it in quotes if it is text',
    find({typed, range}) {
      const number = Number(typed.replace(/(?<=\d)_(?=\d)/g, ''));
      const repairs = [
        {
          edits: [{...range, text: String(number)}],
          type: 'number',
          cost: 1,
          advice: 'Write it in plain digits',
        },
        // A phone number keeps its `+`, and a version its zeros.
        {edits: [{...range, text: quoted(typed)}], type: 'string', cost: 2, ...NEEDS_QUOTES},
      ];
      return Math.abs(number) <= Number.MAX_SAFE_INTEGER && {range, repairs};
    },
  },
  {
    id: 'bare-placeholder',
    safety: 'none',
    cause: 'This placeholder was not filled in',
    advice: 'Put its value here, or put it in quotes if it is meant as text',
    find: scene => isPlaceholder(scene) && {range: scene.range},
  },
  {
    id: 'code-for-value',
    safety: 'none',
    cause: ({format}) => `${format.name} holds only data, and this is code`,
    advice: 'Write the value itself',
    find: scene => isCode(scene) && {range: scene.range},
  },
  {
    id: 'bare-yes-or-no',
    safety: 'guess',
    confirmedBy: 'type',
    cause: ({format}) => `${format.name} has only true and false`,
    advice: ({typed}) => `Write ${readBoolean(typed)}, or put it in quotes if it is text`,
    lead: false,
    find: ({typed, range}) =>
      SWITCH_WORD.test(typed) && {
        range,
        repairs: [
          {edits: [{...range, text: String(readBoolean(typed))}], type: 'boolean', cost: 1},
          {edits: [{...range, text: quoted(typed)}], type: 'string', cost: 2},
        ],
      },
  },
  {
    id: 'bare-text-or-options',
    safety: 'none',
    ...NEEDS_QUOTES,
    find: scene => scene.isInBrackets && /[:=]\s|"/.test(scene.typed) && inQuotes(scene),
  },
  {
    id: 'bare-text-or-slip',
    safety: 'guess',
    cause: 'This is no value',
    advice: 'Remove any stray character. If it is text, put it in quotes',
    lead: QUOTE_IF_TEXT,
    find: scene =>
      isClosedOff(scene) &&
      !isPlainlyText(scene) &&
      /[\p{L}\d]/u.test(scene.typed) &&
      inQuotes(scene),
  },
  {
    id: 'bare-text',
    safety: 'sure',
    ...NEEDS_QUOTES,
    find: scene => isClosedOff(scene) && isPlainlyText(scene) && inQuotes(scene),
  },
];

export function bareValueAt(
  {format, text}: Scene,
  start: number,
  isInBrackets: boolean,
): Array<Suspect> {
  if (format.isCode) return [];
  const rest = text.slice(start, Math.min(lineAt(text, start).end, start + 5000));
  const typed = rest.slice(0, rest.search(isInBrackets ? END_IN_BRACKETS : END_OF_LINE));
  const range = {start, end: start + Math.max(typed.length, 1)};
  const scene = {format, text, rest, typed, range, isInBrackets};
  return [...firstSuspect([IN_PARENTHESES], scene), ...firstSuspect(BARE_VALUES, scene)];
}
