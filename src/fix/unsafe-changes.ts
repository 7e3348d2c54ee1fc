import {quotedPath} from '../core/issues';
import {type Settings, shapesAt} from '../core/shape';
import {
  cached,
  type Group,
  groupBy,
  idOf,
  isGroup,
  isSamePath,
  type Path,
  startsWith,
  valueAt,
} from '../core/support';
import {isSameData} from '../syntax/text/data';
import {holdsVariables} from '../syntax/text/notation';
import {slotsIn, type SourceEntry, type SourceNode, TreeIndex} from '../syntax/text/tree';
import {
  type Change,
  editsOfChange,
  idOfChange,
  isRenaming,
  NOT_TYPED,
  type Renaming,
} from './changes';
import type {Draft} from './draft';

const SHARED =
  'Its text is shared, by an anchor, a constant or a spread, with something that is right as it is.';

/** Gives a reason to each change that must not be made, and makes one of those that edit the same text. */
export function vetted(draft: Draft, settings: Settings, asked: Array<Change>): Array<Change> {
  // Each option of a group that has to move may ask for that.
  const byId = asked.map(
    change =>
      [
        idOfChange(change) + idOf(isRenaming(change) ? change.to : [change.offset ?? 0]),
        change,
      ] as const,
  );
  const changes = [...new Map(byId).values()];
  const targets = groupBy(changes.filter(isRenaming), ({to}) => idOf(to));
  const doubtOf = ({isDeclared, isGuess}: Renaming): number => (isDeclared ? 0 : isGuess ? 2 : 1);
  const tree = new TreeIndex();
  const referenced = referencedNames(draft);
  let words: Map<string, number> | undefined;
  const objectionTo = (change: Change): string | undefined => {
    if (!isRenaming(change)) return undefined;
    const {path, to} = change;
    const isRival = (other: Renaming): boolean =>
      other.slot?.entry !== change.slot?.entry && doubtOf(other) <= doubtOf(change);
    if (!change.isDeclared && targets.get(idOf(to))?.some(isRival))
      return `Another option would become ${quotedPath(to)} too.`;
    const obstacle = inTheWay(draft, path, to);
    if (obstacle) return obstacle;
    if (referenced.has(String(path.at(-1)))) return 'Another value refers to this name.';
    if (!draft.content.format.isCode) return undefined;
    return inCode(draft, tree, (words ??= wordsIn(draft.content.text)), change);
  };
  const judged = changes.map(change => ({...change, reason: change.reason ?? objectionTo(change)}));
  const all = withoutShared(draft, settings, tree, judged);

  // Once its group has a new name, an old name inside it would no longer be known.
  const stuck = ancestorsOf(all.filter(one => isRenaming(one) && one.isDeclared && one.reason));
  return all.map(change =>
    !change.reason && isRenaming(change) && stuck.has(idOf(change.path))
      ? {...change, reason: 'An option inside it could not be renamed.'}
      : change,
  );
}

/** `$HOST`, `${HOST}` or `${HOST:-db}`, which a shell, Compose and dotenv-expand fill in. */
const REFERENCES = /\$\{[#!]?([\w.]+(?:-[\w.-]+(?=[}:]))?)|\$(\w+)/g;

/** `${db.size}`, `{{ .Values.db.size }}`, `$(size)` or `%(size)s`, which a program may fill in from the same file. */
const INTERPOLATIONS = /\$\{[^{}\n]*\}|\{\{[^{}\n]*\}\}|[$%]\([^()\n]*\)/g;

/** The names that the values of a file refer to. Those of code are sought in its words. */
function referencedNames({content: {format, text}, config}: Draft): Set<string> {
  if (format.isCode) return new Set();
  if (!holdsVariables(format))
    return new Set(text.match(INTERPOLATIONS)?.flatMap(one => one.match(/[\w-]+/g) ?? []));
  const values = Object.values(config as Group).join('\n');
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
    const isList = typeof to[length + 1] === 'number';
    const isOwnElement = startsWith(from, to.slice(0, length + 2));
    if (isList && !isOwnElement && (value as Array<unknown> | undefined)?.length !== 1)
      return `There is no telling which element of ${quotedPath(path)} it belongs to.`;
    const canHoldIt = value === null || (isList ? Array.isArray(value) : isGroup(value));
    if (value !== undefined && (isLast || !canHoldIt)) return `${quotedPath(path)} is already set.`;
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
  {kind, slot, to}: Renaming,
): string | undefined {
  const entry = slot?.entry;
  if (!entry || !root) return undefined;
  const uses = words.get(entry.isAssigned ? entry.name : `.${entry.name}`) ?? 0;
  if (uses > Number(Boolean(entry.isAssigned))) return 'Other code in the file uses this name.';
  const lead = text.slice(Math.max(entry.key.start - 50, 0), entry.key.start);
  const isMethod = entry.isAssigned || /(?:\basync|[{,]\s*\*)\s*$/.test(lead);
  if (kind === 'move' && isMethod) return NOT_TYPED;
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
  const {at} = content;
  if (!root) return changes;
  const partOf = (change: Change): unknown =>
    isRenaming(change) ? change.slot?.entry : change.slot?.node;
  const nodesTo = (path: Path): Array<SourceNode> =>
    [...path, ''].flatMap((_, length) => tree.at(root, path.slice(0, length))?.node ?? []);
  /** The constants on its way. */
  const constantsOf = (change: Change): Array<SourceNode> =>
    (isRenaming(change) ? [change.path.slice(0, -1), change.to.slice(0, -1)] : [change.path])
      .flatMap(way => nodesTo([...at, ...way]))
      .filter(node => node.references);
  const paths = pathsTo(root, new Set(changes.flatMap(one => [partOf(one), ...constantsOf(one)])));
  const byPath = new Map(
    changes.map(change => [idOfChange(change, [...at, ...change.path]), change]),
  );
  // An undeclared key, such as `x-common`, only holds the anchor.
  const isHolder = (path: Path): boolean =>
    startsWith(path, at) &&
    shapesAt(settings.root, path.slice(at.length, at.length + 1)).length === 0;
  const merged = new Set<Change | undefined>();

  return changes.flatMap(change => {
    if (merged.has(change)) return [];
    if (change.reason || change.kind === 'lines') return change;
    const also = (paths.get(partOf(change)) ?? []).filter(
      path => !isSamePath(path, [...at, ...change.path]),
    );
    const twins = also.map(path => byPath.get(idOfChange(change, path)));
    const agrees = (path: Path, index: number): boolean => {
      const twin = twins[index];
      return twin
        ? !twin.reason && isSameData(editsOfChange(twin), editsOfChange(change))
        : isHolder(path);
    };
    const isUsedElsewhere = constantsOf(change).some(
      node => (node.references ?? 0) > (paths.get(node)?.length ?? 0),
    );
    if (isUsedElsewhere || (also.length > 0 && (change.kind === 'move' || !also.every(agrees))))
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
    for (const inner of slotsIn(node)) {
      path.push(inner.key);
      visit(inner.node, inner.entry);
      path.pop();
    }
  };
  visit(root);
  return paths;
}
