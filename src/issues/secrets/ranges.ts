import {cached, type Path} from '../../support/objects';
import type {GroupNode, Range, SourceDocument, SourceEntry, SourceNode} from '../../support/source';
import {secretsInText} from './names';
import {Hide, isHidden, type Secrecy, Secrets} from './secrecy';

/** The parts of a file that a code frame must not show. */
export function secretRanges(document: SourceDocument, at: Path, secrets: Secrets): Array<Range> {
  if (document.format === '.env')
    return envRanges(document.text, (document.root as GroupNode).entries);
  const hidden: Array<Range> = [];
  /** What the parser has explained. All else, such as a comment, is searched as text. */
  const keyStarts = new Set<number>();
  const valueStarts = new Set<number>();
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
        valueStarts.add(inner.start);
        follow(name, inner);
      }
    } else if (node.kind === 'list') {
      node.items.forEach((item, index) => follow(index, item));
    } else if (
      isHidden(
        node.kind === 'scalar' ? node.value : document.text.slice(node.start, node.end),
        secrecy,
      )
    ) {
      hidden.push(node);
    } else {
      // A string may spell its secret with escapes, or over several lines.
      const inside = secretsInText(document.text.slice(node.start, node.end));
      if (
        inside.length === 0 &&
        node.kind === 'scalar' &&
        typeof node.value === 'string' &&
        secretsInText(node.value).length > 0
      )
        hidden.push(node);
    }
    // What was taken for a comment may be the secret, or its end.
    const comment =
      secrecy.level > Hide.suspects &&
      /^ *#\S.*/.exec(document.text.slice(node.end, node.end + 2000));
    if (comment)
      hidden.push({start: node.end + comment[0].indexOf('#'), end: node.end + comment[0].length});
    if (node.kind === 'group' || node.kind === 'list')
      for (const unplaced of node.unplaced ?? []) follow(0, unplaced);
  }
  const assigned = [...assignedSecrets(document.text, secrets)].filter(
    ({keyStart}) => !keyStarts.has(keyStart),
  );
  const inText = secretsInText(document.text).filter(({start}) => !valueStarts.has(start));
  return [...hidden, ...assigned, ...inText];
}

/** No one marks the secrets of a .env file, so all is masked but its names and the prose of its comments. */
export function envRanges(text: string, entries: Array<SourceEntry>): Array<Range> {
  const rests = [
    ...text.matchAll(
      /^[^\S\n]*(?:#[^=\n]*=?|(?:export +|set +|\$)?[A-Z][A-Z\d_]{0,80}(?: *[=:](?!=)| +)|\/\/|[\w.-]{1,80}(?:=(?=[^=\n])|: ))?(.*)/gm,
    ),
  ];
  return [
    ...rests.map(({0: line, 1: rest = '', index}) => ({
      start: index + line.length - rest.length,
      end: index + line.length,
    })),
    ...entries.map(({node: {start, end}}) => ({start, end})),
    ...secretsInText(text),
    ...assignedSecrets(text, new Secrets()),
  ];
}

/** `name: value` and `name = value` anywhere in the text, where the name is a secret's. */
function* assignedSecrets(text: string, secrets: Secrets): Iterable<Range & {keyStart: number}> {
  for (const match of text.matchAll(
    /(?<![\w$.-])["']?([\w$.-]{1,100})["']?[ \t]{0,20}[:=][ \t]{0,20}(?=[^\s=>])/g,
  )) {
    const secrecy = secrets.outside.inside(match[1] as string);
    // A parameter inside a value ends sooner than its line, and is found with the URLs.
    if (secrecy.level === Hide.nothing || /[?&;]/.test(text.charAt(match.index - 1))) continue;
    const start = match.index + match[0].length;
    const value = /"(?:[^"\\\n]|\\.){0,9999}"|'[^'\n]{0,9999}'|`[^`]{0,9999}`|.{0,9999}/y;
    value.lastIndex = start;
    const [typed] = value.exec(text) as RegExpExecArray;
    if (isHidden(typed.replace(/^["'`]|["'`]$/g, ''), secrecy))
      yield {keyStart: match.index, start, end: start + typed.length};
  }
}
