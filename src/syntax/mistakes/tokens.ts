import {editsOf} from '../text/lines';
import {ODD_MARKS, oddCharacter, oddCharactersIn} from './characters';
import {type Match, type Suspect, suspectsIn, type Table, write} from './mistake';
import {replaceStart, type Situation} from './situation';
import {BAD_ESCAPES, QUOTE_ENDS_IT, unpairedQuotes} from './strings';

// The token that a parser stumbled on is foreign to its format: a quote, a comment, an odd character.

/** A text between any two quotes, up to the mark that follows a name or a value. */
const IN_ANY_QUOTES =
  /^[“”„‟«»″‘’‚´`']((?:(?![“”«»″]).)*?)[“”„«»″‘’´`'"](?=\s*(?:[,:=\]}：，]|\/\/|#|$))/;
/** The marks of comments in other formats. At the start of a line, more things can only be one. */
const COMMENT_MARK = /^(?:#+(?=\s|$)|\/\/|<!--|--(?= ))/;
const FIRST_COMMENT_MARK = /^(?:#+|;+(?= *\w)|\/(?= ))/;
/** A line with one option whose value is in double quotes. The second group is the inside. */
const QUOTED_OPTION = /^(\s*(?:"[^"]*"\s*[:=]|[\w.-]+\s*=)\s*")(.*)"\s*,?\s*$/;

/** Inside such a value: quotes around a comma, a colon or the next option's name, an escaped one, or a first one that closes a word. */
const ENDS_FOR_REAL = /"\s*[,:]\s*"|" *[\w.-]+ = "|\\"|^(?:[^"]*[^\s"(=[{:,>/-])?"/;

export function isLineStart({token, line}: Situation): boolean {
  return token.start === line.start + line.indent;
}

/** Each of these quotes may be text inside a string, so only those outside are mended. */
function inDoubleQuotes({token, rest}: Situation): Match | undefined {
  const [all, typed = ''] = IN_ANY_QUOTES.exec(rest) ?? [];
  const inside = typed.replace(/\\.|"/g, one => (one === '"' ? '\\"' : one === "\\'" ? "'" : one));
  if (!all) return undefined;
  // With a lone double quote inside, the other quote is more likely a stray one.
  // With its own partner inside, it is more likely part of a text whose first quote is lost.
  const isInText = all.endsWith('"') && typed.includes(all.charAt(0));
  if (isInText || typed.split('"').length % 2 === 0) return undefined;
  return {edits: replaceStart(token, all.length, `"${inside}"`)};
}

function oddMarks({text, token}: Situation): Iterable<Suspect> {
  const odds = /^["']/.test(token.text) ? [] : oddCharactersIn(text, token);
  const quote = odds.findIndex(({meant}) => /["']/.test(meant));
  return suspectsIn(ODD_MARKS, {
    odds: odds.slice(0, quote < 0 ? undefined : quote).filter(({meant}) => !/[a-z]/i.test(meant)),
  });
}

export const FOREIGN_TOKENS: Table<Situation> = [
  {
    id: 'curly-quotes',
    safety: 'sure',
    cause: ({rest}) => `This line has ${oddCharacter(rest.charAt(0))?.name}`,
    advice: 'Use straight quotes',
    find: scene => oddCharacter(scene.rest.charAt(0)) && inDoubleQuotes(scene),
  },
  {
    id: 'other-quotes',
    safety: 'sure',
    cause: ({format}) => `${format.name} takes double quotes`,
    advice: 'Use them',
    find(scene) {
      const {format, rest} = scene;
      const isOwn = format.isCode || format.quotes.includes(rest.charAt(0));
      return /^['`]/.test(rest) && !isOwn && inDoubleQuotes(scene);
    },
  },
  oddMarks,
  {
    id: 'foreign-comment',
    safety: 'guess',
    cause: ({format}, mark) =>
      `In ${format.name} a comment starts with ${format.comments.mark}, not ${mark}`,
    ...write(),
    find(scene) {
      const {format, text, token, rest, line} = scene;
      // JavaScript's parser takes the # for the start of a name, and stumbles after it.
      if (format.isCode && !isLineStart(scene) && /^\s*# /.test(line.text))
        return {edits: editsOf(text, line, /(?<=^\s*)#/g, '//'), detail: '#'};
      const first = isLineStart(scene) ? FIRST_COMMENT_MARK.exec(rest) : null;
      const own = format.comments.mark;
      const [mark = own] = COMMENT_MARK.exec(rest) ?? first ?? [];
      return mark !== own && {edits: replaceStart(token, mark.length, own), detail: mark};
    },
  },
  {
    id: 'unclosed-comment',
    safety: 'none',
    cause: 'This comment is not closed',
    advice: 'End it with */',
    find: ({format, rest, token}) =>
      rest.startsWith('/*') && Boolean(format.comments.block) && {range: token},
  },
  {
    id: 'diff-mark',
    safety: 'guess',
    cause: "A diff's + was pasted along",
    advice: 'Remove it',
    find: ({rest, token, line}) =>
      /^\+\s/.test(rest) && token.start === line.start && {edits: replaceStart(token, 1, '')},
  },
  {
    id: 'quotes-in-text',
    safety: 'guess',
    cause: QUOTE_ENDS_IT,
    advice: 'Put a backslash before each',
    find({text, token, last}) {
      if (last?.end !== token.start || !last.text.endsWith('"')) return undefined;
      const {line} = last;
      const [, lead = '', inside = ''] = QUOTED_OPTION.exec(line.text.slice(0, 5000)) ?? [];
      const start = line.start + lead.length;
      const edits = editsOf(text, {start, end: start + inside.length}, /"/g, '\\"');
      return !ENDS_FOR_REAL.test(inside) && edits.length % 2 === 0 && {edits};
    },
  },
  ...BAD_ESCAPES,
  scene =>
    unpairedQuotes(
      scene,
      scene.format.comments.block ? scene.line.text.replace(/\s\/\/\s.*/, '') : undefined,
    ),
];
