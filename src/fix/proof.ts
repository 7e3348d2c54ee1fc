import {
  attempt,
  type Group,
  groupBy,
  idOf,
  isEmpty,
  type Key,
  type Path,
  setOwn,
  valueAt,
} from '../core/support';
import {openContent} from '../files/content';
import {commentsOf} from '../syntax/text/comments';
import {isSameData, leavesOf} from '../syntax/text/data';
import {type Edit, sortedEdits} from '../syntax/text/edits';
import type {Range} from '../syntax/text/ranges';
import type {SourceNode} from '../syntax/text/tree';
import {type Change, editsOfChange, isRenaming} from './changes';
import {type Draft, draftOf, edited} from './draft';
import {type Effect, planMoves} from './plan-moves';

// No edit is kept on trust: the new text is parsed, and held to the old one with just the intended changes.

/**
 * The draft with all of these changes made, or `undefined` if that does not give what they intend.
 * They are all of one kind. To rename `prot` in `{prot: 1, a: 2}`, the new text has to parse, keep its
 * comments, and read as `{port: 1, a: 2}`.
 */
export function proven(draft: Draft, changes: Array<Change>): Draft | undefined {
  const plan = planOf(draft, changes);
  if (!plan) return undefined;
  const {edits, removed} = plan;
  const {at} = draft.content;
  const inConfig = (path: Path): Path => path.slice(at.length);
  const effects = changes.flatMap(change => effectsOf(change, at));
  const effectsInConfig = effects.map(one => ({
    ...one,
    path: inConfig(one.path),
    to: one.to && inConfig(one.to),
  }));

  const next = parsedAfter(draft, changes, edits, effectsInConfig);
  if (!next?.root || !keepsComments(draft, next, changes)) return undefined;
  // Such edits change how the lines around them nest, so there is no data to expect.
  if (changes[0]?.kind === 'lines')
    return !draft.root || keepsOtherValues(draft, next.root, edits) ? next : undefined;
  if (!isSameData(next.data, changed(draft.data, effects, removed))) return undefined;
  if (!draft.wasRun) return next;
  // Code is not run again, so the config that it gave is changed in the same way.
  const config = changed(draft.config, effectsInConfig, removed.map(inConfig));
  return {...next, wasRun: true, config};
}

function parsedAfter(
  draft: Draft,
  changes: Array<Change>,
  edits: Array<Edit>,
  effects: Array<Effect>,
): Draft | undefined {
  const oldPaths = new Map(
    effects.flatMap(({path, to}) => (to ? [[idOf(to), path] as const] : [])),
  );
  // A move takes whole options along, with their comments.
  const focus = changes[0]?.kind === 'move' ? edits : changes.flatMap(change => change.focus);
  const after = edited(draft, edits, oldPaths, focus);
  return attempt(() => draftOf(after));
}

/** Only quoting `color: #fff` may turn a comment into a value, and such a change says so. */
function keepsComments(before: Draft, after: Draft, changes: Array<Change>): boolean {
  const commentsIn = ({content, root}: Draft): Array<string> =>
    commentsOf(before.content.format, content.text, root).map(comment =>
      comment.replace(/\s+/g, ' ').trim(),
    );
  const taken = changes.filter(change => change.kind !== 'move' && change.takesComment);
  return countLost(commentsIn(before), commentsIn(after)) <= taken.length;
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

/** The edits, and the groups that they take out because a move has left them empty. */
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

/** From `a, a, b` to `a, c`, two are lost. */
function countLost(before: Array<unknown>, after: Array<unknown>): number {
  const kept = groupBy(after, one => one);
  let lost = 0;
  for (const [one, all] of groupBy(before, one => one))
    lost += Math.max(all.length - (kept.get(one)?.length ?? 0), 0);
  return lost;
}

/** Whether each value that no edit touches is still there, in whatever group. */
function keepsOtherValues({root}: Draft, next: SourceNode, edits: Array<Edit>): boolean {
  const valuesOf = (leaves: Array<Range | SourceNode>): Array<unknown> =>
    leaves.flatMap(leaf => ('value' in leaf && leaf.value !== null ? [String(leaf.value)] : []));
  const untouched = leavesOf(root as SourceNode).filter(
    leaf => !edits.some(({start, end}) => start < leaf.end && end > leaf.start),
  );
  return countLost(valuesOf(untouched), valuesOf(leavesOf(next))) === 0;
}

/** A copy of the data with the changes made. Only the groups on their way are copied, each once. */
function changed(data: unknown, effects: Array<Effect>, removed: Array<Path>): unknown {
  // With a holder above the data, the empty path needs no case of its own.
  const top: Group = {data};
  const copies = new Set<unknown>();
  const copyInside = (holder: Group, key: Key): Group => {
    const inner = valueAt(holder, [key]);
    if (copies.has(inner)) return inner as Group;
    const copy = (Array.isArray(inner) ? [...inner] : {...(inner as Group)}) as Group;
    copies.add(copy);
    setOwn(holder, key, copy);
    return copy;
  };
  const holderOf = (path: Path): Group => ['data', ...path].slice(0, -1).reduce(copyInside, top);
  const remove = (path: Path): boolean => delete holderOf(path)[path.at(-1) as Key];

  // All old names go before any new one comes, since one's new name may be another's old one.
  const values = effects.map(({path, value}) => (value ? value.data : valueAt(data, path)));
  for (const {path, to} of effects) if (to) remove(path);
  for (const path of removed) if (isEmpty(valueAt(top.data, path) ?? {})) remove(path);
  for (const [index, {path, to = path}] of effects.entries())
    setOwn(holderOf(to), to.at(-1) ?? 'data', values[index]);
  return top.data;
}
