import {type Edit, type Range, sortedEdits} from '../core/support/edits';
import {
  attempt,
  type Group,
  idOf,
  type Key,
  type Path,
  setOwn,
  valueAt,
} from '../core/support/objects';
import {isEmpty} from '../core/support/values';
import {openContent} from '../files/content';
import {commentsOf} from '../syntax/text/comments';
import {isSameData, leavesOf} from '../syntax/text/data';
import type {SourceNode} from '../syntax/text/tree';
import {type Change, editsOfChange, isRenaming} from './changes';
import {type Draft, draftOf, edited} from './draft';
import {type Effect, planMoves} from './plan-moves';

// No edit is kept on trust: the new text is parsed, and held to the old one with just the intended changes.

/** The draft with all of these changes made, or `undefined` if that does not give what they intend. */
export function proven(draft: Draft, changes: Array<Change>): Draft | undefined {
  const {content, root} = draft;
  const {at} = content;
  const {edits, removed} = planOf(draft, changes) ?? {};
  if (!edits || !removed) return undefined;
  const places = changes.flatMap(change => effectsOf(change, at));
  const inConfig = (path: Path): Path => path.slice(at.length);
  const own = places.map(one => ({
    ...one,
    path: inConfig(one.path),
    to: one.to && inConfig(one.to),
  }));
  const oldPaths = new Map(own.flatMap(({path, to}) => (to ? [[idOf(to), path] as const] : [])));
  // A move takes whole options along, with their comments.
  const focus = changes[0]?.kind === 'move' ? edits : changes.flatMap(change => change.focus);
  const after = edited(draft, edits, oldPaths, focus);
  const next = attempt(() => draftOf(after));
  if (!next?.root) return undefined;

  const comments = (one: Draft): Array<unknown> =>
    commentsOf(content.format, one.content.text, one.root).map(comment =>
      comment.replace(/\s+/g, ' ').trim(),
    );
  const taken = changes.filter(change => change.kind !== 'move' && change.takesComment);
  if (countLost(comments(draft), comments(next)) > taken.length) return undefined;
  if (changes[0]?.kind === 'lines')
    return !root || keepsOtherValues(draft, next.root, edits) ? next : undefined;

  if (!isSameData(next.data, changed(draft.data, places, removed))) return undefined;
  if (!draft.wasRun) return next;
  return {...next, wasRun: true, config: changed(draft.config, own, removed.map(inConfig))};
}

/** Each place that a change shows at, from the top of the file. */
function effectsOf(change: Change, at: Path): Array<Effect> {
  const to = isRenaming(change) ? change.to : undefined;
  const value = change.kind === 'lines' ? undefined : change.value;
  const others = (change.also ?? []).map(path => ({
    path,
    to: to && [...path.slice(0, -1), to.at(-1) as Key],
    value,
  }));
  return [{path: [...at, ...change.path], to: to && [...at, ...to], value}, ...others];
}

function planOf(
  {content, root}: Draft,
  changes: Array<Change>,
): {edits: Array<Edit>; removed: Array<Path>} | undefined {
  if (changes[0]?.kind !== 'move')
    return {edits: sortedEdits(changes.flatMap(editsOfChange)), removed: []};
  const {at} = content;
  const moves = changes.filter(isRenaming).map(({path, to, value, isDeclared}) => ({
    path: [...at, ...path],
    to: [...at, ...to],
    value,
    prunesBelow: isDeclared ? at.length : Infinity,
  }));
  return planMoves(openContent(content, root).document, moves);
}

function countLost(before: Array<unknown>, after: Array<unknown>): number {
  const left = new Map<unknown, number>();
  for (const one of after) left.set(one, (left.get(one) ?? 0) + 1);
  return before.filter(one => Number(left.set(one, (left.get(one) ?? 0) - 1).get(one)) < 0).length;
}

function keepsOtherValues({root}: Draft, next: SourceNode, edits: Array<Edit>): boolean {
  const valuesOf = (leaves: Array<Range | SourceNode>): Array<unknown> =>
    leaves.flatMap(leaf => ('value' in leaf && leaf.value !== null ? [String(leaf.value)] : []));
  const untouched = leavesOf(root as SourceNode).filter(
    leaf => !edits.some(({start, end}) => start < leaf.end && end > leaf.start),
  );
  return countLost(valuesOf(untouched), valuesOf(leavesOf(next))) === 0;
}

/** A copy of the data with the changes made. Only the groups on their way are copied, each once. */
function changed(data: unknown, places: Array<Effect>, removed: Array<Path>): unknown {
  const top: Group = {data};
  const copies = new Set<unknown>();
  const holderOf = (path: Path): Group =>
    ['data', ...path].slice(0, -1).reduce<Group>((holder, key) => {
      const inner = valueAt(holder, [key]);
      if (copies.has(inner)) return inner as Group;
      const copy = (Array.isArray(inner) ? [...inner] : {...(inner as Group)}) as Group;
      copies.add(copy);
      setOwn(holder, key, copy);
      return copy;
    }, top);
  const values = places.map(({path, value}) => (value ? value.data : valueAt(data, path)));
  for (const {path, to} of places) if (to) delete holderOf(path)[path.at(-1) as Key];
  for (const path of removed)
    if (isEmpty(valueAt(top.data, path) ?? {})) delete holderOf(path)[path.at(-1) as Key];
  for (const [index, {path, to = path}] of places.entries())
    setOwn(holderOf(to), to.at(-1) ?? 'data', values[index]);
  return top.data;
}
