import {maskedName} from '../../../core/secrets';
import {quoted} from '../../../core/support';
import {oddCharacter} from '../../mistakes/characters';
import {MISREAD_VALUES, type Scalar} from '../../mistakes/misread';
import {type Match, type Table, when, write} from '../../mistakes/mistake';
import {edit, editsOf, followsDash, lineAt} from '../../text/lines';
import {mayBeOctal} from '../../text/numbers';

// What YAML reads as something else than was meant, or as nothing.

/** What follows a value on its line. */
function after({text, node}: Scalar): string {
  return text.slice(node.end, Math.min(lineAt(text, node.end).end, node.end + 2000)).trimEnd();
}

function isBareText({value, typed}: Scalar): boolean {
  return typeof value === 'string' && !/^["'|>!]/.test(typed);
}

function asText(start: number, value: string): Match {
  return {edits: [edit(start, start + value.length, quoted(value))], value};
}

const COLOUR = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
/** A single word, and then a comma, a semicolon or a comment of another format. */
const WORD_WITH_TAIL = /^[\w./@:-]+([,;]| +\/\/ .*)$/;

function tailOf({typed}: Scalar): string {
  return WORD_WITH_TAIL.exec(typed)?.[1] ?? '';
}

const QUOTE_IF_VALUE = 'If it is the value, put it in quotes';

const EMPTY: Table<Scalar> = [
  {
    id: 'value-as-comment',
    safety: 'guess',
    severity: 'misread',
    otherwise: 'If it is a comment, put a space after the #',
    cause: 'A # starts a comment, so this option is not set',
    advice: QUOTE_IF_VALUE,
    find(scene) {
      const hash = /^ +(#[^\s#]\S*)(?: +#.*)?$/.exec(after(scene))?.[1] ?? '';
      // A word in capitals, such as `#TODO`, is a note.
      const isValue = COLOUR.test(hash) || /[a-z\d]/.test(hash);
      const start = scene.text.indexOf('#', scene.node.end);
      return isValue && {...asText(start, hash), needsText: !COLOUR.test(hash)};
    },
  },
  {
    id: 'value-as-anchor',
    safety: 'guess',
    severity: 'misread',
    otherwise: 'If it is an anchor that nothing uses, remove it',
    cause: 'YAML takes text that starts with & for an anchor',
    advice: QUOTE_IF_VALUE,
    find({text, node}) {
      const [typed, name] =
        /&(?<=[:-] +&)(\S+)$/.exec(text.slice(lineAt(text, node.start).start, node.start)) ?? [];
      if (!typed || text.includes(`*${name}`)) return undefined;
      return {...asText(node.start - typed.length, typed), needsText: true};
    },
  },
];

const BARE_TEXT: Table<Scalar> = [
  {
    id: 'text-cut-by-comment',
    safety: 'guess',
    cause: 'A # after a space starts a comment, so the text ends there',
    advice: 'If it goes on, put it in quotes',
    find: scene =>
      /^ #\d+\b/.test(after(scene)) &&
      /^.*[a-z]$/i.test(scene.typed) &&
      asText(scene.node.start, scene.typed + after(scene)),
  },
  {
    id: 'curly-quotes-in-text',
    safety: 'none',
    cause: ({typed}) =>
      `YAML does not take ${oddCharacter(typed.charAt(0))?.name} for a quote, so the curly quotes become part of the text`,
    advice: 'Use straight quotes, unless you mean that',
    find: ({typed, node}) => /^[“„‘][^“”‘’]*[”“’]$/.test(typed) && {range: node},
  },
  {
    id: 'items-as-one',
    safety: 'guess',
    severity: 'misread',
    otherwise: 'If it is one text, put it in quotes',
    cause: 'This dash is indented more than the one above, so both lines are read as one item',
    advice: 'Line the dashes up',
    lead: false,
    find: ({text, node}) =>
      followsDash(text, node.start) && {
        edits: editsOf(text, node, /(?<=\n) +(?=- )/g, ' '.repeat(lineAt(text, node.start).indent)),
      },
  },
  {
    id: 'slashes-in-text',
    safety: 'guess',
    cause: 'In YAML a comment starts with #, so the // and all after it are part of the text',
    ...write('If it is a comment'),
    find(scene) {
      const {text, node, typed} = scene;
      const {length} = tailOf(scene);
      const start = node.end - length;
      const edits = [edit(start, text.indexOf('//', start) + 2, ' #')];
      return length > 1 && {edits, value: typed.slice(0, -length)};
    },
  },
  {
    id: 'mark-in-text',
    safety: 'guess',
    cause: scene => `YAML needs no ${tailOf(scene)} after a value, so it is part of the text`,
    advice: 'Unless you mean it, remove it',
    find: scene =>
      tailOf(scene) !== '' && {
        edits: [edit(scene.node.end - 1, scene.node.end, '')],
        value: scene.typed.slice(0, -1),
      },
  },
];

export const YAML_MISREADINGS: Table<Scalar> = [
  {
    id: 'name-as-number',
    safety: 'guess',
    severity: 'misread',
    otherwise: 'If the number is meant, write it so',
    cause: ({typed, name}) => `YAML reads the name ${maskedName(typed)} as the number ${name}`,
    advice: 'If it is text, put it in quotes',
    find: ({isName, node, typed}) => isName && {edits: [edit(node.start, node.end, quoted(typed))]},
  },
  ...MISREAD_VALUES,
  {
    id: 'octal-as-decimal',
    safety: 'none',
    severity: 'misread',
    cause: 'YAML reads a number with a leading zero as decimal, not as octal',
    fineIfLike: /^0\d/,
    advice: 'For octal, start it with 0o. Otherwise remove the zero',
    find: ({typed, value, node}) => mayBeOctal(typed) && value === Number(typed) && {range: node},
  },
  when(({typed}) => typed === '', EMPTY),
  when(isBareText, BARE_TEXT),
];
