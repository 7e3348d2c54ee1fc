import {closerOf} from '../../mistakes/brackets';
import {
  firstSuspect,
  type Match,
  type OnLine,
  type Refusal,
  replacing,
  type Suspect,
  suspectsIn,
  type Table,
  write,
} from '../../mistakes/mistake';
import {SURPLUS_COMMA} from '../../mistakes/punctuation';
import {unexplained} from '../../mistakes/search';
import {unpairedQuotes} from '../../mistakes/strings';
import type {Range} from '../../support/explanation';
import {edit, editsOf, insertion, withoutComment} from '../../text/lines';
import {quoted} from '../../text/write';

// Mistakes in the name or the value of one line of YAML.

export const KEY = String.raw`(?:[\w$.@/-]+|"[^"]*"|'[^']*')`;
export const LEAD = String.raw`^[ \t]*(?:- +)*`;
/** What comes before a line's value: its dashes, or its key. */
const HEAD = new RegExp(String.raw`${LEAD}(?:(?:${KEY}|<<|\w[\w ]*) *: +)?`);

/** The value of a line, without its comment. */
interface Value extends OnLine, Refusal {
  typed: string;
  first: string;
  range: Range;
  hasName: boolean;
}

function inQuotes({typed, range}: Value): Match {
  return {
    edits: [
      {...range, text: /["\\]/.test(typed) ? `'${typed.replaceAll("'", "''")}'` : quoted(typed)},
    ],
  };
}

/** `"a", "b"` */
const SEVERAL_STRINGS = /^(?:"[^"]*"|'[^']*')(?:, *(?:"[^"]*"|'[^']*'))+$/;
const TEXT_AFTER_STRING = /^(?:"[^"]*"|'[^']*') *[^\s:]/;
const UNCLOSED_QUOTE = {cause: 'The quote on this line is not closed', advice: 'Close it'};

function isUnclosed({typed, first}: Value): boolean {
  return !typed.includes(first, 1);
}

function closed({range, first}: Value): Match {
  return {range, edits: [insertion(range.end, first)]};
}

const ONE_STRING: Table<Value> = [
  {
    id: 'yaml-mixed-quotes',
    safety: 'sure',
    cause: 'The quotes around this text are not of one kind',
    advice: 'Close it',
    find(scene) {
      const {typed, range, first} = scene;
      return (
        isUnclosed(scene) &&
        /.["'“”’]$/.test(typed) && {range, edits: [edit(range.end - 1, range.end, first)]}
      );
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
    id: 'text-after-quote',
    safety: 'guess',
    cause: 'Text goes on after its closing quote',
    advice: 'If the quotes are part of it, put all of it in quotes',
    find: scene => TEXT_AFTER_STRING.test(scene.typed) && inQuotes(scene),
  },
];

const IN_QUOTES: Table<Value> = [
  {
    id: 'yaml-quote-in-text',
    safety: 'sure',
    cause: 'A quote inside a text ends it',
    advice: ({first}) => (first === '"' ? 'Put a backslash before it' : 'Double it'),
    find({typed, first, range}) {
      const inside = typed.slice(1, -1);
      if (!typed.endsWith(first) || !inside.includes(first) || /["'],? +["']/.test(inside))
        return undefined;
      const mended = first === '"' ? inside.replace(/\\?"/g, '\\"') : inside.replace(/''?/g, "''");
      return {edits: [{...range, text: first + mended + first}]};
    },
  },
  scene => firstSuspect(ONE_STRING, scene),
];

/** `*.ts`, `!dist/` or `@scope`, as an element in brackets. */
const ELEMENT_WITH_SYMBOL = /(?<=[[,] *)[*!@`%][^\s,\]]*[^\w\s,\]][^\s,\]]*|(?<=[[,] *)@\w+/g;

/** How many more of its first bracket a value opens than it closes. */
function surplusOf({typed, first}: Value): number {
  return typed.split(first).length - typed.split(closerOf(first)).length;
}

const IN_BRACKETS: Table<Value> = [
  {
    id: 'element-starts-with-symbol',
    safety: 'sure',
    cause: (_, symbol) => `Text that starts with ${symbol} needs quotes`,
    advice: 'Put it in quotes',
    find({text, range}) {
      const edits = editsOf(text, range, ELEMENT_WITH_SYMBOL, quoted);
      return {edits, detail: text[edits[0]?.start ?? 0]};
    },
  },
  scene => unpairedQuotes(scene, scene.text.slice(scene.line.start, scene.range.end)),
  {
    id: 'yaml-unclosed-bracket',
    safety: 'sure',
    cause: ({first}) => `The ${first} on this line has no ${closerOf(first)}`,
    advice: 'Add it',
    find(scene) {
      const {typed, first, range} = scene;
      const isMismatched =
        /[\]})]$/.test(typed) && !typed.endsWith(closerOf(first)) && !/[[{(]/.test(typed.slice(1));
      return (
        surplusOf(scene) > 0 &&
        typed.length > 1 && {
          range,
          edits: [edit(range.end - Number(isMismatched), range.end, closerOf(first))],
        }
      );
    },
  },
  {
    id: 'yaml-surplus-closer',
    safety: 'sure',
    cause: ({first}) => `This ${closerOf(first)} closes nothing`,
    advice: 'Remove it',
    find: scene =>
      surplusOf(scene) < 0 && {edits: [edit(scene.range.end - 1, scene.range.end, '')]},
  },
  {
    ...SURPLUS_COMMA,
    find: scene =>
      surplusOf(scene) === 0 && {edits: editsOf(scene.text, scene.range, /(?<=,)\s*,/g, '')},
  },
];

/** Whether a value that starts with a bracket may be text, as `{{ name }}` and `[draft] Title` are. */
function mayBeText(scene: Value): boolean {
  const {typed, first} = scene;
  return (
    surplusOf(scene) === 0 &&
    (typed.startsWith('{{') || typed.indexOf(closerOf(first)) < typed.length - 1)
  );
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
const SYMBOL_FIRST = /^(?:[*!@`%{[\]}&>|,]|[-?:]$)/;
/** A real anchor, tag or header of a block. */
const REAL_SYMBOL = /^[&!][\w!-]+ |^[|>][+-]?$/;
/** `db: host: x` and `host: x port: 1` are options that share a line. */
const OPTIONS_ON_ONE_LINE =
  /^[a-z_][\w-]*: \S+$|^(?:\d+|true|false),? +[\w-]+: |^\S+ +[a-z_][\w-]*: (?:\d+|true|false)$/;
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

/** The last word on a bare text. */
const NEEDS_QUOTES: Table<Value> = [
  {
    id: 'backticks',
    safety: 'none',
    cause: startsWithSymbol,
    advice: 'Put it in quotes: a backtick is none',
    find: scene => /^`.*`$/.test(scene.typed) && inQuotes(scene),
  },
  {
    id: 'text-starts-with-symbol',
    safety: 'sure',
    cause: startsWithSymbol,
    advice: 'Put it in quotes',
    find: scene =>
      SYMBOL_FIRST.test(scene.typed) &&
      !REAL_SYMBOL.test(scene.typed) && {...inQuotes(scene), assumes: scene.range},
  },
  {
    id: 'options-on-one-line',
    safety: 'none',
    cause: HAS_COLON,
    advice: 'Put text in quotes, or each option on its own line',
    find: scene => hasColon(scene) && OPTIONS_ON_ONE_LINE.test(scene.typed) && inQuotes(scene),
  },
  {
    id: 'colon-in-text',
    safety: 'sure',
    cause: HAS_COLON,
    advice: 'Put it in quotes',
    find: scene => hasColon(scene) && {...inQuotes(scene), assumes: scene.range},
  },
];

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
    advice: 'Write the value itself. If it is text that starts with !, put it in quotes',
    find(scene) {
      const {fault, typed, range} = scene;
      const isTag = /^!+[\w:.-]+(?: |$)/.test(typed) && !/^![\w-]*\.[\w.]+$/.test(typed);
      return fault.code === 'tag' && isTag && stumbledHere(scene) && {range};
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

/** `*.ts`, `@scope` or `!important`, as a name. */
const NAME_WITH_SYMBOL =
  /(?<=^ *)[*!@`%][^\s:]*[^\w\s:][^\s:]*(?=:(?: |$))|(?<=^ *)[@*]\w*(?=:(?: |$))/g;

const NAMES: Table<OnLine> = [
  {
    id: 'name-starts-with-symbol',
    safety: 'sure',
    cause: ({line}) => `A name that starts with ${line.text.trimStart().charAt(0)} needs quotes`,
    advice: 'Put it in quotes',
    find: replacing(NAME_WITH_SYMBOL, quoted),
  },
  unpairedQuotes,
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
  };
  const hasBracket = /^[[{]/.test(typed);
  if (isQuoted || hasBracket) yield* suspectsIn(isQuoted ? IN_QUOTES : IN_BRACKETS, value);
  if (!isQuoted && (!hasBracket || mayBeText(value))) yield* suspectsIn(BARE, value);
}
