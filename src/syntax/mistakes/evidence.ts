// What an example says of the readings that repairs give. That a text parses proves little.
import {isSamePath, type Path} from '../../core/support';
import type {Edit} from '../text/edits';
import {lineAt, Shift} from '../text/lines';
import {slotsIn, type SourceNode} from '../text/tree';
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
    for (const {key, node: inner, entry} of slotsIn(node)) {
      const offset = entry && shift.offsetBefore(entry.key.start);
      if (offset !== undefined) placings.set(offset, {path: [...path, key], holder});
      stops.push({node: inner, path: [...path, key], holder: String(offset ?? `${holder}[]`)});
    }
  }
  return placings;
}

/** The last option of an offset's line that starts by that offset, or else the line's first. */
function namedAt(text: string, placings: Map<number, Placing>, at: number): Array<Placing> {
  const {start, end} = lineAt(text, at);
  const onLine = [...placings.keys()]
    .filter(one => one >= start && one <= end)
    .sort((a, b) => a - b);
  const offset = onLine.findLast(one => one <= at) ?? onLine[0];
  return offset === undefined ? [] : [placings.get(offset) as Placing];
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
    const own = all[index] as Map<number, Placing>;
    const {start} = edits[0] as Edit;
    if (type) {
      const types = namedAt(text, own, start).flatMap(({path}) => example.typesAt(path));
      if (types.length === 0) return undefined;
      // Any option takes null, but one that takes text may as well have been given the word.
      if (type === 'null') return types.includes('string') ? undefined : 'confirms';
      return types.includes(type) ? 'confirms' : 'refutes';
    }
    const moved = [...own].flatMap(([offset, placing]) =>
      all.some(other => other.get(offset)?.holder !== placing.holder) ? placing : [],
    );
    const named = by === 'names' ? [start, range.start].flatMap(at => namedAt(text, own, at)) : [];
    const judgement = together([...moved, ...named].map(({path}) => example.judge(path)));
    const isStranger = ({path}: Placing): boolean =>
      named.some(one => isSamePath(one.path, path.slice(0, -1))) &&
      example.judge(path) === 'refutes';
    // Nothing is confirmed of a line that has become mere text, or a group with another's options.
    const isInDoubt = by === 'names' && (named.length === 0 || [...own.values()].some(isStranger));
    return isInDoubt && judgement === 'confirms' ? undefined : judgement;
  });
}
