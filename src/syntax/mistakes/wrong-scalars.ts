import {isPlainData, jsonIn, readBoolean, readNumber, typeOf} from '../../core/support';
import {slippedBoolean, SWITCH_WORD} from '../text/booleans';
import {applyEdits} from '../text/edits';
import {QUANTITY} from '../text/file-facts';
import {edit, shiftedBy} from '../text/lines';
import type {SourceNode} from '../text/tree';
import {quotedWith, usualQuote, writeValue} from '../text/write';
import {oddCharactersIn} from './characters';
import {
  COMMA_IN_NUMBER,
  type Match,
  type Scene,
  type Suspect,
  suspectsIn,
  type Table,
  when,
  write,
} from './mistake';

// Why a single value was read as another type than its option takes, and the edit that gives that type.

/** What an option takes, for a format that knows nothing of examples. */
export interface Wanted {
  types: Array<string>;
  choices: Array<unknown>;
  /** Its examples that are text. */
  texts: Array<string>;
  /** The names of its options, if it takes a group. */
  names: Array<string>;
  /** Of an element, if it takes a list. */
  element(): Wanted | undefined;
}

/** A value of the wrong type, in its file. */
export interface WrongType extends Scene {
  node: SourceNode;
  typed: string;
  value: unknown;
  wanted: Wanted;
  /** It is one of several elements of a list. */
  hasSiblings?: boolean;
}

export function takes({types, choices}: Wanted, value: unknown): boolean {
  return types.includes(typeOf(value)) || choices.includes(value);
}

function becomes({node, wanted}: WrongType, value: unknown, text = String(value)): Match | false {
  return takes(wanted, value) && {range: node, edits: [edit(node.start, node.end, text)], value};
}

function inQuotes(scene: WrongType): Match | false {
  return becomes(scene, scene.typed, quotedWith(usualQuote(scene.format, scene.text), scene.typed));
}

const NOT_TEXT: Table<WrongType> = [
  {
    id: 'number-without-unit',
    safety: 'guess',
    cause: 'The example has a unit, and this number has none',
    advice: 'Add the unit that you mean. If it needs none, put it in quotes',
    find: scene =>
      typeof scene.value === 'number' &&
      scene.wanted.texts.some(text => QUANTITY.test(text)) &&
      inQuotes(scene),
  },
  {
    id: 'switch-for-word',
    safety: 'guess',
    cause:
      'The example has a word for on or off, and the program may not take true or false as text',
    advice: 'Write a word that it takes. If it takes this one, put it in quotes',
    find: scene =>
      typeof scene.value === 'boolean' &&
      scene.wanted.texts.some(text => SWITCH_WORD.test(text)) &&
      inQuotes(scene),
  },
  {
    id: 'unquoted-text',
    safety: 'sure',
    cause: ({format, value, typed}) =>
      typeof value === 'number' && String(value) !== typed
        ? `${format.name} reads it as a number, and does not keep it as typed`
        : `Without quotes, ${format.name} reads it as a ${typeOf(value)}`,
    advice: 'Put it in quotes',
    // In JSON and in code, whoever types `false` means no text.
    find: scene =>
      (typeof scene.value !== 'boolean' ||
        scene.format.name === 'YAML' ||
        scene.wanted.choices.includes(scene.typed)) &&
      inQuotes(scene),
  },
  {
    id: 'number-for-switch',
    safety: 'guess',
    cause: ({format}) => `${format.name} does not take a number for true or false`,
    advice: ({value}) => `If you mean that, write ${value === 1}`,
    lead: 'If you mean that, write',
    find: scene => (scene.value === 0 || scene.value === 1) && becomes(scene, scene.value === 1),
  },
];

/** A text where something else is wanted. */
interface WrongText extends WrongType {
  isQuoted: boolean;
  /** The text without what is typed around it. */
  core: string;
  /** Why that is text. */
  why: string;
  /** What was meant as a comment after it. */
  comment: string;
}

/** In a bare text: `// note`, `; note`, or a `#` with no space before it. */
const FAILED_COMMENT = /(?<! ) +(?:\/\/|; ).*$|#(?<=^(?:[\d.]+|true|false)#).*/;
/** `${PORT}`, `$PORT`, `{{port}}`, `<%= port %>` or `%PORT%` */
const WHOLE_PLACEHOLDER = /^(?:\$\{.+\}|\$[A-Z_]+|\{\{.+\}\}|<%.+%>|%\w+%)$/;
const PLAIN_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/;

