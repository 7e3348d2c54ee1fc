import type {Issue} from '../../support/issue';
import type {Range} from '../../support/source';
import type {Settings} from '../../walk/settings';
import {Excerpts} from '../places/excerpts';
import {createIssue, saying} from '../printable';
import {looksLikeSecret, MASK, secretsInText} from '../secrets/names';
import {Hide, Secrets} from '../secrets/secrecy';
import {bold, safeText} from '../text';

interface FileFault {
  file: string;
  /** The file that is at fault, if it is one that `file` imports. */
  imported: string | undefined;
  kind: 'unreadable' | 'syntax' | 'limit';
  message: string;
  offset: number | undefined;
  text: string | undefined;
}

/** The issue of a file that gives no config. `settings` tell which options are secret. */
export function describeFault(
  {file, imported, kind, message, offset: given, text = ''}: FileFault,
  settings: Settings | undefined,
): Issue {
  // A fault at the very end belongs after the last thing typed, not on a blank line below it.
  const offset = given === undefined ? undefined : Math.min(given, text.trimEnd().length);
  const secrets = new Secrets(settings);
  const showsText = offset !== undefined || kind === 'syntax';
  const masks = showsText ? [...suspectRanges(text, offset, secrets), ...secretsInText(text)] : [];
  const reason = safeText(
    withoutQuotes(
      message,
      masks.map(({start, end}) => text.slice(start, end)),
    ),
  );
  const cause = imported
    ? [', because of ', bold(`"${safeText(imported)}"`), ', which it imports']
    : [];
  const sentence = [
    'The file ',
    bold(`"${safeText(file)}"`),
    ' could not be read',
    ...cause,
    '.\n  ',
    reason,
  ];

  const place =
    offset === undefined
      ? {location: {file}}
      : new Excerpts(text, masks).place(imported ?? file, {start: offset, end: offset + 1});
  return createIssue(saying(kind === 'limit' ? 'limit' : 'value', sentence), 'error', [], place);
}

/** Parsers quote the text that they stumble on. */
function withoutQuotes(message: string, hidden: Array<string>): string {
  const words = new Set(hidden.flatMap(text => text.split(/\W+/)).filter(Boolean));
  return words.size === 0
    ? message
    : message.replace(/\w+/g, (word, index: number) => {
        const isQuoted = /["'`!*&]|: $/.test(message.slice(Math.max(0, index - 2), index));
        return words.has(word) && (isQuoted || word.length > 5) ? MASK : word;
      });
}

/** A value that ends on its own line: closed quotes, or a bare word that opens nothing. */
const COMPLETE_VALUE =
  /^["']?\s*[:=]\s*(?:"(?:[^"\\]|\\.)*"|'[^']*'|[^\s"'`[{(|>&!#/][^\s[{(]*),?\s*$/;
const QUOTED_OR_BARE = /"(?:[^"\\\n]|\\.){0,9999}"?|'[^'\n]*'?|[^\s"'{}[\],:=]+/g;

/**
 * A broken file has no structure to go by. So a line is suspect if it names a secret, or comes after
 * one whose value may still be going on, and all but its keys are masked.
 */
function suspectRanges(text: string, offset: number | undefined, secrets: Secrets): Array<Range> {
  const lines = text.split('\n');
  const ranges: Array<Range> = [];
  let isInSecret = secrets.root.level !== Hide.nothing;
  let start = 0;
  for (const [index, line] of lines.entries()) {
    if (start > (offset ?? Infinity)) break;
    // A YAML tag, such as `!secret`, names where a value comes from and not the value.
    const words = [...line.matchAll(/(?<![!\w$-])[\w$-]+/g)];
    const levelOf = ([word]: Array<string>): number => secrets.outside.inside(word as string).level;
    const name = words.find(word => levelOf(word) > Hide.suspects);
    if (name || isInSecret) ranges.push(...valuesIn(line, start));
    else if (words.some(levelOf))
      ranges.push(
        ...valuesIn(line, start).filter(({start: from, end}) =>
          looksLikeSecret(text.slice(from, end).replace(/^["']|["']$/g, '')),
        ),
      );
    if (name) {
      const next = lines.slice(index + 1, index + 100).find(other => other.trim() !== '') ?? '';
      isInSecret ||=
        !COMPLETE_VALUE.test(line.slice(name.index + name[0].length)) ||
        next.search(/\S/) > line.search(/\S/);
    }
    start += line.length + 1;
  }
  return ranges;
}

function valuesIn(line: string, lineStart: number): Array<Range> {
  let hasKey = false;
  return [...line.matchAll(QUOTED_OR_BARE)].flatMap(({0: token, index}) => {
    const end = index + token.length;
    const isQuoted = /^["']/.test(token);
    const opensEntry =
      /^(?:\s|- )*$/.test(line.slice(0, Math.min(index, 200))) ||
      (isQuoted && /[{,]\s*$/.test(line.slice(Math.max(0, index - 20), index)));
    const isKey =
      opensEntry &&
      (isQuoted ? /^\s*[:=]/ : /^(?::(?:\s|$)|\s*=\s*["'[{]|\s+=\s)/).test(
        line.slice(end, end + 20),
      );
    const isTag =
      /^!(?:[a-z_]+|[A-Z][a-z]+)$/.test(token) && /^ +[^\s#]/.test(line.slice(end, end + 20));
    const isMarkup = isTag || (!hasKey && token === '-' && opensEntry);
    hasKey ||= isKey;
    return isKey || isMarkup ? [] : [{start: lineStart + index, end: lineStart + end}];
  });
}
