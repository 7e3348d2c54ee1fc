import type {Rules} from '../example/rules';
import type {Group} from '../objects';
import type {Move} from './moves';
import type {Spot} from './spot';

/** What the walk found, with live values and no words. The report makes an issue of it. */
export type Finding = {spot: Spot; severity: 'error' | 'warning'} & (
  | {kind: 'type'; example: unknown}
  | {kind: 'workers'}
  | {kind: 'notAnObject'}
  | {kind: 'unreadable'; thrown: unknown}
  | {kind: 'choice'}
  | {kind: 'bounds'; rules: Rules<unknown>; example: unknown}
  | {kind: 'test'; tested: Spot; result: unknown; complaint: unknown; threw: boolean}
  | {kind: 'missing'}
  | {kind: 'unknown'; group: Group}
  | {kind: 'deprecatedKey'; entry: string}
  | {kind: 'deprecatedRule'; advice: string; isAlternative: boolean}
  | {kind: 'renamed'; move: Move}
  | {kind: 'convert'; move: Move}
  | {kind: 'limit'; limit: 'depth' | 'cycle' | 'listLength' | 'errors' | 'warnings'}
);

export type FindingOf<Kind extends Finding['kind']> = Finding & {kind: Kind};

export function isDeprecation({kind}: Finding): boolean {
  return kind === 'deprecatedKey' || kind === 'deprecatedRule' || kind === 'renamed';
}