function wrongTextOf(scene: WrongType): WrongText {
  const {text, node, typed} = scene;
  const value = scene.value as string;
  if (/^["'`]/.test(typed))
    return {...scene, isQuoted: true, core: value.trim(), why: 'In quotes it is text', comment: ''};
  const comment = FAILED_COMMENT.exec(value)?.[0] ?? '';
  const odds = oddCharactersIn(text, node);
  const core = applyEdits(value, shiftedBy(-node.start, odds))
    .replace(comment, '')
    .replace(/^[\s"'`]+|[\s"'`,;]{1,99}$/g, '');
  const why = odds[0]
    ? `It has ${odds[0].name} in it, which makes it text`
    : comment
      ? 'In YAML a comment starts with a space and a #, so all of this is text'
      : 'What is typed around it makes it text';
  const mended = comment.replace(/^#/, ' #').replace(/(?<=^ +)(?:\/\/|;)/, '#');
  return {...scene, isQuoted: false, core, why, comment: mended};
}

/** The same edit, with the comment after it mended too. */
function turnsInto(scene: WrongText, value: unknown, written = String(value)): Match | false {
  return value !== undefined && becomes(scene, value, written + scene.comment);
}

function numberIn({core}: WrongText): number | undefined {
  const number = readNumber(core.replace(/(?<=\d)[_ ](?=\d{3}(?!\d))/g, ''));
  return Math.abs(number ?? Infinity) <= Number.MAX_SAFE_INTEGER ? number : undefined;
}

/** `true` or `80`, and nothing else, once what is around it is gone. */
function unwrapped(scene: WrongText): Match | false {
  const {core, isQuoted, value} = scene;
  if (PLAIN_NUMBER.test(core)) return turnsInto(scene, numberIn(scene), core);
  return (
    /^(?:true|false)$/i.test(core) &&
    (isQuoted || core !== value) &&
    turnsInto(scene, readBoolean(core))
  );
}

function switchOf({core}: WrongText): boolean | undefined {
  return /^[yn]$/i.test(core) ? /y/i.test(core) : readBoolean(core);
}

const FOR_SWITCH = {
  cause: ({format}: WrongText) => `${format.name} has only true and false, and reads this as text`,
  advice: (scene: WrongText) => `Write ${switchOf(scene)}`,
  lead: 'Write',
};

const TEXT: Table<WrongText> = [
  {
    id: 'quoted-value',
    safety: 'sure',
    cause: ({why}) => why,
    advice: 'Remove the quotes',
    find: scene => scene.isQuoted && unwrapped(scene),
  },
  {id: 'marks-around-value', safety: 'sure', cause: ({why}) => why, ...write(), find: unwrapped},
  {
    id: 'digit-for-switch',
    safety: 'guess',
    ...FOR_SWITCH,
    find: scene => /^[01]$/.test(scene.core) && turnsInto(scene, scene.core === '1'),
  },
  {
    id: 'word-for-switch',
    safety: 'sure',
    ...FOR_SWITCH,
    find: scene => turnsInto(scene, switchOf(scene)),
  },
  {
    id: 'leading-zero',
    safety: 'guess',
    cause: ({why}) => `${why}, and as a number it loses its leading zero`,
    ...write('If it is decimal'),
    find: scene => /^-?0\d/.test(scene.core) && turnsInto(scene, numberIn(scene)),
  },
  {
    id: 'number-form',
    safety: 'guess',
    cause: ({format, isQuoted, why}) =>
      isQuoted ? why : `${format.name} does not take a number in this form`,
    advice: 'If it is one number, write it in plain digits',
    find: scene => turnsInto(scene, numberIn(scene)),
  },
  {
    id: 'slipped-boolean',
    safety: 'guess',
    cause: 'It is neither true nor false',
    advice: ({core}) => `If you mean ${slippedBoolean(core)}, correct that`,
    lead: ({core}) => `If you mean ${slippedBoolean(core)}, write`,
    find: scene => turnsInto(scene, slippedBoolean(scene.core)),
  },
  {
    id: 'placeholder',
    safety: 'none',
    cause: 'This placeholder was not filled in',
    advice: 'Put its value here',
    find: ({core, node}) => WHOLE_PLACEHOLDER.test(core) && {range: node},
  },
  {
    id: 'word-for-null',
    safety: 'none',
    cause: ({format}) => `${format.name} reads it as text`,
    advice: 'To set nothing, leave the option out',
    find: ({core, node}) => /^(?:none|nil|null|undefined)$/i.test(core) && {range: node},
  },
  {
    id: 'group-in-quotes',
    safety: 'guess',
    cause: ({why}) => why,
    ...write(),
    find(scene) {
      const {format, isQuoted, core} = scene;
      const group = isQuoted && core.startsWith('{') ? jsonIn(core) : undefined;
      return isPlainData(group) && becomes(scene, group, writeValue(format, group));
    },
  },
  when(
    ({wanted}) => wanted.types.includes('number'),
    [
      {...COMMA_IN_NUMBER, find: ({core, node}) => /^-?\d+(?:,\d+)+$/.test(core) && {range: node}},
      {
        id: 'unit',
        safety: 'none',
        cause: 'A unit makes it text',
        advice: "Give the number alone, in the option's own unit",
        find: ({core, node}) => /^-?[\d.]+ ?(?:%|[a-z]{1,7})$/i.test(core) && {range: node},
      },
    ],
  ),
];

export function wrongScalar(scene: WrongType): Iterable<Suspect> {
  if (scene.node.kind !== 'scalar' || scene.value === null) return [];
  return typeof scene.value === 'string'
    ? suspectsIn(TEXT, wrongTextOf(scene))
    : suspectsIn(NOT_TEXT, scene);
}
