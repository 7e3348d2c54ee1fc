import {quoted} from '../../core/support';
import {marginOf} from '../text/cuttings';
import {edit, insertion} from '../text/lines';
import {bareValueAt} from './bare-values';
import {
  BRACKETS,
  comesTooEarly,
  inBrackets,
  type InBrackets,
  surplusOf,
  unbalancedBrackets,
  unclosedList,
} from './brackets';
import {
  COMMA_IN_NUMBER,
  type Match,
  type Mistake,
  type Refusal,
  type Scene,
  type Suspect,
  suspectsIn,
  type Table,
  write,
} from './mistake';
import {
  isCloser,
  replaceStart,
  type Situation,
  situationAt,
  type Token,
  tokensOf,
} from './situation';
import {FOREIGN_TOKENS, isLineStart} from './tokens';

// Commas and colons between brackets: in JSON and JSON5, in JavaScript's literals, in TOML's arrays and inline tables.

/** A name with no quotes, up to its colon or its `=`. */
const BARE_NAME = /^([^\s"'{}[\],:=][^"'{}[\],:=]*?)\s*[:=]/;
const ONE_WORD = /^[\p{L}\d_$@][\p{L}\d_$@./-]*$/u;
/** What other languages put after a name. */
const ANY_ASSIGN = /^(?:=>|->|:=|[=:;])/;

function assignOf({format}: Scene): string {
  return format.assign.trim();
}

function isSameLine({text, last, token}: InBrackets): boolean {
  return !text.slice(last.end, token.start).includes('\n');
}

function withNameQuoted({rest, token}: InBrackets): Match | false {
  const name = BARE_NAME.exec(rest)?.[1];
  if (name === undefined) return false;
  // The `@` of `@port` may be a stray one. A plain word before a colon is the name, whatever the example has.
  return {edits: replaceStart(token, name.length, quoted(name)), keepsReading: /^[\w$]/.test(name)};
}

const FOR_A_NAME: Table<InBrackets> = [
  {
    ...COMMA_IN_NUMBER,
    find: ({text, rest, token: {start}}) =>
      /^\d/.test(rest) &&
      /\d,$/.test(text.slice(start - 2, start)) && {range: {start: start - 1, end: start}},
  },
  {
    id: 'bare-name',
    safety: 'sure',
    cause: ({format}) =>
      `In ${format.name} ${format.isBareName('a') ? 'this' : 'a'} name needs double quotes`,
    advice: 'Add them',
    find: scene => ONE_WORD.test(BARE_NAME.exec(scene.rest)?.[1] ?? '') && withNameQuoted(scene),
  },
  {
    id: 'bare-odd-name',
    safety: 'guess',
    confirmedBy: 'names',
    cause: 'This name needs quotes',
    advice: 'Add them, or remove what is no part of it',
    find: withNameQuoted,
  },
  {
    id: 'value-with-no-name',
    safety: 'none',
    cause: 'Inside { } every value needs a name',
    advice: 'Name it, or use [ ] for a list',
    find: ({rest, token}) => /^[{[]/.test(rest) && {range: token},
  },
];

const FOR_A_COLON: Table<InBrackets> = [
  {
    id: 'name-with-symbols',
    safety: 'guess',
    confirmedBy: 'names',
    cause: 'This name needs quotes',
    advice: 'Add them',
    find({text, last, line}) {
      const name = /^[^\s"'][^"':=]*/.exec(text.slice(last.start, line.end))?.[0].trimEnd();
      if (name === undefined || name === last.text) return undefined;
      return {edits: replaceStart(last, name.length, quoted(name))};
    },
  },
  {
    id: 'foreign-assignment',
    safety: 'sure',
    cause: (scene, typed) =>
      `${scene.format.name} takes ${assignOf(scene) === ':' ? 'a colon' : '='} after a name, not ${typed}`,
    ...write(),
    find(scene) {
      const {rest, last, token} = scene;
      const [detail] = ANY_ASSIGN.exec(rest) ?? [];
      if (!detail) return undefined;
      const from = assignOf(scene) === ':' ? last.end : token.start;
      return {edits: [edit(from, token.start + detail.length, assignOf(scene))], detail};
    },
  },
  {
    id: 'name-with-no-value',
    safety: 'none',
    cause: 'This name has no value',
    advice: scene => `Add ${assignOf(scene)} and its value, or use [ ] for a list`,
    find: ({rest, last}) => /^[,}]/.test(rest) && {range: last},
  },
  {
    id: 'missing-colon',
    safety: 'sure',
    cause: scene => `${assignOf(scene) === ':' ? 'A colon' : 'An ='} is missing after this name`,
    advice: 'Add it',
    find: ({format, rest, last, token}) =>
      !ANY_ASSIGN.test(rest) &&
      (last.end < token.start || /^["'[{]/.test(rest)) && {
        edits: [insertion(last.end, format.assign.trimEnd())],
      },
  },
];

const FOR_A_VALUE: Table<InBrackets> = [
  {
    id: 'doubled-colon',
    safety: 'sure',
    cause: scene => `The ${assignOf(scene)} is typed twice`,
    advice: 'Remove one',
    find: scene =>
      scene.token.text === scene.last.text &&
      scene.token.text === assignOf(scene) && {edits: replaceStart(scene.token, 1, '')},
  },
  unclosedList(scene => BARE_NAME.test(scene.rest) && isLineStart(scene) && scene.last),
  scene => bareValueAt(scene, scene.token.start, true),
];

/** What was taken for a value has a colon after it. `earlier` is the token before that value. */
const NAME_FOR_A_VALUE: Table<InBrackets & {earlier: Token}> = [
  {
    id: 'missing-element-opener',
    safety: 'guess',
    cause: 'The { that opens this element is missing',
    advice: 'Add it above this line',
    lead: false,
    find({before, earlier, last, opener}) {
      const [above, line] = [earlier.line, last.line];
      const followsElement =
        opener.text === '[' &&
        earlier.text === ',' &&
        before.at(-3)?.text === '}' &&
        before.at(-4)?.text !== '{';
      const edits = [insertion(earlier.end, `\n${marginOf(above)}{`)];
      return followsElement && line.indent > above.indent && {range: last, edits};
    },
  },
  unclosedList(({earlier, opener}) => earlier !== opener && earlier),
  {
    id: 'missing-group-opener',
    safety: 'guess',
    confirmedBy: 'layout',
    cause: 'The { that opens this group is missing',
    advice: 'Add it',
    find: ({text, earlier}) =>
      earlier.text === ':' && surplusOf(text, '{') < 0 && {edits: [insertion(earlier.end, ' {')]},
  },
  {
    id: 'name-after-name',
    safety: 'none',
    cause: 'A value is missing after this name',
    advice: 'Give one, or put the options below in { }',
    find: ({earlier}) => earlier.text === ':' && {range: earlier},
  },
  {
    id: 'names-in-list',
    safety: 'none',
    cause: 'A list in [ ] holds values with no names',
    advice: 'Put named options in { }',
    find: ({opener}) => opener.text === '[' && {range: opener},
  },
];

const FOREIGN_SEPARATOR: Mistake<InBrackets> = {
  id: 'foreign-separator',
  safety: 'sure',
  cause: ({token}) =>
    `Options are separated by commas, not by a ${token.text === ';' ? 'semicolon' : 'full stop'}`,
  advice: (_, comma) => (comma ? 'Use a comma' : 'Remove it'),
  find({text, token}) {
    const detail = /^\s*[\]}]/.test(text.slice(token.end, token.end + 1000)) ? '' : ',';
    return {edits: [{...token, text: detail}], detail};
  },
};

const ARITHMETIC: Mistake<InBrackets> = {
  id: 'arithmetic',
  safety: 'none',
  cause: ({format}) => `${format.name} holds only data, and can't work anything out`,
  advice: 'Write the result',
  find: ({format, token}) => !format.isCode && {range: token},
};

/** A line of TOML that starts an option or a table. */
const NEXT_STATEMENT = /^(?:[\w."-]+\s*=|\[+[\w.-]+\]+\s*$)/;

/** Whether the last of these tokens follows a value. */
function isAfterValue(tokens: Array<Token>): boolean {
  return !/^[,[{]$/.test(tokens.at(-2)?.text ?? '');
}

/** In `"https:"//a.b"`, what is read as a comment is the rest of the text. */
const CUT_BY_COMMENT = /^["']\/\/.*["']/;

const BETWEEN_VALUES: Table<InBrackets> = [
  unclosedList(
    scene =>
      scene.format.nesting === 'tables' &&
      !isSameLine(scene) &&
      NEXT_STATEMENT.test(scene.line.text.trim()) &&
      scene.last,
  ),
  {
    id: 'closer-too-early',
    safety: 'guess',
    cause: ({last}) => comesTooEarly(last.text),
    advice: ({before}) =>
      isAfterValue(before) ? 'End the line with a comma in its place' : 'Remove it',
    lead: 'Write',
    find(scene) {
      const {text, line, last, before} = scene;
      const opener = isCloser(last) && isLineStart(scene) ? last.opener : undefined;
      const isEarly =
        opener && line.indent > opener.line.indent && surplusOf(text, opener.text) < 0;
      return isEarly && {edits: [{...last, text: isAfterValue(before) ? ',' : ''}]};
    },
  },
  {
    id: 'quote-before-slashes',
    safety: 'none',
    cause: 'This quote ends the text, so all from the // on is read as a comment',
    advice: 'Remove it, or put a backslash before it',
    find: ({text, last: {end, line}}) =>
      CUT_BY_COMMENT.test(text.slice(end - 1, line.end)) && {range: {start: end - 1, end}},
  },
  {
    id: 'missing-comma',
    safety: 'sure',
    cause: scene => `A comma is missing ${isSameLine(scene) ? 'here' : 'at the end of this line'}`,
    advice: 'Add it',
    find({last, token}) {
      // A number or an opening bracket that touches a quote is more likely a stray character.
      if (
        last.end === token.start &&
        /\w|["'][[{]/.test(last.text.slice(-1) + token.text.charAt(0))
      )
        return undefined;
      const comma = insertion(last.end, ',');
      if (/^(["']).*,\1$/.test(last.text)) {
        const edits = [edit(last.end - 2, last.end - 1, ''), comma];
        const moved = {edits, cost: 1, advice: 'If it has slipped inside the quote, move it out'};
        return {range: comma, repairs: [moved, {edits: [comma], cost: 2}]};
      }
      // Lines that are further in than `"db": {}` may have been meant inside it.
      const mayBeInside = isCloser(last) && token.isFirst && token.line.indent > last.line.indent;
      return {edits: [comma], ...(mayBeInside && {safety: 'guess'})};
    },
  },
];

/** What follows a value tells which one of these it is. */
function afterValue(scene: InBrackets): Iterable<Suspect> {
  const {text, token, last, opener, before} = scene;
  const earlier = before.at(-2) as Token;
  if (token.text === ';' || token.text === '.') return suspectsIn([FOREIGN_SEPARATOR], scene);
  const isName =
    last.text.startsWith('"') ||
    (/^[a-z_$]/i.test(last.text) && text.slice(earlier.end, last.start).includes('\n'));
  if (token.text === ':' && isName) return suspectsIn(NAME_FOR_A_VALUE, {...scene, earlier});
  if (isSameLine(scene) && /^(?:[+*/]|-(?!\d))/.test(token.text) && last.end < token.start)
    return suspectsIn([ARITHMETIC], scene);
  const isNextNumber = opener.text === '[' && /^\d+$/.test(token.text);
  const goesOn =
    isSameLine(scene) && /^[\w.-]/.test(last.text) && /^[\w:%]/.test(token.text) && !isNextNumber;
  return goesOn ? bareValueAt(scene, last.start, true) : suspectsIn(BETWEEN_VALUES, scene);
}

export const SURPLUS_COMMA = {
  id: 'surplus-comma',
  safety: 'sure',
  cause: 'There is a comma too many',
  advice: 'Remove it',
} as const;

const BY_EXPECTED = {
  name: FOR_A_NAME,
  colon: FOR_A_COLON,
  value: FOR_A_VALUE,
  comma: [afterValue],
  end: [],
};
const SECOND_COMMA: Table<InBrackets> = [
  {...SURPLUS_COMMA, find: ({token}) => ({edits: replaceStart(token, 1, '')})},
];

function punctuationOf(scene: InBrackets): Iterable<Suspect> {
  const isSurplus = scene.token.text === ',' && /^[,[{]$/.test(scene.last.text);
  return suspectsIn(isSurplus ? SECOND_COMMA : BY_EXPECTED[scene.expects], scene);
}

export const PUNCTUATION = inBrackets([punctuationOf]);

export const REMOVE_IF_STRAY = 'If it was typed by accident, remove it';

/** It is tried last, since nearly anything parses once enough is removed. */
export const STRAY_TEXT: Mistake<Situation> = {
  id: 'stray-text',
  safety: 'none',
  cause: ({token, last}) =>
    `${token.text.length > 1 ? 'This text' : 'This character'} ${last?.end === token.start && /["'\]}]$/.test(last.text) ? 'follows the end of a value' : 'belongs to no option'}`,
  advice: REMOVE_IF_STRAY,
  find: ({format, token}) =>
    !format.isCode && /^[^"'\]}]+$/.test(token.text) && {edits: [{...token, text: ''}]},
};

/** The mistakes of a file that is all in brackets. */
export const ALL_IN_BRACKETS: Table<Situation> = [
  ...FOREIGN_TOKENS,
  unbalancedBrackets,
  ...BRACKETS,
  PUNCTUATION,
  STRAY_TEXT,
];

/** Of a comment that is still open, a parser gives only the end of the file. */
export function situationOf(scene: Refusal): Situation {
  const {format, text, offset} = scene;
  const tokens = offset >= text.length ? [...tokensOf(format, text)] : [];
  const comment = tokens.find(token => token.text.startsWith('/*'));
  return situationAt(scene, comment?.start ?? offset);
}
