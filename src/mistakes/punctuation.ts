import type {Edit, FormatName} from '../support/source';
import {edit, editsOf, insertion, lineAt, withoutComment} from '../text/lines';
import {quoted} from '../text/write';
import {bareValueSuspects, commaInNumber} from './bare-values';
import {bracketSuspects, closedAfter, unbalancedSuspects} from './brackets';
import {oddCharacter, oddCharactersIn, oddSuspect} from './characters';
import {type Suspect, suspect} from './search';
import type {Situation, Token} from './situation';
import {backslashSuspects, unpairedQuoteSuspects} from './strings';

/** Mistakes between brackets: in JSON and JSON5, in JavaScript's literals, in TOML's arrays and inline tables. */
export function* punctuationSuspects(
  format: FormatName,
  text: string,
  situation: Situation,
): Iterable<Suspect> {
  const {token, before, open, expects} = situation;
  const last = before.at(-1);
  const opener = open.at(-1);
  const line = lineAt(text, token.start);
  const rest = text.slice(token.start, Math.min(line.end, token.start + 5000));
  const replaced = (length: number, to: string): Edit =>
    edit(token.start, token.start + length, to);
  const [assign, comment] = format === 'TOML' ? ['=', '#'] : [':', '//'];
  const isLineStart = token.start === line.start + line.indent;

  // Each of these may be text inside a string, so only those outside are mended.
  const curly =
    /^([“”„‟«»″‘’‚´`'])((?:(?![“”«»″]).)*?)[“”„«»″‘’´`'"](?=\s*(?:[,:=\]}：，]|\/\/|#|$))/.exec(
      rest,
    );
  const odd = oddCharacter(rest.charAt(0));
  if (curly && (odd || format === 'JSON' || (curly[1] === '`' && format !== 'JavaScript'))) {
    const inside = (curly[2] as string).replace(/\\.|"/g, one =>
      one === '"' ? '\\"' : one === "\\'" ? "'" : one,
    );
    const cause = odd ? `This line has ${odd.name}` : `${format} takes double quotes`;
    yield suspect(
      cause,
      odd ? 'Use straight quotes' : 'Use them',
      replaced(curly[0].length, `"${inside}"`),
    );
  }
  if (!/^["']/.test(token.text)) {
    const odds = oddCharactersIn(text, token);
    const quote = odds.findIndex(({meant}) => /["']/.test(meant));
    yield* oddSuspect(
      odds.slice(0, quote < 0 ? undefined : quote).filter(({meant}) => !/[a-z]/i.test(meant)),
    );
  }

  const foreign =
    /^(?:#+(?=\s|$)|\/\/|<!--|--(?= ))/.exec(rest)?.[0] ??
    (isLineStart ? /^(?:#+|;+(?= *\w)|\/(?= ))/.exec(rest)?.[0] : undefined);
  // JavaScript's parser takes the # for the start of a name, and stumbles after it.
  if (format === 'JavaScript' && !isLineStart && /^\s*# /.test(line.text))
    yield suspect(
      'In JavaScript a comment starts with //, not #',
      'Write',
      editsOf(text, line, /(?<=^\s*)#/g, '//'),
    );
  if (foreign && foreign !== comment)
    yield suspect(
      `In ${format} a comment starts with ${comment}, not ${foreign}`,
      'Write',
      replaced(foreign.length, comment),
    );
  if (rest.startsWith('/*') && format !== 'TOML')
    yield {cause: 'This comment is not closed', advice: 'End it with */', range: token};
  if (/^\+\s/.test(rest) && token.start === line.start)
    yield suspect("A diff's + was pasted along", 'Remove it', replaced(1, ''));

  if (last) {
    const lastLine = lineAt(text, last.start);
    const inner = /^(\s*(?:"[^"]*"\s*[:=]|[\w.-]+\s*=)\s*")(.*)"\s*,?\s*$/.exec(
      lastLine.text.slice(0, 5000),
    );
    if (
      inner &&
      last.end === token.start &&
      last.text.endsWith('"') &&
      !/"\s*[,:]\s*"|^"|\\"/.test(inner[2] as string)
    ) {
      const start = lastLine.start + (inner[1] as string).length;
      const edits = editsOf(text, {start, end: start + (inner[2] as string).length}, /"/g, '\\"');
      if (edits.length > 0 && edits.length % 2 === 0)
        yield suspect('A quote inside a text ends it', 'Put a backslash before each', edits);
    }
  }
  yield* backslashSuspects(text, line, format === 'TOML');
  const code = format === 'TOML' ? withoutComment(line.text) : line.text.replace(/\s\/\/\s.*/, '');
  yield* unpairedQuoteSuspects(text, line, code, format === 'JSON' ? '"' : `"'`);
  if (format !== 'TOML') yield* unbalancedSuspects(format, text, situation);
  yield* bracketSuspects(text, situation);
  if (!last || !opener) return;

  const name = /^([^\s"'{}[\],:=][^"'{}[\],:=]*?)\s*[:=]/.exec(rest)?.[1];
  if (token.text === ',' && /^[,[{]$/.test(last.text)) {
    yield suspect('There is a comma too many', 'Remove it', replaced(1, ''));
  } else if (
    expects === 'name' &&
    /^\d/.test(rest) &&
    /\d,$/.test(text.slice(token.start - 2, token.start))
  ) {
    yield commaInNumber({start: token.start - 1, end: token.start});
  } else if (expects === 'name' && name) {
    yield suspect(
      `In ${format} ${format === 'JSON' ? 'a' : 'this'} name needs double quotes`,
      'Add them',
      replaced(name.length, quoted(name)),
    );
  } else if (expects === 'name' && /^[{[]/.test(rest)) {
    yield {
      cause: 'Inside { } every value needs a name',
      advice: 'Name it, or use [ ] for a list',
      range: token,
    };
  } else if (expects === 'colon') {
    const wrong = /^(?:=>|->|:=|[=:;])/.exec(rest)?.[0];
    const isPartOfName = last.end === token.start && !wrong;
    const bare = /^[^\s"'][^"':=]*/.exec(text.slice(last.start, line.end))?.[0].trimEnd();
    if (bare && bare !== last.text)
      yield suspect(
        'This name needs quotes',
        'Add them',
        edit(last.start, last.start + bare.length, quoted(bare)),
      );
    if (wrong)
      yield suspect(
        `${format} takes ${assign === ':' ? 'a colon' : '='} after a name, not ${wrong}`,
        'Write',
        edit(assign === ':' ? last.end : token.start, token.start + wrong.length, assign),
      );
    else if (/^[,}]/.test(rest))
      yield {
        cause: 'This name has no value',
        advice: `Add ${assign} and its value, or use [ ] for a list`,
        range: last,
      };
    else if (!isPartOfName || /^["'[{]/.test(rest))
      yield suspect(
        `${assign === ':' ? 'A colon' : 'An ='} is missing after this name`,
        'Add it',
        insertion(last.end, assign === ':' ? ':' : ' ='),
      );
  } else if (expects === 'value') {
    if (token.text === last.text && token.text === assign)
      yield suspect(`The ${assign} is typed twice`, 'Remove one', replaced(1, ''));
    if (opener.text === '[' && name && isLineStart) yield closedAfter(text, opener, last);
    if (format !== 'JavaScript') yield* bareValueSuspects(format, text, token.start, true);
  } else if (expects === 'comma') {
    yield* afterValueSuspects(format, text, situation, opener, last);
  }
}

function* afterValueSuspects(
  format: FormatName,
  text: string,
  {token, before}: Situation,
  opener: Token,
  last: Token,
): Iterable<Suspect> {
  const earlier = before.at(-2) as Token;
  const isSameLine = !text.slice(last.end, token.start).includes('\n');
  if (token.text === ';' || token.text === '.') {
    const isLast = /^\s*[\]}]/.test(text.slice(token.end, token.end + 1000));
    yield suspect(
      `Options are separated by commas, not by ${token.text}`,
      isLast ? 'Remove it' : 'Use a comma',
      edit(token.start, token.end, isLast ? '' : ','),
    );
  } else if (
    token.text === ':' &&
    (last.text.startsWith('"') ||
      (/^[a-z_$]/i.test(last.text) && text.slice(earlier.end, last.start).includes('\n')))
  ) {
    // What was taken for a value is a name.
    if (opener.text === '[' && earlier !== opener) yield closedAfter(text, opener, earlier);
    if (earlier.text === ':' && text.split('}').length > text.split('{').length)
      yield suspect(
        'The { that opens this group is missing',
        'Add it',
        insertion(earlier.end, ' {'),
      );
    if (earlier.text === ':')
      yield {
        cause: 'A value is missing after this name',
        advice: 'Give one, or put the options below in { }',
        range: earlier,
      };
    if (opener.text === '[')
      yield {
        cause: 'A list in [ ] holds values with no names',
        advice: 'Put named options in { }',
        range: opener,
      };
  } else if (
    isSameLine &&
    /^[+*/-]/.test(token.text) &&
    last.end < token.start &&
    !/^-\d/.test(token.text)
  ) {
    if (format !== 'JavaScript')
      yield {
        cause: `${format} holds only data, and can't work anything out`,
        advice: 'Write the result',
        range: token,
      };
  } else if (
    isSameLine &&
    /^[\w.-]/.test(last.text) &&
    /^[\w:%]/.test(token.text) &&
    !(opener.text === '[' && /^\d+$/.test(token.text))
  ) {
    if (format !== 'JavaScript') yield* bareValueSuspects(format, text, last.start, true);
  } else {
    const isPair =
      format === 'TOML' &&
      !isSameLine &&
      /^(?:[\w."-]+\s*=|\[+[\w.-]+\]+\s*$)/.test(lineAt(text, token.start).text.trim());
    if (isPair && opener.text === '[') yield closedAfter(text, opener, last);
    const cause = `A comma is missing ${isSameLine ? 'here' : 'at the end of this line'}`;
    yield suspect(cause, 'Add it', insertion(last.end, ','));
  }
}
