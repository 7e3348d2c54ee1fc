import {isCode} from '../formats';
import {quotedPath} from '../issues/text';
import {shapesAt} from '../shape/navigate';
import type {Settings} from '../shape/settings';
import {cached, type Group, isSamePath, type Key, type Path, startsWith, valueAt} from '../support/objects';
import type {SourceEntry, SourceNode} from '../support/source';
import {isGroup} from '../support/values';
import {isSameData} from '../text/data';
import {TreeIndex} from '../text/tree';
import {type Change, NOT_TYPED} from './changes';
import {type Draft, idOf} from './draft';

const SHARED =
  'Its text is shared, by an anchor, a constant or a spread, with something that is right as it is.';

/** Gives a reason to each change that must not be made, and makes one of those that edit the same text. */
export function vetted(draft: Draft, settings: Settings, asked: Array<Change>): Array<Change> {
  // Each option of a group that has to move may ask for that.
  const changes = [
    ...new Map(
      asked.map(change => [change.kind + idOf(change.path) + idOf(change.to ?? []), change]),
    ).values(),
  ];
  const targets = new Map<string, Array<Change>>();
  for (const change of changes)
    if (change.to) cached(targets, idOf(change.to), () => []).push(change);
  const doubtOf = ({isDeclared, isGuess}: Change): number => (isDeclared ? 0 : isGuess ? 2 : 1);
  const tree = new TreeIndex();
  const referenced = referencedNames(draft);
  let words: Map<string, number> | undefined;
  const objectionTo = (change: Change): string | undefined => {
    const {to} = change;
    const isRival = (other: Change): boolean =>
      other.typed?.entry !== change.typed?.entry && doubtOf(other) <= doubtOf(change);
    if (to && !change.isDeclared && targets.get(idOf(to))?.some(isRival))
      return `Another option would become ${quotedPath(to)} too.`;
    return (
      (to && inTheWay(draft, change.path, to)) ??
      (to && referenced.has(String(change.path[0]))
        ? 'Another value refers to this name.'
        : undefined) ??
      (isCode(draft.content.format)
        ? inCode(draft, tree, (words ??= wordsIn(draft.content.text)), change)
        : undefined)
    );
  };
  const all = withoutShared(
    draft,
    settings,
    tree,
    changes.map(change => ({...change, reason: change.reason ?? objectionTo(change)})),
  );

  // Once its group has a new name, an old name inside it would no longer be known.
  const stuck = ancestorsOf(all.filter(({isDeclared, reason}) => isDeclared && reason));
  return all.map(change =>
    !change.reason && change.to && stuck.has(idOf(change.path))
      ? {...change, reason: 'An option inside it could not be renamed.'}
      : change,
  );
}

