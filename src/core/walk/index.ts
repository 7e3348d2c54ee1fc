// For the add-ons: findings, and the ways to take part in a walk.
export {type Finding, type FindingOf, isDeprecation, isFatal, typedPathOfFinding} from './finding';
export {type GroupMark, markAt, markOf, withMark} from './marks';
export {type Grade, severityOf} from './severity';
export {type LayeredSource, slippedFrom} from './slips';
export {pathOf, rootSpot, type Spot, spotInside, typedPathOf} from './spot';
export type {Reviewer, ReviewingSource} from './walk-config';
