import type {Edit, FormatName, Range} from '../support/source';
import {edit, insertion, type Line, lineAt} from '../text/lines';
import {type Suspect, suspect} from './search';
import {type Situation, type Token, tokensOf} from './situation';

const closerOf = ({text}: Token): string => (text === '{' ? '}' : ']');

function unclosed(opener: Token): Suspect {
  return {
    cause: `The ${opener.text} on this line has no ${closerOf(opener)}`,
    advice: `Add the ${closerOf(opener)} where it ends`,
    range: opener,
  };
}

/** The edit that closes a bracket after a token: on the same line if it opened there, and otherwise below. */
function closing(text: string, opener: Token, last: Token): Edit {
  const line = lineAt(text, opener.start);
  if (last.start <= line.end)
    return insertion(last.text === ',' ? last.start : last.end, closerOf(opener));
  const closer = `\n${line.text.slice(0, line.indent)}${closerOf(opener)}`;
  return last.text === ',' ? insertion(last.start, closer) : insertion(last.end, closer);
}

export function closedAfter(text: string, opener: Token, last: Token): Suspect {
  const isComplete = lineAt(text, opener.start).end < last.start;
  return {...unclosed(opener), ways: [{edits: [closing(text, opener, last)]}], isComplete};
}

/** Where the brackets of a file don't add up, its indentation shows the first that is missing. */
export function* unbalancedSuspects(
  format: FormatName,
  text: string,
  {token: stumbled}: Situation,
): Iterable<Suspect> {
  const tokens = [...tokensOf(format, text)];
  const count = (bracket: string): number => tokens.filter(token => token.text === bracket).length;
  const [braces, squares] = [count('{') - count('}'), count('[') - count(']')];
  if (Math.abs(braces) + Math.abs(squares) !== 1) return;
  const bracket = braces === 0 ? '[' : '{';
  const open: Array<{opener: Token; line: Line}> = [];
  let line: Line | undefined;
  for (const [index, token] of tokens.entries()) {
    const [last, above] = [tokens[index - 1] as Token, line];
    if (token.start > stumbled.start) return;
    if (!line || token.start > line.end) line = lineAt(text, token.start);
    const inner = open.at(-1);
    const opens = /^[{[]$/.test(last?.text ?? '');
    if (above && line !== above && braces + squares < 0 && !opens && line.indent > above.indent) {
      const cause = `The ${bracket} that opens what is indented below is missing`;
      return yield suspect(cause, 'Add it', insertion(last.end, ` ${bracket}`));
    }
    if (
      above &&
      line !== above &&
      braces + squares > 0 &&
      inner?.opener.text === bracket &&
      !opens
    ) {
      // With just its comma left on the line, there is no doubt where the bracket was.
      if (last.text === ',' && above.text.trim() === ',' && above.indent === inner.line.indent)
        return yield suspect(
          `The ${closerOf(inner.opener)} is missing on this line`,
          'Add it',
          insertion(last.start, closerOf(inner.opener)),
        );
    }
    if (token.text === '{' || token.text === '[') open.push({opener: token, line});
    else if (token.text === '}' || token.text === ']') open.pop();
  }
}

/** A bracket that is missing, surplus or of the wrong kind. The indentation tells which one. */
export function* bracketSuspects(
  text: string,
  {token, before, open, pairs, expects}: Situation,
): Iterable<Suspect> {
  const opener = open.at(-1);
  const last = before.at(-1);
  if (!last) return;
  const indentAt = ({start}: Range): number => lineAt(text, start).indent;
  const startsLine = ({start}: Range): boolean =>
    /(?:^|\n)[ \t]*$/.test(text.slice(Math.max(0, start - 200), start));
  const isCloser = token.text === '}' || token.text === ']';

  if (opener && (token.text === '' || (isCloser && token.text !== closerOf(opener)))) {
    // A closer that is indented less than its opener was meant for an outer one.
    const [robbed, closer] =
      pairs.find(([one, other]) => startsLine(other) && indentAt(other) < indentAt(one)) ?? [];
    if (robbed && closer) {
      const inside = before.filter(({start}) => start > robbed.start && start < closer.start);
      const isOpen = inside.some(one => startsLine(one) && indentAt(one) <= indentAt(robbed));
      yield isOpen ? unclosed(robbed) : closedAfter(text, robbed, inside.at(-1) ?? robbed);
    }
    if (isCloser) {
      const ways = [
        {...unclosed(opener), edits: [closing(text, opener, last)]},
        {
          edits: [edit(token.start, token.end, closerOf(opener))],
          advice: `Write ${closerOf(opener)} in its place`,
        },
        {
          edits: [edit(token.start, token.end, '')],
          cause: `This ${token.text} closes nothing`,
          advice: 'Remove it',
        },
      ];
      yield {
        cause: `This ${token.text} does not match the ${opener.text} before it`,
        range: token,
        ways,
      };
    } else if (expects === 'comma' && open.length === 1) {
      // On one line, an inner bracket may be the one that was left open.
      const isOneLine = !text.slice(opener.start, last.end).includes('\n');
      yield {
        ...closedAfter(text, opener, last),
        isOpen: isOneLine && pairs.some(([one]) => one.text === opener.text),
      };
    }
    if (token.text === '' && (open.length > 1 || expects !== 'comma'))
      yield {
        cause: `The file ends while the ${opener.text} on this line is still open`,
        advice: 'Add what is missing: it may have been cut short',
        range: opener,
      };
    yield unclosed(opener);
  }

  if (expects === 'end' && token.text !== '') {
    const rest = text.slice(token.start).trimEnd();
    const early = pairs.find(
      ([one, other]) => startsLine(other) && indentAt(other) > indentAt(one),
    )?.[1];
    const surplus = early ?? (isCloser ? token : undefined);
    if (/^[;,]$/.test(rest) && /^[\]}]$/.test(last.text))
      yield suspect(
        `Nothing may follow the last ${last.text}`,
        `Remove the ${rest === ';' ? 'semicolon' : 'comma'}`,
        edit(token.start, token.end, ''),
      );
    if (surplus && rest === token.text && isCloser) {
      const from = startsLine(surplus) ? lineAt(text, surplus.start).start - 1 : surplus.start;
      yield suspect(
        `This ${surplus.text} closes nothing`,
        'Remove it',
        edit(from, surplus.end, ''),
        {range: surplus, isComplete: true},
      );
    }
    if (token.text === '{')
      yield {
        cause: 'A second config starts here',
        advice: 'Put its options into the first',
        range: token,
      };
    if (/^[,"]/.test(rest) && last.text === '}')
      yield {
        cause: 'This } ends the config, but more follows',
        advice: 'Remove it, or add the { that it belongs to',
        range: early ?? last,
      };
  }
}
