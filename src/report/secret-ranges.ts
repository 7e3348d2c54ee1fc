import type {Path} from '../objects';
import {cached} from '../objects';
import type {Range, SourceDocument, SourceNode} from '../source';
import type {Secrecy, Secrets} from './secrets';
import {Hide} from './secrets';
import {URL_PASSWORD} from '../secret-names';

/** The parts of a file that a code frame must not show. */
export function secretRanges(document: SourceDocument, at: Path, secrets: Secrets): Array<Range> {
  const hidden: Array<Range> = [];
  /** What the parser has explained. All else, such as a comment, is searched as text. */
  const keyStarts = new Set<number>();
  const seen = new Map<SourceNode, Set<Secrecy | number>>();
  // `matched` counts the steps of `at` taken so far, and is -1 off that way.
  const stops = [
    {node: document.root, secrecy: at.length > 0 ? secrets.outside : secrets.root, matched: 0},
  ];
  for (const {node, secrecy, matched} of stops) {
    const isOnTheWay = matched >= 0 && matched < at.length;
    const visits = cached(seen, node, () => new Set());
    if (visits.has(isOnTheWay ? matched : secrecy)) continue;
    visits.add(isOnTheWay ? matched : secrecy);
    const follow = (key: string | number, inner: SourceNode): void => {
      const next = isOnTheWay && String(key) === String(at[matched]) ? matched + 1 : -1;
      stops.push({
        node: inner,
        secrecy: next === at.length ? secrets.root : secrecy.inside(key),
        matched: next,
      });
    };
    if (node.kind === 'group') {
      for (const {name, key, node: inner} of node.entries) {
        keyStarts.add(key.start);
        follow(name, inner);
      }
    } else if (node.kind === 'list') {
      node.items.forEach((item, index) => follow(index, item));
    } else if (isHidden(node, secrecy)) {
      hidden.push(node);
    }
    if (node.kind === 'group' || node.kind === 'list')
      for (const unplaced of node.unplaced ?? []) follow(0, unplaced);
  }
  const assigned = [...assignedSecrets(document.text, secrets)].filter(
    ({keyStart}) => !keyStarts.has(keyStart),
  );
  return [...hidden, ...assigned, ...urlPasswords(document.text)];
}

function isHidden(node: SourceNode, {level}: Secrecy): boolean {
  if (node.kind !== 'scalar') return level !== Hide.nothing;
  return (
    node.value !== null &&
    level >= (typeof node.value === 'string' ? Hide.strings : Hide.everything)
  );
}

/** `name: value` and `name = value` anywhere in the text, where the name is a secret's. */
function* assignedSecrets(text: string, secrets: Secrets): Iterable<Range & {keyStart: number}> {
  for (const match of text.matchAll(
    /(?<![\w$.-])["']?([\w$.-]{1,100})["']?[ \t]{0,20}[:=][ \t]{0,20}(?=[^\s=>])/g,
  )) {
    if (secrets.outside.inside(match[1] as string).level === Hide.nothing) continue;
    const start = match.index + match[0].length;
    const value = /"(?:[^"\\\n]|\\.){0,9999}"|'[^'\n]{0,9999}'|`[^`]{0,9999}`|.{0,9999}/y;
    value.lastIndex = start;
    yield {
      keyStart: match.index,
      start,
      end: start + (value.exec(text) as RegExpExecArray)[0].length,
    };
  }
}

export function urlPasswords(text: string): Array<Range> {
  return Array.from(text.matchAll(URL_PASSWORD), match => ({
    start: match.index + (match[1] as string).length,
    end: match.index + match[0].length,
  }));
}
