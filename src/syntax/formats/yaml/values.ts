import {quoted} from '../../../core/support';
import {
  closerOf,
  closesNothing,
  DOUBLED_OPENER,
  hasNoCloser,
  surplusOf,
} from '../../mistakes/brackets';
import {
  firstSuspect,
  type Match,
  type OnLine,
  type Refusal,
  replacing,
  type Suspect,
  suspectsIn,
  type Table,
  when,
  write,
} from '../../mistakes/mistake';
import {SURPLUS_COMMA} from '../../mistakes/punctuation';
import {unexplained} from '../../mistakes/search';
import {replaceStart} from '../../mistakes/situation';
import {MIXED_QUOTES, QUOTE_ENDS_IT, QUOTE_IF_TEXT, unpairedQuotes} from '../../mistakes/strings';
import {codeLine, edit, editsOf, insertion, lineBelow, withoutComment} from '../../text/lines';
import type {Range} from '../../text/ranges';
import {keyColumn} from './indentation';

// Mistakes in the name or the value of one line of YAML.

/** `port`, `a/b` or `"my key"` */
export const KEY = String.raw`(?:[\w$.@/-]+|"[^"]*"|'[^']*')`;
/** A line's margin and its dashes. */
export const LEAD = String.raw`^[ \t]*(?:- +)*`;
/** What comes before a line's value: its dashes, or its key. */
const HEAD = new RegExp(String.raw`${LEAD}(?:(?:${KEY}|<<|\w[\w ]*) *: +)?`);

/** One pattern of several, so that each can have its sample beside it. */
function anyOf(flags: string, ...patterns: Array<RegExp>): RegExp {
  return new RegExp(patterns.map(({source}) => source).join('|'), flags);
}

/** The value of a line, without its comment. */
interface Value extends OnLine, Refusal {
  typed: string;
  first: string;
  range: Range;
  hasName: boolean;
  /** How many more of its first bracket it opens than it closes. */
  surplus: number;
}

function inQuotes({typed, range}: Value): Match {
  const text = /["\\]/.test(typed) ? `'${typed.replaceAll("'", "''")}'` : quoted(typed);
  return {edits: [{...range, text}]};
}

/** `"a", "b"` */
const SEVERAL_STRINGS = /^(?:"[^"]*"|'[^']*')(?:, *(?:"[^"]*"|'[^']*'))+$/;
/** `"a"b` or `"a" b`, but not the name `"a":` */
const TEXT_AFTER_STRING = /^(?:"[^"]*"|'[^']*') *[^\s:]/;
/** `"Shop" is a store`: a sentence that starts with a quotation. */
const WORDS_AFTER_STRING = /^(?:"[^"]*"|'[^']*'),? +[^\s"':,]/;
/** The group is a character or two right after the closing quote. */
const STRAY_AFTER_STRING = /^(?:"[^"]*"|'[^']*')([^\s:,;#]{1,2})$/;
/** The last character, where it could be meant as the closing quote. */
const OTHER_QUOTE = /(?<=.)["'`“”’]$/;
const UNCLOSED_QUOTE = {cause: 'The quote on this line is not closed', advice: 'Close it'};

function isUnclosed({typed, first}: Value): boolean {
  return !typed.includes(first, 1);
}

function closed({range, first}: Value): Match {
  return {range, edits: [insertion(range.end, first)]};
}

/** A space after the opening quote, or a mark or a space at the end: the text may start or end elsewhere. */
const ODD_EDGE = /^. |[^\p{L}\d.!?)>/]$/u;

const GOES_ON = 'Text goes on after its closing quote';

