import {overrulesNull} from '../shape/demands';
import {LIMITS} from '../support/limits';
import {type Key, valueAt} from '../support/objects';
import {copy} from '../walk/copy';
import type {Finding} from '../walk/finding';
import {pathOf, type Spot} from '../walk/spot';
import {blameHost, createWalk, found, type Walk} from '../walk/state';
import {visit} from '../walk/visit';
import type * as Words from './rule-words';

const words = (): unknown => (require('./rule-words') as typeof Words).wordRule;

/** For an option that is left out, and has a default or is required. */
export function fillOrDemand(walk: Walk, spot: Spot): unknown {
  const value = spot.declared.rules.default;
  if (value === undefined) {
    found(walk, {kind: 'missing', severity: 'error', spot, words});
    return undefined;
  }
  const {settings} = walk;
  const isNull = !walk.isInDefault && valueAt(spot.parent?.value, [spot.key as Key]) === null;
  if (isNull && settings.returnsConfig && overrulesNull(value, spot.declared, settings))
    found(walk, {kind: 'null', severity: 'misread', spot: {...spot, value: null}, words});
  walk.edits++;
  return parseDefault(walk, spot, value);
}

/** Room for a default's own nesting, so that a user's deep config is never blamed on the host. */
const DEFAULT_DEPTH = 30;

/** A default goes through the walk like any value, which fills the defaults inside it. */
function parseDefault(walk: Walk, spot: Spot, value: unknown): unknown {
  const blame = (finding: Finding): void => {
    if (finding.severity === 'warning') return;
    const name = pathOf(spot).slice(0, 10).join('.');
    if (value === null)
      blameHost(
        walk,
        `the default of "${name}" is null, so its example has to take null, as multipleValidOptions('x', null) does.`,
      );
    const why = walk.memory.explain(walk.settings, finding);
    blameHost(walk, `the default of "${name}" breaks its own rules. ${why}`);
  };
  const inner = createWalk(walk, {listener: blame, builds: walk.builds});
  inner.isInDefault = true;
  if (!walk.isInDefault) spot.depth = Math.min(spot.depth, LIMITS.depth - DEFAULT_DEPTH);
  spot.value = walk.builds ? copy(value, [spot.declared]) : value;
  return visit(inner, spot, spot.declared);
}
