import type {Range} from '../../support/source';
import {looksLikeSecret, secretsInText} from './names';
import {Hide, type Secrets} from './secrecy';

/** A value that ends on its own line: closed quotes, or a bare word that opens nothing. */
const COMPLETE_VALUE =
  /^["']?\s*[:=]\s*(?:"(?:[^"\\]|\\.)*"|'[^']*'|[^\s"'`[{(|>&!#/][^\s[{(]*),?\s*$/;
const QUOTED_OR_BARE = /"(?:[^"\\\n]|\\.){0,9999}"?|'[^'\n]*'?|[^\s"'{}[\],:=]+/g;

/**
 * A broken file has no structure to go by. So a line is suspect if it names a secret, or comes after
 * one whose value may still be going on, and all but its keys are masked.
 */
export function brokenRanges(text: string, secrets: Secrets): Array<Range> {
  const lines = text.split('\n');
  const ranges: Array<Range> = [];
  let isInSecret = secrets.root.level !== Hide.nothing;
  let start = 0;
  for (const [index, line] of lines.entries()) {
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
  return [...ranges, ...secretsInText(text)];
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
