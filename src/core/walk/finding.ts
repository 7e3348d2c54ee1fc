import type {Rules} from '../example/rules';
import type {Shape, ShapeOf} from '../shape/shape';
import type {Path} from '../support/objects';
import type {Move} from './move';
import type {Grade} from './severity';
import {type Spot, typedPathOf} from './spot';
import type {Suspicion} from './suspicions';

/** What the walk found, with live values and no words. `issues/` makes an issue of it. */
export type Finding<Severity extends Grade = 'error' | 'warning'> = {
  spot: Spot;
  severity: Severity;
  /** It is against the alternative that was meant, while another one takes the value. */
  isAside?: boolean;
  /** Loads the function that words it, if a marker or a mark has brought its own. */
  words?: () => unknown;
} & (
  | {kind: 'type'; shape: Shape}
  | {kind: 'notAnObject'}
  | {kind: 'unreadable'; thrown: unknown}
  /** With `meant`, the example is open, and this is only a near slip. */
  | {kind: 'choice'; shape: Shape; meant?: string}
  | {kind: 'bounds'; rules: Rules<unknown>; shape: Shape}
  | {kind: 'test'; shape: Shape; tested: Spot; result: unknown; complaint: Complaint}
  | {kind: 'missing'}
  /** It may mean "off", and another value would take its place. */
  | {kind: 'null'}
  | {kind: 'suspect'; suspicion: Suspicion}
  /** A source or a mark made it, and has the words for it. */
  | {kind: 'note'; note: unknown; isFatal?: boolean}
  | {kind: 'unknown'; group: ShapeOf<'group'>; meant?: Path}
  | {kind: 'deprecatedKey'; entry: string}
  | {kind: 'deprecatedRule'; advice: string; isAlternative: boolean}
  | {kind: 'renamed'; move: Move}
  | {kind: 'convert'; move: Move}
  | {kind: 'limit'; limit: 'depth' | 'cycle' | 'listLength' | 'errors' | 'warnings'}
);

/** What the host's code said of a value. */
export type Complaint = {message: unknown} | {thrown: unknown};

export type FindingOf<Kind extends Finding['kind']> = Finding & {kind: Kind};

export function isDeprecation({kind}: Finding): boolean {
  return kind === 'deprecatedKey' || kind === 'deprecatedRule' || kind === 'renamed';
}

/** Whether it stays an error under `severity: 'warning'`, since a part of the config went unread. */
export function isFatal(finding: Finding): boolean {
  return finding.kind === 'limit' || (finding.kind === 'note' && finding.isFatal === true);
}

/** Where the user typed what a finding is about. */
export function typedPathOfFinding(finding: Finding): Path {
  return typedPathOf(finding.spot, 'move' in finding ? finding.move.from : []);
}
