import {maskedName} from '../../../core/secrets';
import {quoted} from '../../../core/support';
import {bareValueAt} from '../../mistakes/bare-values';
import {BRACKETS, closesNothing} from '../../mistakes/brackets';
import {ODD_MARKS, oddCharactersIn} from '../../mistakes/characters';
import {
  type Match,
  type Mistake,
  type OnLine,
  type Refusal,
  replacing,
  type Scene,
  type Suspect,
  suspectsIn,
  type Table,
  when,
  write,
} from '../../mistakes/mistake';
import {ENDS_WITH_VALUE, NO_EXPORT_WORD, otherFormat} from '../../mistakes/pasted';
import {PUNCTUATION, STRAY_TEXT} from '../../mistakes/punctuation';
import {type Situation, situationAt, startsLine, type Token} from '../../mistakes/situation';
import {BAD_ESCAPES, QUOTE_ENDS_IT, unpairedQuotes} from '../../mistakes/strings';
import {FOREIGN_TOKENS} from '../../mistakes/tokens';
import {
  contentOfLine,
  edit,
  editsOf,
  insertion,
  type Line,
  lineAbove,
  lineAt,
  lineBelow,
  withoutComment,
} from '../../text/lines';
import {isHeader, isSentence} from '../../text/prose';
import {TOML_NOTATION} from './notation';

// The mistakes of TOML's own lines. Those between its brackets are shared with JSON.

/** A line without its comment. `whole` is the line with it. */
interface Statement extends OnLine {
  whole: Line;
}

