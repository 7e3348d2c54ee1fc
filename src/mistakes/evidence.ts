// What an example says of the readings that repairs give. That a text parses proves little.
import type {Edit} from '../support/explanation';
import type {Path} from '../support/objects';
import {lineAt, Shift} from '../text/lines';
import {entriesOf, type SourceNode} from '../text/tree';
import type {Repair, Suspect} from './mistake';

/** The example, for a search that knows nothing of shapes. Its paths start at the top of the file. */
export interface Example {
  /** Only a name that the example spells out `confirms`. A map's free key says nothing. */
  judge(path: Path): Judgement;
  /** None where it takes anything. */
  typesAt(path: Path): Array<string>;
}

export type Judgement = 'confirms' | 'refutes' | undefined;

/** A repair, and the tree that it gives. */
export interface Reading {
  repair: Repair;
  root: SourceNode | undefined;
}

/** Where an option has come to stand. `holder` tells its group by the place of that in the old text. */
interface Placing {
  path: Path;
  holder: string;
}

/** Each option of a reading, by where its name was in the text before the repair. */
function placingsOf({repair, root}: Reading): Map<number, Placing> {
  const shift = new Shift(repair.edits);
  const placings = new Map<number, Placing>();
  const seen = new Set<SourceNode>();
  const stops = root ? [{node: root, path: [] as Path, holder: ''}] : [];
  for (const {node, path, holder} of stops) {
    if (seen.has(node)) continue;
    seen.add(node);
    for (const [index, item] of node.kind === 'list' ? node.items.entries() : [])
      stops.push({node: item, path: [...path, index], holder: `${holder}[]`});
    for (const entry of entriesOf(node)) {
      const offset = shift.offsetBefore(entry.key.start);
      placings.set(offset, {path: [...path, entry.name], holder});
      stops.push({node: entry.node, path: [...path, entry.name], holder: String(offset)});
    }
  }
  return placings;
}

/** The last option of a line that starts by an offset, or else its first. */
function namedAt<One extends [number, Placing]>(onLine: Array<One>, at: number): Array<One> {
  const one = onLine.findLast(([offset]) => offset <= at) ?? onLine[0];
  return one ? [one] : [];
}

function together(judgements: Array<Judgement>): Judgement {
  if (judgements.includes('refutes')) return 'refutes';
  return judgements.length > 0 && judgements.every(Boolean) ? 'confirms' : undefined;
}

/** Judges each reading by the options that it puts elsewhere than another does, or that start the lines at fault. */
export function judgeReadings(
  text: string,
  {range, confirmedBy: by}: Suspect,
  readings: Array<Reading>,
  example: Example,
): Array<Judgement> {
  const all = readings.map(placingsOf);
  return readings.map(({repair: {edits, type}}, index) => {
    const own = [...(all[index] as Map<number, Placing>)];
    const {start} = edits[0] as Edit;
    const onLineOf = (at: number): typeof own => {
      const line = lineAt(text, at);
      return own
        .filter(([offset]) => offset >= line.start && offset <= line.end)
        .sort(([a], [b]) => a - b);
    };
    if (type) {
      const [, placing] = namedAt(onLineOf(start), start)[0] ?? [];
      const types = placing ? example.typesAt(placing.path) : [];
      return types.length === 0 ? undefined : types.includes(type) ? 'confirms' : 'refutes';
    }
    const moved = own.filter(([offset, {holder}]) =>
      all.some(other => other.get(offset)?.holder !== holder),
    );
    const decided = [
      ...moved,
      ...(by === 'names' ? [start, range.start].flatMap(at => namedAt(onLineOf(at), at)) : []),
    ];
    return together(decided.map(([, {path}]) => example.judge(path)));
  });
}
