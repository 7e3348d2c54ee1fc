import {bareValueSuspects} from '../../mistakes/bare-values';
import {oddCharactersIn, oddSuspect} from '../../mistakes/characters';
import {otherFormat} from '../../mistakes/pasted';
import {punctuationSuspects} from '../../mistakes/punctuation';
import {type Suspect, suspect} from '../../mistakes/search';
import {situationAt} from '../../mistakes/situation';
import {backslashSuspects, unpairedQuoteSuspects} from '../../mistakes/strings';
import type {Edit} from '../../support/source';
import {edit, editsOf, type Line, lineAbove, lineAt, withoutComment} from '../../text/lines';
import {quoted} from '../../text/write';

export function* tomlSuspects(text: string, stumbled: number, message: string): Iterable<Suspect> {
  // The parser may notice only at the line break, or at the end of the file.
  const offset = text.slice(0, stumbled + 1).trimEnd().length - 1;
  const line = lineAt(text, Math.max(offset, 0));
  const code = withoutComment(line.text).trimEnd();
  const start = line.start + line.indent;
  if (message.startsWith('Duplicate')) {
    if (/^\s*\[[^[]/.test(code))
      yield {
        cause: 'Duplicate key: this table is already defined above',
        advice: 'Put its options there, or use [[ ]] for a list of tables',
        range: {start, end: line.end},
      };
    return;
  }
  if (/^\s*\{/.test(text.slice(0, 100))) yield otherFormat('JSON', 'TOML', line);

  const situation = situationAt('TOML', text, stumbled);
  const [outermost] = situation.open;
  const isInHeader =
    outermost &&
    lineAt(text, outermost.start).indent === outermost.start - lineAt(text, outermost.start).start;
  const colons =
    situation.open.at(-1)?.text === '{'
      ? editsOf(text, line, /(?<=[{,] *(?:[\w-]+|"[^"]*")) *: */g, ' = ')
      : [];
  if (colons.length > 0) yield suspect('TOML takes = after a name, not a colon', 'Write', colons);
  if (outermost && !isInHeader) return yield* punctuationSuspects('TOML', text, situation);

  const above = lineAbove(text, line);
  for (const one of above ? [line, above] : [line]) yield* lineSuspects(text, one);
  yield* punctuationSuspects('TOML', text, {...situation, open: [], expects: 'value'});
  yield* backslashSuspects(text, line, true);
  yield* unpairedQuoteSuspects(text, line, code, `"'`);
  const pair = /^\s*[\w."'-]+\s*=\s*/.exec(code)?.[0];
  if (/^\s*[\w.-]+$/.test(code))
    yield {
      cause: 'This name has no value',
      advice: 'Add = and its value, or put it in [ ] if it names a table',
      range: {start, end: line.end},
    };
  if (pair && /^(?:"[^"]*"|[\w.]+),? +[\w-]+ *= *\S/.test(code.slice(pair.length)))
    yield {
      cause: 'Two options share this line',
      advice: 'Put each on its own line',
      range: {start, end: line.end},
    };
  if (pair && !/^["'[{]/.test(code.slice(pair.length)))
    yield* bareValueSuspects('TOML', text, line.start + pair.length, false);
  if (/^\s*(?:- |[\w-]+:$)/.test(code)) yield otherFormat('YAML', 'TOML', line);
}

function* lineSuspects(text: string, line: Line): Iterable<Suspect> {
  const code = withoutComment(line.text.slice(0, 5000)).trimEnd();
  const range = {start: line.start, end: line.start + code.length};
  const mend = (
    cause: string,
    advice: string,
    pattern: RegExp,
    to: string | ((match: string) => string),
    more?: Partial<Suspect>,
  ): Array<Suspect> => {
    const edits = editsOf(text, range, pattern, to).slice(0, 1);
    return edits.length > 0 ? [suspect(cause, advice, edits, more)] : [];
  };
  const head = /^[^"'“‘=＝]*[=＝]?\s*/.exec(line.text)?.[0] ?? '';
  yield* oddSuspect(oddCharactersIn(text, {start: line.start, end: line.start + head.length}));
  yield* mend(
    'In TOML a comment starts with #',
    'Write',
    /(?<=^\s*)(?:\/\/|;+|\/\*(?=.*\*\/$))|(?<=["'\]}\de] +)(?:\/\/|;(?= *\w))(?=[^"']*$)/g,
    '#',
  );
  yield* mend(
    'TOML takes = after a name, not a colon',
    'Write',
    /(?<=^\s*(?:[\w.-]+|"[^"]*"))\s*:(?!=)\s*(?=\S)/g,
    ' = ',
  );
  yield* mend(
    'TOML takes a single = after a name',
    'Write',
    /(?<=^\s*[\w.-]+\s*)(?::=|==|=>)/g,
    '=',
  );
  yield* mend(
    'A line of TOML ends with its value',
    'Remove what follows it',
    /(?<==.*["'\]}]|= *(?:[\d._]+|true|false))\s*[,;]$/g,
    '',
  );
  yield* mend(
    'A list goes in square brackets',
    'Write',
    /(?<== *)"[^"]*"(?:, *"[^"]*")+$/g,
    list => `[${list}]`,
  );
  yield* mend(
    'A quote inside a text ends it',
    'Write',
    /(?<== *)(?:'[^'"\\]*\w'\w[^"\\]*'|"[^"\\=]*"\w[^"\\=]*"[^"\\=]*")$/g,
    typed => quoted(typed.slice(1, -1)),
  );
  yield* mend('TOML has no export', 'Remove the word', /(?<=^\s*)export +(?=\w+ *=)/g, '');
  yield* mend(
    'A name with a space or a symbol needs quotes',
    'Add them',
    /(?<=^\s*)(?=[\w-]*[^\w\s.=-]|[\w-]+ +\w)[^\s"'=[#][^"'=]*?(?=\s*=)/g,
    quoted,
  );
  yield* mend(
    'An = is missing after this name',
    'Add it',
    /(?<=^\s*[\w.-]+) +(?=["'[\d]|true$|false$)(?!.*=)/g,
    ' = ',
  );
  const header = /^\s*(\[*)([^[\]=]+?)(\]*)$/.exec(code);
  const brackets = Math.max(header?.[1]?.length ?? 0, header?.[3]?.length ?? 0);
  if (header && brackets > 0) {
    const rewritten = (name: string): Edit =>
      edit(line.start + line.indent, range.end, '['.repeat(brackets) + name + ']'.repeat(brackets));
    const name = header[2] as string;
    if (header[1]?.length !== header[3]?.length)
      yield suspect("A bracket of this table's header is missing", 'Write', rewritten(name));
    if (!/["'.]/.test(name))
      yield suspect(
        'A name with a space or a symbol needs quotes',
        'Add them, or use a dot to nest it',
        rewritten(quoted(name)),
        {isOpen: true},
      );
  }
  if (
    /^\s*[\w.-]+\s*=$/.test(code) &&
    line.text
      .slice(code.length)
      .trimStart()
      .match(/^#[\da-f]{3,8}\s*$/i)
  )
    yield suspect(
      'A # starts a comment, so the value is missing',
      'Put it in quotes',
      editsOf(text, line, /#\w+/g, quoted),
    );
}
