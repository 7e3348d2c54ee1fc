import {type Suspect, suspect} from '../../mistakes/search';
import {unpairedQuoteSuspects} from '../../mistakes/strings';
import {edit, editsOf, insertion, type Line, withoutComment} from '../../text/lines';
import {quoted} from '../../text/write';

// Mistakes in the name or the value of one line of YAML.

export const KEY = String.raw`(?:[\w$.@/-]+|"[^"]*"|'[^']*')`;
export const LEAD = String.raw`^[ \t]*(?:- +)*`;
/** What comes before a line's value: its dashes, or its key. */
const HEAD = new RegExp(String.raw`${LEAD}(?:(?:${KEY}|<<|\w[\w ]*) *: +)?`);

const MEANINGS: Record<string, string> = {
  '*': 'an alias',
  '&': 'an anchor',
  '!': 'a tag',
  '{': 'a map',
  '[': 'a list',
  '|': 'a block of text',
  '>': 'a block of text',
};

export function* valueSuspects(
  text: string,
  line: Line,
  offset: number,
  message: string,
): Iterable<Suspect> {
  const head = HEAD.exec(line.text)?.[0] ?? '';
  if (/^\s*(?:@|$)/.test(head)) yield* keySuspects(text, line);
  if (head.trim() === '') return;
  const start = line.start + head.length;
  const rest = line.text.slice(head.length);
  const value = (/^["']/.test(rest) ? withoutComment(rest) : rest.replace(/\s+#.*/, '')).trimEnd();
  const range = {start, end: start + value.length};
  const inQuotes = edit(
    start,
    range.end,
    /["\\]/.test(value) ? `'${value.replaceAll("'", "''")}'` : quoted(value),
  );
  const first = value.charAt(0);

  if (first === '"' || first === "'") {
    const inside = value.slice(1, -1);
    if (
      value.length > 1 &&
      value.endsWith(first) &&
      inside.includes(first) &&
      !/["'],? +["']/.test(inside)
    ) {
      const mended =
        first === '"' ? `"${inside.replace(/\\?"/g, '\\"')}"` : `'${inside.replace(/''?/g, "''")}'`;
      yield suspect(
        'A quote inside a text ends it',
        first === '"' ? 'Put a backslash before it' : 'Double it',
        edit(start, range.end, mended),
      );
    }
    if (!value.slice(1).includes(first)) {
      const isMismatched = /.["'“”’]$/.test(value);
      const closer = isMismatched
        ? edit(range.end - 1, range.end, first)
        : insertion(range.end, first);
      const cause = isMismatched
        ? 'The quotes around this text are not of one kind'
        : 'The quote on this line is not closed';
      yield suspect(cause, 'Close it', closer, {range, isOpen: !isMismatched && / #/.test(rest)});
    } else if (
      /^(?:"[^"]*"|'[^']*')(?:, *(?:"[^"]*"|'[^']*'))+$/.test(value) &&
      head.includes(':')
    ) {
      yield suspect(
        'A list on one line goes in square brackets',
        'Write',
        edit(start, range.end, `[${value}]`),
      );
    } else if (/^(?:"[^"]*"|'[^']*') *[^\s:]/.test(value)) {
      yield suspect(
        'Text goes on after its closing quote',
        'If the quotes are part of it, put all of it in quotes',
        inQuotes,
        {isGuess: true},
      );
    }
    return;
  }

  if (first === '[' || first === '{') {
    const closer = first === '[' ? ']' : '}';
    const items = editsOf(
      text,
      range,
      /(?<=[[,] *)[*!@`%][^\s,\]]*[^\w\s,\]][^\s,\]]*|(?<=[[,] *)@\w+/g,
      quoted,
    );
    if (items.length > 0)
      yield suspect(
        `Text that starts with ${text[items[0]?.start ?? 0]} needs quotes`,
        'Put it in quotes',
        items,
      );
    yield* unpairedQuoteSuspects(text, line, line.text.slice(0, range.end - line.start), `"'`);
    if (value.split(first).length > value.split(closer).length) {
      const isMismatched =
        /[\]})]$/.test(value) && !value.endsWith(closer) && !/[[{(]/.test(value.slice(1));
      const mended = edit(range.end - Number(isMismatched), range.end, closer);
      if (value.length > 1)
        yield suspect(`The ${first} on this line has no ${closer}`, 'Add it', mended, {range});
      return;
    }
    if (value.split(first).length < value.split(closer).length)
      return yield suspect(
        `This ${closer} closes nothing`,
        'Remove it',
        edit(range.end - 1, range.end, ''),
      );
    if (/,\s*,/.test(value))
      yield suspect(
        'There is a comma too many',
        'Remove it',
        editsOf(text, range, /(?<=,)\s*,/g, ''),
      );
    if (
      value.endsWith(closer) &&
      !value.startsWith('{{') &&
      value.indexOf(closer) === value.length - 1
    )
      return;
  }
  // These are more likely a real alias, tag or block than text.
  const isThere = offset >= start && offset <= range.end;
  if (/^\*[\w-]+$/.test(value) && isThere && message.includes('no anchor'))
    yield {
      cause: 'This alias has no anchor of its name above it',
      advice: 'Check its spelling. If it is text that starts with *, put it in quotes',
      range,
    };
  if (
    /^!+[\w:.-]+(?: |$)/.test(value) &&
    message.startsWith('The tag') &&
    !/^![\w-]*\.[\w.]+$/.test(value) &&
    isThere
  )
    yield {
      cause: message.slice(0, -1),
      advice: 'Write the value itself. If it is text that starts with !, put it in quotes',
      range,
    };
  if (/^[|>][+-]? +[a-z]/i.test(value))
    yield suspect(
      `After ${first}, the text starts on the next line`,
      'Move it down, and indent it',
      inQuotes,
      {isOpen: true},
    );
  if (/^- /.test(value) && head.includes(':'))
    yield suspect(
      "A list can't start on the line of its name",
      'Move the dash to the next line, and indent it',
      inQuotes,
      {isOpen: true},
    );
  if (/^(?:[*!@`%{[\]}&>|,]|[-?:]$)/.test(value) && !/^[&!][\w!-]+ |^[|>][+-]?$/.test(value)) {
    const meaning = MEANINGS[first] ? `, or YAML takes it for ${MEANINGS[first]}` : '';
    yield suspect(
      `Text that starts with ${first} needs quotes${meaning}`,
      /^`.*`$/.test(value) ? 'Put it in quotes: a backtick is none' : 'Put it in quotes',
      inQuotes,
      {isOpen: /^`.*`$/.test(value), assumes: range},
    );
  } else if (/:(?: |$)/.test(value) && head.includes(':')) {
    // `db: host: x` and `host: x port: 1` are options that share a line.
    const isOpen =
      /^[a-z_][\w-]*: \S+$|^(?:\d+|true|false),? +[\w-]+: |^\S+ +[a-z_][\w-]*: (?:\d+|true|false)$/.test(
        value,
      );
    const advice = isOpen
      ? 'Put text in quotes, or each option on its own line'
      : 'Put it in quotes';
    yield suspect('Text with a colon and a space in it needs quotes', advice, inQuotes, {
      isOpen,
      assumes: range,
    });
  }
}

function* keySuspects(text: string, line: Line): Iterable<Suspect> {
  const edits = editsOf(
    text,
    line,
    /(?<=^ *)[*!@`%][^\s:]*[^\w\s:][^\s:]*(?=:(?: |$))|(?<=^ *)[@*]\w*(?=:(?: |$))/g,
    quoted,
  );
  if (edits.length > 0)
    yield suspect(
      `A name that starts with ${text[edits[0]?.start ?? 0]} needs quotes`,
      'Put it in quotes',
      edits,
    );
  yield* unpairedQuoteSuspects(text, line, withoutComment(line.text), `"'`);
}