const ONE_STRING: Table<Value> = [
  {
    id: 'yaml-mixed-quotes',
    safety: 'sure',
    ...MIXED_QUOTES,
    find(scene) {
      const {typed, range, first} = scene;
      const [last] = OTHER_QUOTE.exec(typed) ?? [];
      // In `"say 'hi'`, it has a partner of its own.
      const isLone =
        last !== undefined && !/["'`“‘]/.test(typed.slice(1, -1).replace(/\w'\w/g, ''));
      return isUnclosed(scene) && isLone && {range, edits: [edit(range.end - 1, range.end, first)]};
    },
  },
  {
    id: 'unclosed-quote-before-hash',
    safety: 'none',
    ...UNCLOSED_QUOTE,
    find: scene =>
      isUnclosed(scene) &&
      scene.text.slice(scene.range.start, scene.line.end).includes(' #') &&
      closed(scene),
  },
  {
    id: 'unclosed-quote-after-mark',
    safety: 'guess',
    ...UNCLOSED_QUOTE,
    find: scene =>
      isUnclosed(scene) &&
      ODD_EDGE.test(scene.text.slice(scene.range.start, scene.line.end)) &&
      closed(scene),
  },
  {
    id: 'unclosed-quote',
    safety: 'sure',
    ...UNCLOSED_QUOTE,
    find: scene => isUnclosed(scene) && closed(scene),
  },
  {
    id: 'yaml-list-without-brackets',
    safety: 'sure',
    cause: 'A list on one line goes in square brackets',
    ...write(),
    find: ({typed, hasName, range}) =>
      hasName && SEVERAL_STRINGS.test(typed) && {edits: [{...range, text: `[${typed}]`}]},
  },
  {
    id: 'stray-after-quote',
    safety: 'guess',
    cause: 'A stray character follows the closing quote',
    advice: 'Remove it',
    find({typed, range}) {
      const stray = STRAY_AFTER_STRING.exec(typed)?.[1];
      return stray !== undefined && {edits: [edit(range.end - stray.length, range.end, '')]};
    },
  },
  {
    id: 'text-after-quote',
    safety: 'guess',
    cause: GOES_ON,
    advice: 'If the quotes are part of it, put all of it in quotes',
    find: scene => WORDS_AFTER_STRING.test(scene.typed) && inQuotes(scene),
  },
  {
    id: 'misplaced-quote',
    safety: 'none',
    cause: GOES_ON,
    advice: 'Move that quote to the end, or put all of the text in other quotes',
    find: scene => TEXT_AFTER_STRING.test(scene.typed) && inQuotes(scene),
  },
];

function withQuotesEscaped({typed, first, range}: Value): Match | undefined {
  const inside = typed.slice(1, -1);
  if (!typed.endsWith(first) || !inside.includes(first) || /["'],? +["']/.test(inside))
    return undefined;
  const mended = first === '"' ? inside.replace(/\\?"/g, '\\"') : inside.replace(/''?/g, "''");
  return {edits: [{...range, text: first + mended + first}]};
}

/** `""a"` or `"a""` */
const DOUBLED_QUOTE = /^(.)\1.+\1$|^(.).+\2\2$/;

const IN_QUOTES: Table<Value> = [
  {
    id: 'yaml-doubled-quote',
    safety: 'guess',
    cause: 'A quote is typed twice',
    advice: 'Remove one',
    find({typed, first, range}) {
      const at = typed.startsWith(first + first) ? range.start : range.end - 1;
      const isDoubled = typed.split(first).length === 4 && DOUBLED_QUOTE.test(typed);
      return isDoubled && {edits: [edit(at, at + 1, '')]};
    },
  },
  {
    id: 'yaml-quote-in-text',
    safety: 'guess',
    cause: QUOTE_ENDS_IT,
    advice: ({first}) => (first === '"' ? 'Put a backslash before it' : 'Double it'),
    find: withQuotesEscaped,
  },
  scene => firstSuspect(ONE_STRING, scene),
];

/** An element in brackets that is plainly text, and no alias or tag. */
const ELEMENT_WITH_SYMBOL = anyOf(
  'g',
  /(?<=[[,] *)(?!!!)[*!@`%][^\s,\]]*[^\w\s,\]][^\s,\]]*/, // [*.ts, !dist/]
  /(?<=[[,] *)@\w+/, // [@scope]
);

/** `[a, b`, `["a"` or `{a: 1`. Before a single word or a sentence, the bracket may be text, or a stray one. */
const PLAINLY_IN_BRACKETS = /^(?:\[ *(?:["'{]|[^\s,]+ *, *\S)|\{ *\S+: )/;

function withCloser(scene: Value): Match | false {
  const {typed, first, range} = scene;
  const isMismatched =
    /[\]})]$/.test(typed) && !typed.endsWith(closerOf(first)) && !/[[{(]/.test(typed.slice(1));
  const edits = [edit(range.end - Number(isMismatched), range.end, closerOf(first))];
  const assumes = {start: range.start, end: range.start + 1};
  return scene.surplus > 0 && typed.length > 1 && {range, edits, assumes};
}

/** `${NAME}` or `a/${NAME}`, as an element or a value in brackets. */
const ELEMENT_WITH_PLACEHOLDER =
  /(?<=[[,] *|: +)[^\s"',[\]{}]*\$\{[^{}]*\}(?:[^\s,[\]{}]|\$\{[^{}]*\})*/g;

/** Each costs a parse. */
const MOST_RIVALS = 9;

const IN_BRACKETS: Table<Value> = [
  {
    id: 'placeholder-in-brackets',
    safety: 'guess',
    cause: 'Between brackets, YAML takes the braces of ${…} for a map',
    advice: 'Put it in quotes',
    find: ({text, range}) => ({edits: editsOf(text, range, ELEMENT_WITH_PLACEHOLDER, quoted)}),
  },
  {
    id: 'element-starts-with-symbol',
    safety: 'sure',
    cause: (_, symbol) => `Text that starts with ${symbol} needs quotes`,
    advice: 'Put it in quotes',
    find: ({text, range}) => ({edits: editsOf(text, range, ELEMENT_WITH_SYMBOL, quoted)}),
  },
  scene => unpairedQuotes(scene, scene.text.slice(scene.line.start, scene.range.end)),
  {
    ...DOUBLED_OPENER,
    find: ({typed, range: {start}}) =>
      typed.startsWith('[[') && {edits: [edit(start, start + 1, '')]},
  },
  {
    id: 'yaml-unclosed-bracket',
    safety: 'sure',
    cause: ({first}) => hasNoCloser(first),
    advice: 'Add it',
    // In `{a: {b: 1, c: 2}`, either bracket may be the one that is not closed.
    find: scene =>
      PLAINLY_IN_BRACKETS.test(scene.typed) &&
      !scene.typed.includes(scene.first, 1) &&
      withCloser(scene),
  },
  {
    id: 'bracket-or-text',
    safety: 'guess',
    cause: ({first}) => hasNoCloser(first),
    advice: 'Add it, or put the value in quotes if it is text',
    lead: 'Unless the value is text, add it',
    find: withCloser,
  },
  {
    id: 'yaml-surplus-closer',
    safety: 'sure',
    cause: ({first}) => closesNothing(closerOf(first)),
    advice: 'Remove it',
    find({text, range, first, surplus}) {
      if (surplus >= 0) return undefined;
      const last = edit(range.end - 1, range.end, '');
      // A name between the brackets may as well have lost the opener of its value.
      const rivals = editsOf(text, range, /(?<=: )(?=.*,)/g, first).slice(0, MOST_RIVALS);
      const repairs = [last, ...rivals].map(one => ({
        edits: [one],
        only: one === last ? undefined : ('rival' as const),
      }));
      return {range: last, repairs};
    },
  },
  {
    ...SURPLUS_COMMA,
    find: scene =>
      scene.surplus === 0 && {edits: editsOf(scene.text, scene.range, /(?<=,)\s*,/g, '')},
  },
];

/** Whether a value that starts with a bracket may be text, as `{{ name }}` and `[draft] Title` are. */
function mayBeText({typed, first, surplus}: Value): boolean {
  const goesOn = typed.indexOf(closerOf(first)) < typed.length - 1;
  return surplus === 0 && (typed.startsWith('{{') || goesOn);
}

const MEANINGS: Partial<Record<string, string>> = {
  '*': 'an alias',
  '&': 'an anchor',
  '!': 'a tag',
  '{': 'a map',
  '[': 'a list',
  '|': 'a block of text',
  '>': 'a block of text',
};
/** A first character that YAML takes for syntax, or a lone `-`, `?` or `:`. */
const SYMBOL_FIRST = /^(?:[*!@`%{[\]}&>|,]|[-?:]$)/;
/** `&base value`, `!tag value` or `|-`: a real anchor, tag or header of a block. */
const REAL_SYMBOL = /^[&!][\w!-]+ |^[|>][+-]?$/;
/** A value that starts with a symbol, and can't have been meant as syntax. */
const PLAINLY_TEXT = anyOf(
  'u',
  /^\*(?!\w|\/\D)/, // *.ts, or */5 in a schedule
  /^@[\w-]+\/\w/, // @scope/name
  /^!(?!\w+:\/\/)\S|^%(?:[a-zA-Z]\b|\()/, // !dist/ or %d
  /^>=/, // >=1.0
  /^\{[\w.-]+\}[ /.-]*\w/, // {name} more
  /^\[[^\]]+\](?: ?\(| +\p{L}+ \S)/u, // [a link](…) or [draft] Some title
);

// The samples below are values with a colon in them. Each stands after a name, as in `db: host: x`.

/** Options that have come to share a line. */
const OPTIONS_ON_ONE_LINE = anyOf(
  '',
  /^[a-z_][\w-]*:(?: \S+| ["'[{].*)?$/, // hostName: x
  /^[a-z_][a-z\d_-]*: /, // host: any words at all
  /^(?:\d+|true|false),? +[\w-]+: /, // 80 host: x
  /^\S+ +[a-z_][\w-]*: (?:\d+|true|false)$/, // localhost port: 80
  /\S {2,}[a-z_][\w-]*: /, // a name after its old indentation:   port: x
);
/** `Note: 2 left`, but not the sentence `Note: be careful`. */
const NAME_AND_FEW_WORDS = /^[\w-]+: (?![a-z]+ [a-z]+$)\S+(?: \S+)?$/;
const NAME_AMONG_WORDS = anyOf(
  '',
  /^[^\sA-Z]\S* [a-z_][\w-]*: /, // shop title: Our shop
  /[A-Za-z]: (?:\S+$|\$\{)/, // Our shop url: a.com
);
/** A name that has run into a number or an address. */
const NAME_RUN_IN = anyOf(
  '',
  /\d[A-Za-z]{3,}: /, // 8080host: x
  /^\S*[@/.]\w+: /, // a.comport: x
);
/** Before the colon stands what no sentence has. */
const NO_WORD = anyOf(
  '',
  / [a-z]+(?:_|[A-Z][a-z])\w*: /, // Our shop max_size: x
  /[^ -\u024f] [a-z][\w-]*: /, // 商店 title: x
);
const LOOSE_MARK = anyOf(
  '',
  /:$|\\:/, // A last colon, or one after a backslash.
  /^[“‘]|^[^']*'$|^[^"]*"[^"]*$/, // A lone quote.
);
const MAY_BE_MORE_THAN_TEXT = [
  NAME_AND_FEW_WORDS,
  NAME_AMONG_WORDS,
  NAME_RUN_IN,
  NO_WORD,
  LOOSE_MARK,
];
const HAS_COLON = 'Text with a colon and a space in it needs quotes';

function startsWithSymbol({first}: Value): string {
  return `Text that starts with ${first} needs quotes${MEANINGS[first] ? `, or YAML takes it for ${MEANINGS[first]}` : ''}`;
}

function stumbledHere({offset, range}: Value): boolean {
  return offset >= range.start && offset <= range.end;
}

function hasColon({typed, hasName}: Value): boolean {
  return hasName && /:(?: |$)/.test(typed);
}

/** `port:` at the start of a line, or after a dash. */
const NAME_OF_LINE = /(?<=^[ -]{0,80})\w[\w-]+:(?= |$)/gm;

/** In characters, on each side. */
const NEARBY = 5000;

/** Whether a word before a colon in the value ends with the name of an option nearby, as it does where a line break was lost. */
function hasNameInside({text, typed, range}: Value): boolean {
  const around = text.slice(Math.max(range.start - NEARBY, 0), range.end + NEARBY);
  const names = around.match(NAME_OF_LINE) ?? [];
  return names.some(name => typed.includes(name));
}

function startsLikeSyntax({typed}: Value): boolean {
  return SYMBOL_FIRST.test(typed) && !REAL_SYMBOL.test(typed);
}

function asText(scene: Value): Match {
  return {...inQuotes(scene), assumes: scene.range};
}

/** The last word on a bare text. */
const NEEDS_QUOTES: Table<Value> = [
  {
    id: 'text-after-alias',
    safety: 'none',
    cause: 'Nothing may follow an alias',
    advice: 'Remove the rest, or give it a line of its own',
    find(scene) {
      const anchor = /^\*([\w-]+)[^\w-]/.exec(scene.typed)?.[1];
      const isAlias = anchor !== undefined && new RegExp(`&${anchor}\\s`).test(scene.text);
      return isAlias && inQuotes(scene);
    },
  },
  {
    id: 'backticks',
    safety: 'none',
    cause: startsWithSymbol,
    advice: 'Put it in quotes: a backtick is none',
    find: scene => /^`.*`$/.test(scene.typed) && inQuotes(scene),
  },
  {
    id: 'stray-symbol',
    safety: 'none',
    cause: ({first}) => `A value cannot start with ${first}`,
    advice: 'Remove it, or add what it belongs to',
    find: scene => /^[\]},]/.test(scene.typed) && inQuotes(scene),
  },
  {
    id: 'text-starts-with-symbol',
    safety: 'sure',
    cause: startsWithSymbol,
    advice: 'Put it in quotes',
    find: scene =>
      startsLikeSyntax(scene) &&
      PLAINLY_TEXT.test(scene.typed) &&
      !/["']$/.test(scene.typed) &&
      asText(scene),
  },
  {
    id: 'symbol-or-text',
    safety: 'guess',
    cause: startsWithSymbol,
    advice: QUOTE_IF_TEXT,
    find: scene => startsLikeSyntax(scene) && asText(scene),
  },
  {
    id: 'name-typed-twice',
    safety: 'guess',
    cause: 'The name is typed twice',
    advice: 'Remove one',
    find({text, line, typed, range}) {
      const [again = ''] = /^[\w-]+: +/.exec(typed) ?? [];
      const name = text.slice(line.start, range.start).replace(/^[ -]*/, '');
      return (
        again !== '' &&
        name.trim() === again.trim() && {edits: replaceStart(range, again.length, '')}
      );
    },
  },
  {
    id: 'options-on-one-line',
    safety: 'none',
    cause: HAS_COLON,
    advice: 'Put text in quotes, or each option on its own line',
    find: scene => hasColon(scene) && OPTIONS_ON_ONE_LINE.test(scene.typed) && inQuotes(scene),
  },
  {
    id: 'colon-in-text-or-options',
    safety: 'guess',
    cause: HAS_COLON,
    advice: QUOTE_IF_TEXT,
    find: scene =>
      hasColon(scene) &&
      (MAY_BE_MORE_THAN_TEXT.some(sign => sign.test(scene.typed)) || hasNameInside(scene)) &&
      asText(scene),
  },
  {
    id: 'colon-in-text',
    safety: 'sure',
    cause: HAS_COLON,
    advice: 'Put it in quotes',
    find: scene => hasColon(scene) && asText(scene),
  },
];

function hasValueBelow({text, line, hasName}: Value): boolean {
  return (codeLine(text, line, lineBelow)?.indent ?? 0) > (hasName ? keyColumn(line) : line.indent);
}

/** `!!python/name:a.b`, `!name` with a value, or a lone `!word`, which may be either. */
const TAGGED = /^(?:!!|![\w:./-]+ |![\w:-]+$)/;

/** The first of these are more likely a real alias, tag, block or list than text. */
const BARE: Table<Value> = [
  {
    id: 'alias-without-anchor',
    safety: 'none',
    cause: 'This alias has no anchor of its name above it',
    advice: 'Check its spelling. If it is text that starts with *, put it in quotes',
    find: scene =>
      scene.fault.code === 'no-anchor' &&
      /^\*[\w-]+$/.test(scene.typed) &&
      stumbledHere(scene) && {range: scene.range},
  },
  {
    id: 'unknown-tag',
    safety: 'none',
    cause: ({fault}) => unexplained(fault).cause,
    advice: scene =>
      /^![\w-]+$/.test(scene.typed) && !hasValueBelow(scene)
        ? 'If it is text that starts with !, put it in quotes'
        : 'Only a program that knows the tag can read this file',
    find(scene) {
      const isTag =
        scene.fault.code === 'tag' && (TAGGED.test(scene.typed) || hasValueBelow(scene));
      return isTag && stumbledHere(scene) && {range: scene.range};
    },
  },
  {
    id: 'text-beside-block-header',
    safety: 'none',
    cause: ({first}) => `After ${first}, the text starts on the next line`,
    advice: 'Move it down, and indent it',
    find: scene => /^[|>][+-]? +[a-z]/i.test(scene.typed) && inQuotes(scene),
  },
  {
    id: 'dash-beside-name',
    safety: 'none',
    cause: "A list can't start on the line of its name",
    advice: 'Move the dash to the next line, and indent it',
    find: scene => scene.hasName && scene.typed.startsWith('- ') && inQuotes(scene),
  },
  scene => firstSuspect(NEEDS_QUOTES, scene),
];

const NAME_WITH_SYMBOL = anyOf(
  'g',
  /(?<=^ *)[*!@%][^\s:]*[^\w\s:][^\s:]*(?=:(?: |$))/, // *.ts: x
  /(?<=^ *)(?:@\w*|\*)(?=:(?: |$))/, // @scope: x or *: x
);

const NAMES: Table<OnLine> = [
  {
    id: 'backtick-before-name',
    safety: 'none',
    cause: 'A name cannot start with a backtick',
    advice: 'Remove it, or put the name in quotes',
    find: replacing(/(?<=^ *)`(?=\S+:(?: |$))/g, ''),
  },
  {
    id: 'name-starts-with-symbol',
    safety: 'sure',
    cause: (_, symbol) => `A name that starts with ${symbol} needs quotes`,
    advice: 'Put it in quotes',
    find: replacing(NAME_WITH_SYMBOL, quoted),
  },
  when(({line}) => /^\s*["']|["'] *:/.test(line.text), [unpairedQuotes]),
];

export function* wrongValues(scene: OnLine & Refusal): Iterable<Suspect> {
  const {line} = scene;
  const head = HEAD.exec(line.text)?.[0] ?? '';
  if (/^\s*(?:@|$)/.test(head)) yield* suspectsIn(NAMES, scene);
  if (head.trim() === '') return;
  const rest = line.text.slice(head.length);
  const isQuoted = /^["']/.test(rest);
  const typed = (isQuoted ? withoutComment(rest) : rest.replace(/\s+#.*/, '')).trimEnd();
  const start = line.start + head.length;
  const value = {
    ...scene,
    typed,
    first: typed.charAt(0),
    range: {start, end: start + typed.length},
    hasName: head.includes(':'),
    surplus: surplusOf(typed, typed.charAt(0)),
  };
  const hasBracket = /^[[{]/.test(typed);
  if (isQuoted || hasBracket) yield* suspectsIn(isQuoted ? IN_QUOTES : IN_BRACKETS, value);
  if (!isQuoted && (!hasBracket || mayBeText(value))) yield* suspectsIn(BARE, value);
}