/** `$HOST`, `${HOST}` or `${HOST:-db}`, which a shell, Compose and dotenv-expand fill in. */
const REFERENCES = /\$\{[#!]?([\w.]+(?:-[\w.-]+(?=[}:]))?)|\$(\w+)/g;

/** The variables that the values of a .env file name. */
function referencedNames({content, config}: Draft): Set<string> {
  const values = content.format.name === '.env' ? Object.values(config as Group).join('\n') : '';
  // In `${a-b}` the name may be `a-b`, or `a` with a default.
  return new Set(
    [...values.matchAll(REFERENCES)].flatMap(([, braced, bare = '']) =>
      braced ? [braced, braced.replace(/-.*/, '')] : bare,
    ),
  );
}

/** The ids of the groups that hold any of these. */
export function ancestorsOf(changes: Array<Change>): Set<string> {
  return new Set(changes.flatMap(({path}) => path.map((_, length) => idOf(path.slice(0, length)))));
}

function inTheWay({config}: Draft, from: Path, to: Path): string | undefined {
  for (const length of to.keys()) {
    const path = to.slice(0, length + 1);
    const value = valueAt(config, path);
    const isLast = path.length === to.length;
    if (isSamePath(path, from)) return undefined;
    if (
      typeof to[length + 1] === 'number' &&
      !startsWith(from, to.slice(0, length + 2)) &&
      (value as Array<unknown> | undefined)?.length !== 1
    )
      return `There is no telling which element of ${quotedPath(path)} it belongs to.`;
    if (
      isLast
        ? value !== undefined
        : value != null &&
          (typeof to[length + 1] === 'number' ? !Array.isArray(value) : !isGroup(value))
    )
      return `${quotedPath(path)} is already set.`;
  }
  return undefined;
}

/** How often each word is in a text, and how often after a dot. */
function wordsIn(text: string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const [all, word = ''] of text.matchAll(/\.?([\w$\u00aa-\uffff]+)/g))
    for (const one of new Set([all, word])) counts.set(one, (counts.get(one) ?? 0) + 1);
  return counts;
}

/** Code can reach a name in ways that its literal does not show. */
function inCode(
  {content: {text, at}, root, wasRun}: Draft,
  tree: TreeIndex,
  words: Map<string, number>,
  {typed, to, edits}: Change,
): string | undefined {
  const entry = typed?.entry;
  if (!to || !entry || !root) return undefined;
  const uses = words.get(entry.isAssigned ? entry.name : `.${entry.name}`) ?? 0;
  if (uses > Number(Boolean(entry.isAssigned))) return 'Other code in the file uses this name.';
  const isMethod =
    entry.isAssigned ||
    /(?:\basync|[{,]\s*\*)\s*$/.test(
      text.slice(Math.max(entry.key.start - 50, 0), entry.key.start),
    );
  if (!edits && isMethod) return NOT_TYPED;
  const holders = to.map((_, length) => tree.at(root, [...at, ...to.slice(0, length)]));
  const isHidden = holders.some(
    holder =>
      holder?.entry?.uncertain ||
      (!wasRun && holder?.node.kind === 'group' && holder.node.unplaced?.length),
  );
  return isHidden ? 'A spread may set the same option.' : undefined;
}

function withoutShared(
  draft: Draft,
  settings: Settings,
  tree: TreeIndex,
  changes: Array<Change>,
): Array<Change> {
  const {root, content} = draft;
  const {format, text, at} = content;
  if (!root || !(isCode(format) || (format.name === 'YAML' && text.includes('*')))) return changes;
  const partOf = ({kind, typed}: Change): unknown => (kind === 'name' ? typed?.entry : typed?.node);
  const nodesOn = ({kind, path, to}: Change): Array<SourceNode> =>
    [kind === 'name' ? path.slice(0, -1) : path, to?.slice(0, -1) ?? []].flatMap(way =>
      [...at, ...way, ''].flatMap(
        (_, length) => tree.at(root, [...at, ...way].slice(0, length))?.node ?? [],
      ),
    );
  const paths = pathsTo(
    root,
    new Set(
      changes.flatMap(change => [
        partOf(change),
        ...nodesOn(change).filter(node => node.references),
      ]),
    ),
  );
  const byPath = new Map(
    changes.map(change => [change.kind + idOf([...at, ...change.path]), change]),
  );
  // An undeclared key, such as `x-common`, only holds the anchor.
  const isHolder = (path: Path): boolean =>
    startsWith(path, at) &&
    shapesAt(settings.root, path.slice(at.length, at.length + 1)).length === 0;
  const merged = new Set<Change | undefined>();

  return changes.flatMap(change => {
    if (merged.has(change)) return [];
    if (change.reason || change.kind === 'text') return change;
    const also = (paths.get(partOf(change)) ?? []).filter(
      path => !isSamePath(path, [...at, ...change.path]),
    );
    const twins = also.map(path => byPath.get(change.kind + idOf(path)));
    const agrees = (path: Path, index: number): boolean => {
      const twin = twins[index];
      return twin ? !twin.reason && isSameData(twin.edits, change.edits) : isHolder(path);
    };
    const isUsedElsewhere = nodesOn(change).some(
      node => (node.references ?? 0) > (paths.get(node)?.length ?? 0),
    );
    if (isUsedElsewhere || (also.length > 0 && (!change.edits || !also.every(agrees))))
      return {...change, reason: SHARED};
    for (const twin of twins) merged.add(twin);
    return {...change, also, isGuess: change.isGuess || twins.some(twin => twin?.isGuess)};
  });
}

/** Every path that leads to each of these nodes and entries. */
function pathsTo(root: SourceNode, wanted: Set<unknown>): Map<unknown, Array<Path>> {
  const paths = new Map<unknown, Array<Path>>();
  const path: Path = [];
  const visit = (node: SourceNode, entry?: SourceEntry): void => {
    for (const part of [node, entry])
      if (part && wanted.has(part)) cached(paths, part, () => []).push([...path]);
    const inside = (key: Key, inner: SourceNode, its?: SourceEntry): void => {
      path.push(key);
      visit(inner, its);
      path.pop();
    };
    if (node.kind === 'list') node.items.forEach((item, index) => inside(index, item));
    if (node.kind === 'group') for (const one of node.entries) inside(one.name, one.node, one);
  };
  visit(root);
  return paths;
}
