// An example that a program made may bring behaviour of its own, as a mark on a group or on an option.
import type {Shape} from '../shape/shape';
import type {Group} from '../support/objects';
import type {Finding} from './finding';
import type {Grade} from './severity';
import type {Spot} from './spot';

/** It has the last word on each finding about its group's options, and about their elements. */
export interface GroupMark {
  /** The finding as it is to count, or `undefined` if it is not to. */
  review(finding: Finding): Finding | undefined;
}

/** It sees the option's value first. If it gives findings, even none, there is nothing more to check. */
export type OptionMark = (spot: Spot, shape: Shape) => Array<Finding<Grade>> | undefined;

/** Registered, so that a mark made by another copy of this package works too. */
const MARK = Symbol.for('config-by-example.group-mark');

export function withMark(group: Group, mark: GroupMark): Group {
  return Object.defineProperty(group, MARK, {value: mark});
}

export function markOf(shape: Shape): GroupMark | undefined {
  return shape.kind === 'group' ? (shape.named as {[MARK]?: GroupMark})[MARK] : undefined;
}

/** That of the nearest group around a value. */
export function markAt({parent}: Spot): GroupMark | undefined {
  return parent?.container?.kind === 'group' ? markOf(parent.container) : parent && markAt(parent);
}

export function reviewed(finding: Finding): Finding | undefined {
  const mark = markAt(finding.spot);
  return mark ? mark.review(finding) : finding;
}

/** An option's mark is among its rules, so that it stays with the option wherever the host puts that. */
export function optionMarkOf({rules}: Shape): OptionMark | undefined {
  return (rules as {'~mark'?: OptionMark})['~mark'];
}