/** `// note`, `; note` or a block comment on a line of its own, or after a value. */
const FOREIGN_COMMENT =
  /(?<=^\s*)(?:\/\/|;+|\/\*(?=.*\*\/$))|(?<=["'\]}\de] +)(?:\/\/|;(?= *\w))(?=[^"']*$)/g;
const COLON_AFTER_NAME = /(?<=^\s*(?:[\w.-]+|"[^"]*"))\s*:(?!=)\s*(?=\S)/g;
const COLON_IN_BRACES = /(?<! )(?= *:)(?<=[{,] *(?:[\w-]+|"[^"]*")) *: */g;
const MARK_AFTER_VALUE = /(?<==.*["'\]}]|= *(?:[\d._]+|true|false))\s*[,;]$/g;
/** `'it's'` or `"a "b" c"` */
const QUOTE_INSIDE = /(?<== *)(?:'[^'"\\]*\w'\w[^"\\=]*'|"[^"\\=]*"\w[^"\\=]*"[^"\\=]*")$/g;
/** `my name` or `a/b`, before an `=`. */
const ODD_NAME = /(?<=^\s*)(?=[\w-]*[^\w\s.=-]|[\w-]+ +\w)[^\s"'=[#][^"'=]*?(?=\s*=)/g;
/** The space between a name and a value, on a line with no `=` before its first quote. */
const BEFORE_VALUE = /(?<=^\s*[\w.-]+) +(?=["'[\d]|true$|false$)(?!["']= |[^"']*=)/g;
/** A value, and then another name with its `=`. With no space between the two, the `=` has spaces. */
const SECOND_OPTION =
  /^(?:"[^"]*"|'[^']*'|[\w.]+),? +[\w.-]+ *= *\S|^(?:"[^"]*"|'[^']*')?[\w.-]+ = \S/;

/** `[[jobs]` or `[jobs]]` */
const UNEVEN_HEADER = /^\s*(?:\[\[[^[\]=]+\]|\[[^[\]=]+\]\])$/;
const STARTS_VALUE = /^\s*(?:["'[{\d]|true\b|false\b)/;

const USE_EQUALS = {
  id: 'colon-for-equals',
  safety: 'sure',
  cause: 'TOML takes = after a name, not a colon',
  ...write(),
} as const;
const NEEDS_QUOTES = 'A name with a space or a symbol needs quotes';

function replacingFirst(...how: Parameters<typeof replacing>): (scene: OnLine) => Match {
  return scene => ({edits: replacing(...how)(scene).edits?.slice(0, 1)});
}

/** A line that is a table's header, written anew with its brackets in pairs and the name that `rename` gives. */
function newHeader(
  {line}: OnLine,
  rename: (name: string, isPaired: boolean) => string | false,
): Match | false {
  const [, open = '', name = '', close = ''] = /^\s*(\[*)([^[\]=]+?)(\]*)$/.exec(line.text) ?? [];
  const count = Math.max(open.length, close.length);
  const inside = count > 0 && rename(name, open.length === close.length);
  if (inside === false) return false;
  return {edits: [{...contentOfLine(line), text: '['.repeat(count) + inside + ']'.repeat(count)}]};
}

/** `:=`, `==` or `=>` after a name. */
const DOUBLED_EQUALS = /(?<=^\s*[\w.-]+\s*)(?::=|==|=>)/g;

/** `"a", "b"`, as all of a value. */
const SEVERAL_STRINGS = /(?<== *)"[^"]*"(?:, *"[^"]*")+$/g;

/** `Note: some words`, or just the words, with no `=` and nothing in quotes. */
const REMARK = /^\s*[A-Z][a-z]+:? [^="[{]+$/;

/** `color = #fff` */
const BARE_COLOUR = /^\s*[\w.-]+\s*=\s*#[\da-f]{3,8}\s*$/i;

const STATEMENTS: Table<Statement> = [
  ({text, whole}) => {
    const [head = ''] = /^[^"'“‘=＝]*[=＝]?\s*/.exec(whole.text) ?? [];
    return suspectsIn(ODD_MARKS, {
      odds: oddCharactersIn(text, {start: whole.start, end: whole.start + head.length}),
    });
  },
  {
    id: 'toml-foreign-comment',
    safety: 'guess',
    cause: 'In TOML a comment starts with #',
    ...write(),
    find: replacingFirst(FOREIGN_COMMENT, '#'),
  },
  {
    id: 'toml-prose',
    safety: 'none',
    cause: 'This line is no option: it has no =',
    advice: 'If it is a comment, put # before it. An option is written as name = "text"',
    find: scene =>
      REMARK.test(scene.line.text) &&
      isSentence(scene.line.text) && {
        ...unindented(scene),
        edits: [insertion(scene.line.start, '#')],
      },
  },
  {...USE_EQUALS, find: replacingFirst(COLON_AFTER_NAME, ' = ')},
  {
    id: 'doubled-equals',
    safety: 'sure',
    cause: 'TOML takes a single = after a name',
    ...write(),
    find: replacingFirst(DOUBLED_EQUALS, '='),
  },
  {...ENDS_WITH_VALUE, find: replacingFirst(MARK_AFTER_VALUE, '')},
  {
    id: 'toml-list-without-brackets',
    safety: 'sure',
    cause: 'A list goes in square brackets',
    ...write(),
    find: replacingFirst(SEVERAL_STRINGS, list => `[${list}]`),
  },
  {
    id: 'toml-quote-in-text',
    safety: 'sure',
    cause: QUOTE_ENDS_IT,
    ...write(),
    find: replacingFirst(QUOTE_INSIDE, typed => quoted(typed.slice(1, -1))),
  },
  {...NO_EXPORT_WORD, find: replacingFirst(/(?<=^\s*)export +(?=\w+ *=)/g, '')},
  {
    id: 'toml-name-with-symbols',
    safety: 'guess',
    confirmedBy: 'names',
    cause: NEEDS_QUOTES,
    advice: 'Add them',
    find: replacingFirst(ODD_NAME, quoted),
  },
  {
    id: 'missing-equals',
    safety: 'guess',
    confirmedBy: 'names',
    cause: 'An = is missing after this name',
    advice: 'Add it',
    find: replacingFirst(BEFORE_VALUE, ' = '),
  },
  {
    id: 'header-bracket',
    safety: 'sure',
    cause: "A bracket of this table's header is missing",
    ...write(),
    find: scene =>
      !UNEVEN_HEADER.test(scene.line.text) &&
      newHeader(scene, (name, isPaired) => !isPaired && name),
  },
  {
    id: 'uneven-header',
    safety: 'guess',
    confirmedBy: 'type',
    cause: "The brackets of this table's header do not match",
    advice: 'Use [ ] for one table, and [[ ]] for each of a list',
    lead: false,
    find({line}) {
      const name = line.text.trim().replace(/^\[+|\]+$/g, '');
      const range = contentOfLine(line);
      const repairs = [
        {edits: [{...range, text: `[[${name}]]`}], type: 'array', cost: 1},
        {edits: [{...range, text: `[${name}]`}], type: 'object', cost: 2},
      ];
      return UNEVEN_HEADER.test(line.text) && {range, repairs};
    },
  },
  {
    id: 'value-below-name',
    safety: 'sure',
    cause: 'In TOML a value starts on the line of its name',
    advice: 'Move it up, after the =',
    lead: false,
    find({text, line, whole}) {
      const below = lineBelow(text, whole);
      if (!below || !whole.text.trimEnd().endsWith('=')) return undefined;
      const isValue = STARTS_VALUE.test(below.text) && !isHeader(TOML_NOTATION, below.text);
      return isValue && {edits: [edit(line.end, below.start + below.indent, ' ')]};
    },
  },
  {
    id: 'header-with-symbols',
    safety: 'none',
    cause: NEEDS_QUOTES,
    advice: 'Add them, or use a dot to nest it',
    find: scene => newHeader(scene, name => !/["'.]/.test(name) && quoted(name)),
  },
  {
    id: 'toml-colour-as-comment',
    safety: 'sure',
    cause: 'A # starts a comment, so the value is missing',
    advice: 'Put it in quotes',
    find: ({text, whole}) =>
      BARE_COLOUR.test(whole.text) && {
        edits: editsOf(text, whole, /#\w+/g, quoted),
      },
  },
];

/** Where the value of a line starts, if it has a name and an `=`. */
function valueStart({line}: OnLine): number | undefined {
  return /^\s*[\w."'-]+\s*=\s*/.exec(line.text)?.[0].length;
}

function unindented({whole}: Statement): Match {
  return {range: contentOfLine(whole)};
}

/** A value that starts with a year, a month and a day, and has only the digits and marks of a time after those. */
const LIKE_A_DATE = /^[\w.\s-]+= *(\d{4}-+\d\d?-+\d[\d:.TZ+ -]*)$/;

const LAST_RESORTS: Table<Statement> = [
  ({format, text, whole}) =>
    suspectsIn([...BAD_ESCAPES, unpairedQuotes], {format, text, line: whole}),
  {
    id: 'lone-name',
    safety: 'none',
    cause: 'This name has no value',
    advice: 'Add = and its value, or put it in [ ] if it names a table',
    find: scene => /^\s*[\w.-]+$/.test(scene.line.text) && unindented(scene),
  },
  {
    id: 'options-share-line',
    safety: 'none',
    cause: 'Two options share this line',
    advice: 'Put each on its own line',
    find: scene =>
      SECOND_OPTION.test(scene.line.text.slice(valueStart(scene) ?? Infinity)) && unindented(scene),
  },
  {
    id: 'bad-date',
    safety: 'none',
    cause: 'This is no valid date',
    advice: 'Write it like 2024-05-27 or 2024-05-27T07:30:00Z, or put it in quotes if it is text',
    find({line}) {
      const date = LIKE_A_DATE.exec(line.text)?.[1];
      return date !== undefined && {range: {start: line.end - date.length, end: line.end}};
    },
  },
  scene => {
    const start = valueStart(scene);
    const isBare = start !== undefined && !/["'[{]/.test(scene.line.text.charAt(start));
    return isBare ? bareValueAt(scene, scene.line.start + start, false) : [];
  },
  otherFormat(({line}) => /^\s*(?:- |[\w-]+:$)/.test(line.text) && 'YAML'),
];

const REPEATED_TABLE: Mistake<Statement> = {
  id: 'repeated-table',
  safety: 'none',
  cause: ({line}) =>
    `Duplicate key: the table ${maskedName(line.text.trim()).slice(0, 100)} is already defined above`,
  advice: 'Put its options there, or use [[ ]] for a list of tables',
  find: scene => /^\s*\[[^[]/.test(scene.line.text) && unindented(scene),
};

/** `"a",`, `2]` or a lone `]`: a line of a list, and no header that has lost its `[`. */
const LINE_OF_LIST = /^\s*(?:(?:"[^"]*"|'[^']*'|[\d.]+|true|false) *(?:, *|(?=\]))|(?=\]))\]*$/;

const AFTER_LIST: Mistake<Statement> = {
  id: 'list-closed-early',
  safety: 'none',
  cause: (_, last) => (last === ']' ? closesNothing(last) : 'This value is in no list'),
  advice: 'Look for a ] too many, or a [ that is missing',
  find: ({line}) =>
    LINE_OF_LIST.test(line.text) && {range: contentOfLine(line), detail: line.text.at(-1)},
};

/** The parser notices only at the end of the file. A scan takes the first two quotes for an empty text. */
const OPEN_LONG_TEXT: Mistake<Situation> = {
  id: 'unclosed-long-text',
  safety: 'none',
  cause: (_, quote) => `The ${quote.repeat(3)} on this line is not closed`,
  advice: (_, quote) => `Add ${quote.repeat(3)} where the text ends`,
  find({text, before, token}) {
    const opens = ({start, end}: Token): boolean =>
      end - start === 2 && /^(["'])\1\1$/.test(text.slice(start, end + 1));
    const first = [...before, token].find(opens);
    return first && {range: {start: first.start, end: first.end + 1}};
  },
};

function statementOf({format, text}: Scene, whole: Line): Statement {
  const code = withoutComment(whole.text.slice(0, 5000)).trimEnd();
  return {format, text, whole, line: {...whole, text: code, end: whole.start + code.length}};
}

const IN_BRACKETS: Table<Situation> = [...FOREIGN_TOKENS, ...BRACKETS, PUNCTUATION, STRAY_TEXT];

export function* tomlRefusals(scene: Refusal): Iterable<Suspect> {
  const {text, offset, fault} = scene;
  // The parser may notice only at the line break, or at the end of the file.
  const line = lineAt(text, Math.max(text.slice(0, offset + 1).trimEnd().length - 1, 0));
  const statement = statementOf(scene, line);
  if (fault.code === 'repeated') return yield* suspectsIn([REPEATED_TABLE], statement);

  const situation = situationAt(scene, offset);
  yield* suspectsIn([OPEN_LONG_TEXT], situation);
  const {token} = situation;
  const looksLikeJson = otherFormat<OnLine>(() => /^\s*\{/.test(text.slice(0, 100)) && 'JSON');
  const colons = when<OnLine>(
    () => token.opener?.text === '{',
    [{...USE_EQUALS, find: replacing(COLON_IN_BRACES, ' = ')}],
  );
  yield* suspectsIn([looksLikeJson, colons], {...scene, line});
  // A bracket that starts its line is that of a header.
  let outermost = token.opener;
  while (outermost?.opener) outermost = outermost.opener;
  if (outermost && !startsLine(text, outermost)) return yield* suspectsIn(IN_BRACKETS, situation);

  yield* suspectsIn([AFTER_LIST], statement);
  for (const one of [line, lineAbove(text, line) ?? []].flat())
    yield* suspectsIn(STATEMENTS, statementOf(scene, one));
  yield* suspectsIn(FOREIGN_TOKENS, situation);
  yield* suspectsIn(LAST_RESORTS, statement);
  yield* suspectsIn([STRAY_TEXT], situation);
}
