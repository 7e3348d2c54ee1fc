import {attempt, isObject, isPlainGroup, LIMITS, type Path} from '../../core/support';
import {firstMistake} from '../mistakes/mistake';
import {nodeAt} from '../text/data';
import type {Explanation} from '../text/explanation';
import {FILE_LIMITS} from '../text/limits';
import type {Range} from '../text/ranges';
import type {Misreading} from '../text/source';
import {entriesOf, type SourceEntry, type SourceNode, TreeIndex} from '../text/tree';
import type {Content, Format} from './format';

/** Every misreading has one of these in its value, or just around it. */
const ODD_TEXT =
  /[\\\u00a0\u200b-\u202e\u2060\ufeff]|\d(?:[\d_]{15}|e\+?\d{3})|\b0\d{2}|\b0[xob][\da-f_]{14}|(?:\b0\d|\.\d*0|\b0x[\da-f]+|\de\d+) *:(?:\s|$)|nan\b|\S[,;](?: *$| +#)|\S +(?:\/\/ |#[^\s#]|&\S)|^( *)- .*\n\1 +- /im;

/** A dash or a quote that goes on over a line break. */
const ODD_LINES = /\n +- |^["'].*\n/;

export function misreadingOf(
  explanation: Explanation,
  path: Path,
  read: unknown,
  variable?: string,
): Misreading {
  const {severity = 'warning'} = explanation;
  return {kind: 'misread', severity, path, explanation, read, variable};
}

/** For a format in which an odd value shows in the text, so that one look at all of it spares most files the search. */
export const misreadIfOdd: Format['misreadings'] = (content, root, config) =>
  ODD_TEXT.test(content.text) ? misreadValues(content, root, config) : [];

/** Asks the format's table about each value that is worth a closer look. */
export function misreadValues(
  {format, text, at}: Content,
  root: SourceNode | undefined,
  config: unknown,
): Array<Misreading> {
  const top = nodeAt(root, at);
  const odd: Array<{path: Path; read: unknown; node: SourceNode}> = [];
  const names: Array<SourceEntry> = [];
  const tree = new TreeIndex();
  const seen = new Set<unknown>();
  const path: Path = [];

  /** @param near In code, the nearest node around a value that has none. */
  function search(read: unknown, node: SourceNode | undefined, near: SourceNode): void {
    const identity = isObject(read) ? read : node;
    if (seen.has(identity) || odd.length > LIMITS.issues || path.length > LIMITS.depth) return;
    if (identity) seen.add(identity);
    if (Number.isNaN(read) || (node?.kind === 'scalar' && node.value === read && isOdd(text, node)))
      odd.push({path: [...path], read, node: node ?? near});
    if (!Array.isArray(read) && !isPlainGroup(read)) return;
    if (format.isBareText)
      for (const entry of entriesOf(node)) if (isNumberChanged(text, entry)) names.push(entry);

    const keys =
      Array.isArray(read) && read.length > FILE_LIMITS.filePieces ? [] : Object.keys(read);
    for (const key of keys) {
      path.push(Array.isArray(read) ? Number(key) : key);
      const inner = node && tree.inside(node, key)?.node;
      // A getter is the walk's to call.
      search(Object.getOwnPropertyDescriptor(read, key)?.value, inner, node ?? near);
      path.pop();
    }
  }

  if (top) attempt(() => search(config, top, top));
  const ofNames = names.slice(0, LIMITS.issues).flatMap(({name, key}) => {
    const node: SourceNode = {kind: 'scalar', ...key, value: name};
    const scalar = {format, text, node, value: name, typed: text.slice(key.start, key.end), name};
    const explanation = firstMistake(format.editing().misreadings, {...scalar, isName: true});
    return explanation ? misreadingOf(explanation, [], undefined) : [];
  });
  const ofValues = odd.flatMap(({path: way, read, node}) => {
    const name = String(way.findLast(key => typeof key === 'string'));
    const scalar = {format, text, node, value: read, typed: text.slice(node.start, node.end), name};
    const explanation = firstMistake(format.editing().misreadings, scalar);
    return explanation ? misreadingOf(explanation, way, read) : [];
  });
  return [...ofNames, ...ofValues];
}

/** `3.10:` is the key `3.1`, and `007:` the key `7`. */
function isNumberChanged(text: string, {name, key}: SourceEntry): boolean {
  const typed = text.slice(key.start, key.end);
  return typed !== name && Number(typed) === Number(name) && /\d/.test(typed);
}

function isOdd(text: string, {start, end}: Range): boolean {
  const isAnchor = start === end && !/[:-]/.test(text.charAt(start - 1));
  const typed = text.slice(start, end);
  return (
    isAnchor ||
    ODD_TEXT.test(typed) ||
    ODD_LINES.test(typed) ||
    /^ +#[^\s#]/.test(text.slice(end, end + 20))
  );
}
