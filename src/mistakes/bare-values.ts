import {slippedBoolean} from '../suggest/booleans';
import {hasOwn} from '../support/objects';
import type {Edit, FormatName, Range} from '../support/source';
import {readBoolean} from '../support/values';
import {edit, lineAt} from '../text/lines';
import {quoted} from '../text/write';
import {type Suspect, suspect} from './search';

const WORDS: Record<string, string> = {
  true: 'true',
  false: 'false',
  null: 'null',
  none: 'null',
  nil: 'null',
};

/** What stands where a value should, and is none. It is the same in JSON, JSON5 and TOML. */
export function* bareValueSuspects(
  format: FormatName,
  text: string,
  start: number,
  isInBrackets: boolean,
): Iterable<Suspect> {
  const rest = text.slice(start, Math.min(lineAt(text, start).end, start + 5000));
  const until = isInBrackets
    ? /\s*(?:[,\]]|(?<!\$\{\w+)\}|\s(?:\/\/|#\s)|;?$)/
    : /\s+(?:#|\/\/)|[,;]?\s*$/;
  const typed = rest.slice(0, rest.search(until));
  const range = {start, end: start + Math.max(typed.length, 1)};
  const replaced = (to: string): Edit => edit(start, start + typed.length, to);
  const word = hasOwn(WORDS, typed.toLowerCase()) ? WORDS[typed.toLowerCase()] : undefined;
  const slip = slippedBoolean(typed);
  const number = Number(typed.replace(/(?<=\d)_(?=\d)/g, ''));

  if (typed === '') {
    yield {cause: 'A value is missing here', advice: 'Give one, or remove the option', range};
  } else if (format === 'TOML' && (word === 'null' || typed === 'undefined')) {
    yield {cause: 'TOML has no null', advice: 'Leave the option out', range};
  } else if (word) {
    const cause = `${format} spells it ${word}${typed.toLowerCase() === word ? ', in lower case' : ''}`;
    yield suspect(cause, `Write ${word}`, replaced(word));
  } else if (slip !== undefined) {
    yield suspect(
      'This is no value, and text needs quotes',
      `If you mean ${slip}, write`,
      replaced(String(slip)),
      {isGuess: true, assumes: range},
    );
  } else if (/^[-+]?(?:NaN|Infinity|undefined)$/.test(typed)) {
    yield {
      cause: `${format} has no ${typed}`,
      advice: 'Give a value, or leave the option out',
      range,
    };
  } else if (/^-?0\d+$/.test(typed)) {
    yield {
      cause: 'A number may not start with a zero',
      advice: 'Remove the zero, or put the digits in quotes to keep it',
      range,
    };
  } else if (/^-?\d+,\d+$/.test(typed)) {
    yield commaInNumber(range);
  } else if (Number.isFinite(number) && Math.abs(number) <= Number.MAX_SAFE_INTEGER) {
    yield suspect(
      `${format} does not take a number in this form`,
      'Write it in plain digits',
      replaced(String(number)),
    );
  } else if (/^(?:\$\{|\$[A-Z_]|\{\{|<%|%\w+%$)/.test(rest)) {
    yield {
      cause: 'This placeholder was not filled in',
      advice: 'Put its value here, or put it in quotes if it is meant as text',
      range,
    };
  } else if (
    /^(?:process\.env|function\b|new |[\w.]*\(|\/.*[\\^$].*\/[a-z]*$|[\d_.]+ *[*+/] *\d[\d_. *+/]*$)|=>/.test(
      typed,
    ) &&
    !/^\d+\/\d+\/\d+$/.test(typed)
  ) {
    const tuple = /^\(([^()]*)\)/.exec(rest);
    if (tuple)
      yield suspect(
        'A list goes in square brackets',
        'Write',
        edit(start, start + tuple[0].length, `[${tuple[1]}]`),
      );
    yield {
      cause: `${format} holds only data, and this is code`,
      advice: 'Write the value itself',
      range,
    };
  } else if (/^(?:yes|no|on|off)$/i.test(typed)) {
    // In quotes it is right as text, and a switch's check then says true or false.
    const advice = `Write ${readBoolean(typed)}, or put it in quotes if it is text`;
    yield suspect(`${format} has only true and false`, advice, replaced(quoted(typed)), {
      isComplete: true,
    });
  } else if (!/^["'`]|["`]$/.test(typed)) {
    yield suspect('Text needs quotes', 'Put it in quotes', replaced(quoted(typed)), {
      isOpen: isInBrackets && /[:=]\s|"/.test(typed),
      assumes: range,
    });
  }
}

export function commaInNumber(range: Range): Suspect {
  return {
    cause: 'A number has no comma in it',
    advice: 'Use a point for decimals, and nothing between thousands',
    range,
  };
}
