import {ALL_HIDDEN, isPlainName, type Secrecy, type Secrets} from '../../core/secrets';
import {attempt, cached, type Key, type Path} from '../../core/support';
import type {SourceDocument} from '../formats/format';
import {nodeAt} from '../text/data';
import {lineAt} from '../text/lines';
import {holdsVariables} from '../text/notation';
import type {Range} from '../text/ranges';
import {entriesOf, type SourceNode, TreeIndex} from '../text/tree';
import {unquoted} from '../text/write';

/** A value or a comment: all of a file but its names, brackets and indentation. */
export interface Piece extends Range {
  isComment?: boolean;
  /** What it was read as, where that is known. */
  value?: unknown;
  /** One for each way that leads to it. Few pieces are ever shown, so it is worked out on demand. */
  secrecies(): Array<Secrecy>;
}

/** What may stand between the names and values of a tree. A comment's mark is in a group, and stays. */
const HASH_GAP = /(#+ *).*|(?!export\s)(?<!\w)[^\s#[\]{}:=,.?<-][^\s,\]}]*/g;
const SLASH_GAP = /(\/\/+ *).*|(\/\*+ *)[^]*?(?= ?\*\/)/g;

/** The start of a .env line that sets nothing, if that is a name or the mark of a comment. */
const STRAY_NAME =
  /^(?:(?:export +|set +|SET +|ENV +|\$env:|\$|- +)?[A-Z][A-Z\d_\u200b]{0,80}(?: *[=:＝](?!=) *| +)|\/\/ *|;+ *|[<=>]{7})/;

interface Leaf extends Range {
  /** Itself, or for a name its value. */
  node: SourceNode;
  isName?: boolean;
}

/** The pieces of a text that parses, in order. */
export function piecesOf(
  {text, root, format}: SourceDocument,
  at: Path,
  secrets: Secrets,
): Array<Piece> {
  const {leaves, ways} = survey(text, root);
  const secreciesOf = secreciesByNode(root, at, ways, secrets);
  const gap = format.between ?? (format.comments.block ? SLASH_GAP : HASH_GAP);
  const pieces: Array<Piece> = [];
  let last: Leaf | undefined;
  for (const leaf of [...leaves, undefined]) {
    const [before, from] = [last, last?.end ?? 0];
    if (leaf && leaf.start < from) continue;
    for (const {0: typed, 1: lineMark, 2: blockMark, index} of text
      .slice(from, leaf?.start)
      .matchAll(gap)) {
      const mark = lineMark ?? blockMark;
      const range = {start: from + index + (mark?.length ?? 0), end: from + index + typed.length};
      // What was taken for an anchor, or for a comment with no space after its mark, may be the secret.
      const secrecies = (): Array<Secrecy> => {
        const line = lineAt(text, range.start);
        const near = [before, leaf].filter(
          one => one && one.end >= line.start && one.start <= line.end,
        );
        const own = mark?.endsWith(' ') ? [] : near.flatMap(one => secreciesOf((one as Leaf).node));
        return [secrets.outside, ...own];
      };
      pieces.push({...range, isComment: mark !== undefined, secrecies});
    }
    last = leaf;
    if (!leaf) continue;
    if (leaf.isName) {
      // A name stays, unless it is a secret itself: a token as a map's key, a wrapped line of base64.
      if (!isPlainName(unquoted(text.slice(leaf.start, leaf.end))))
        pieces.push({start: leaf.start, end: leaf.end, secrecies: () => [secrets.outside]});
      continue;
    }
    const {start, end, node} = leaf;
    if (holdsVariables(format) && node.kind === 'expression') {
      pieces.push(...piecesOfStrayLine(text, leaf, secrets));
    } else {
      const value = node.kind === 'scalar' && node.start === start ? node.value : undefined;
      pieces.push({start, end, value, secrecies: () => secreciesOf(node)});
    }
  }
  return pieces.filter(({start, end}) => end > start);
}

function piecesOfStrayLine(text: string, {start, end}: Range, secrets: Secrets): Array<Piece> {
  const name = STRAY_NAME.exec(text.slice(start, end))?.[0];
  const comment = start + text.slice(start, end).search(/ # |$/);
  const secrecies = (): Array<Secrecy> => [name ? secrets.outside.inside(name) : ALL_HIDDEN];
  return [
    {start: start + (name?.length ?? 0), end: comment, secrecies},
    {start: comment + ' # '.length, end, isComment: true, secrecies: () => [ALL_HIDDEN]},
  ];
}

/** The parents of each node. An anchor or a constant has several. */
type Parents = Map<SourceNode, Array<[SourceNode, Key]>>;

function secreciesByNode(
  root: SourceNode,
  at: Path,
  parents: Parents,
  secrets: Secrets,
): (node: SourceNode) => Array<Secrecy> {
  const config = attempt(() => nodeAt(root, at));
  const tree = new TreeIndex();
  const known = new Map<SourceNode, Array<Secrecy>>();
  const secreciesOf = (node: SourceNode): Array<Secrecy> =>
    cached(known, node, () => {
      if (node === config || node === root)
        return [node === config ? secrets.root : secrets.outside];
      const all = (parents.get(node) ?? []).flatMap(([parent, key]) => {
        const sibling = (other: Key): unknown =>
          (tree.inside(parent, other)?.node as {value?: unknown})?.value;
        return secreciesOf(parent).map(secrecy => secrecy.inside(key, sibling));
      });
      return [...new Set(all)];
    });
  return secreciesOf;
}

/** The names and values of a tree in order. */
function survey(text: string, root: SourceNode): {leaves: Array<Leaf>; ways: Parents} {
  const leaves: Array<Leaf> = [];
  const ways: Parents = new Map([[root, []]]);
  for (const node of ways.keys()) {
    const follow = (inner: SourceNode, key: Key): unknown =>
      cached(ways, inner, () => []).push([node, key]);
    if (node.kind === 'scalar' || node.kind === 'expression') {
      leaves.push({start: node.start, end: node.end, node});
      continue;
    }
    if (node.kind === 'list') node.items.forEach(follow);
    for (const unplaced of node.unplaced ?? []) follow(unplaced, 0);
    for (const {name, key, repeats = [], node: inner} of entriesOf(node)) {
      // YAML makes a name with no value of the text `{abc}`.
      const isName = !(inner.start === inner.end && text[node.start] === '{');
      for (const range of [key, ...repeats]) leaves.push({...range, node: inner, isName});
      follow(inner, name);
    }
  }
  return {leaves: leaves.sort((a, b) => a.start - b.start), ways};
}
