import {LIMITS} from '../support/limits';
import {attempt, isInstance, isObject, type Path} from '../support/objects';
import type {Range, SourceNode} from '../support/source';
import {isGroup} from '../support/values';

/** A value that is worth a closer look. */
export interface OddValue {
  path: Path;
  read: unknown;
  /** Its own node, or in code the nearest one around it. */
  node: SourceNode;
}

/** Every misreading has one of these in its value, or just around it. */
const ODD_TEXT =
  /[\\\u00a0\u200b-\u202e\u2060\ufeff]|\d(?:[\d_]{15}|e\+?\d{3})|\b0\d{3}|nan\b|\S[,;](?: *$| +#)|\S +(?:\/\/ |#[^\s#]|&\S)|^( *)- .*\n\1 +- /im;

/** Quick sieves, so that an ordinary file loads no explanations: first all its text, then each value. */
export function hasOddText(text: string): boolean {
  return ODD_TEXT.test(text);
}
export function oddValuesIn(text: string, root: SourceNode, config: unknown): Array<OddValue> {
  const odd: Array<OddValue> = [];
  const seen = new Set<unknown>();
  const path: Path = [];

  function search(read: unknown, node: SourceNode | undefined, near: SourceNode): void {
    const identity = isObject(read) ? read : node;
    if (seen.has(identity) || odd.length > LIMITS.issues || path.length > LIMITS.depth) return;
    if (identity) seen.add(identity);
    if (Number.isNaN(read) || (node?.kind === 'scalar' && node.value === read && isOdd(text, node)))
      odd.push({path: [...path], read, node: node ?? near});
    if (!Array.isArray(read) && (!isGroup(read) || isInstance(read))) return;

    const entries = node?.kind === 'group' ? node.entries : [];
    const byName = new Map(entries.map(entry => [entry.name, entry.node]));
    const keys = Array.isArray(read) && read.length > LIMITS.filePieces ? [] : Object.keys(read);
    for (const key of keys) {
      path.push(Array.isArray(read) ? Number(key) : key);
      const inner = node?.kind === 'list' ? node.items[Number(key)] : byName.get(key);
      // A getter is the walk's to call.
      search(Object.getOwnPropertyDescriptor(read, key)?.value, inner, node ?? near);
      path.pop();
    }
  }

  attempt(() => search(config, root, root), undefined);
  return odd;
}

function isOdd(text: string, {start, end}: Range): boolean {
  const isAnchor = start === end && !/[:-]/.test(text.charAt(start - 1));
  const typed = text.slice(start, end);
  return (
    isAnchor ||
    hasOddText(typed) ||
    /\n +- |^["'].*\n/.test(typed) ||
    /^ +#[^\s#]/.test(text.slice(end, end + 20))
  );
}
