import {
  cached,
  type Group,
  hasOwn,
  isObject,
  LIMITS,
  type Path,
  setOwn,
  typeOf,
} from '../../core/support';
import {assertNoRepeats, tooDeep, tooManyAliases} from './fault';
import {FILE_LIMITS} from './limits';
import type {Range} from './ranges';
import {itemsOf, slotsIn, type SourceNode} from './tree';

/**
 * The part of a file at a key path. A key that is repeated elsewhere in the file is not our
 * concern.
 */
export function nodeAt(root: SourceNode | undefined, at: Path): SourceNode | undefined {
  return at.reduce((node, key) => {
    if (node?.kind !== 'group') return itemsOf(node)[Number(key)];
    const entries = node.entries.filter(({name}) => name === String(key));
    assertNoRepeats(entries);
    return entries.at(-1)?.node;
  }, root);
}

/**
 * The data that a node spells. Aliases share one object, as they do in any YAML library.
 *
 * @param standIn For comparing two texts: gives a value for code, and lets a repeated key pass.
 */
export function dataOf(root: SourceNode, standIn?: (code: Range) => unknown): unknown {
  const made = new Map<SourceNode, {data: unknown; size: number}>();

  function convert(node: SourceNode, depth: number): {data: unknown; size: number} {
    if (node.kind === 'scalar') return {data: node.value, size: 1};
    if (node.kind === 'expression') return {data: standIn?.(node), size: 1};
    if (depth > LIMITS.depth) throw tooDeep(node.start);
    return cached(made, node, () => {
      let size = 1;
      const inside = (inner: SourceNode): unknown => {
        const converted = convert(inner, depth + 1);
        size += converted.size;
        if (size > FILE_LIMITS.aliasedValues) throw tooManyAliases(node.start);
        return converted.data;
      };
      if (node.kind === 'list') return {data: node.items.map(inside), size};
      if (!standIn) assertNoRepeats(node.entries);
      const data: Group = {};
      for (const entry of node.entries) setOwn(data, entry.name, inside(entry.node));
      return {data, size};
    });
  }

  return convert(root, 0).data;
}

/** Whether two pieces of data are equal, in whatever order their keys are. */
export function isSameData(a: unknown, b: unknown): boolean {
  if (!isObject(a) || !isObject(b) || a === b) return Object.is(a, b);
  if (typeOf(a) !== typeOf(b)) return false;
  if (typeOf(a) === 'date') return Object.is(Number(a), Number(b));
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every(key => hasOwn(b, key) && isSameData(a[key], b[key]))
  );
}

/** Every name and value of a tree that has no other inside it. */
export function leavesOf(root: SourceNode): Array<Range | SourceNode> {
  const leaves: Array<Range> = [];
  const nodes = new Set([root]);
  for (const node of nodes) {
    if (node.kind !== 'list' && node.kind !== 'group') leaves.push(node);
    for (const {node: inner, entry} of slotsIn(node)) {
      if (entry) leaves.push(entry.key);
      nodes.add(inner);
    }
  }
  return leaves.sort((a, b) => a.start - b.start);
}
