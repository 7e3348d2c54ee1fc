import {groupOf, isFreeForm, isSet} from '../example/conditions';
import {hasOwnDemand, impliedGroup} from '../example/demands';
import {ruleOf} from '../example/marker';
import {late} from '../lazy';
import {LIMITS} from '../limits';
import type {Group} from '../objects';
import {hasKey, setOwn} from '../objects';
import {copy} from './copy';
import type {Finding} from './finding';
import type {Spot} from './spot';
import {lineage, pathOf, spotInside} from './spot';
import type {Walk} from './state';
import {blameHost, createWalk, found} from './state';
import {visit} from './visit';

/** Fills the defaults and reports the required options that a group leaves out. */
export function settleGroup(
  walk: Walk,
  parent: Spot,
  group: Group,
  names: Array<string>,
  result: Group | undefined,
): void {
  const config = parent.value as Group;
  for (const name of names) {
    if (walk.isStopped) return;
    const example = group[name];
    if (isSetIn(config, name, example)) continue;
    walk.memory.steps++;
    const spot = spotInside(walk.settings, parent, name, undefined, example);
    const filled = hasOwnDemand(example) ? fillOrDemand(walk, spot) : visitImplied(walk, spot);
    if (result && filled !== undefined) setOwn(result, name, filled);
  }
}

/** The same for the positions past the end of a tuple. A default never leaves a gap before it. */
export function settleTuple(
  walk: Walk,
  parent: Spot,
  examples: Array<unknown>,
  result: Array<unknown> | undefined,
): void {
  for (let index = (parent.value as Array<unknown>).length; index < examples.length; index++) {
    if (!hasOwnDemand(examples[index])) continue;
    const filled = fillOrDemand(
      walk,
      spotInside(walk.settings, parent, index, undefined, examples[index]),
    );
    if (result?.length === index && filled !== undefined) result.push(filled);
  }
}

function isSetIn(config: Group, name: string, example: unknown): boolean {
  try {
    return hasKey(config, name) && isSet(config[name], example);
  } catch {
    // Already reported as unreadable.
    return true;
  }
}

function fillOrDemand(walk: Walk, spot: Spot): unknown {
  const value = ruleOf(spot.declared, 'default');
  if (value === undefined) {
    found(walk, {kind: 'missing', severity: 'error', spot});
    return undefined;
  }
  walk.edits++;
  return parseDefault(walk, spot, value);
}

/** Room for a default's own nesting, so that a user's deep config is never blamed on the host. */
const DEFAULT_DEPTH = 30;

/** A default goes through the walk like any value, which fills the defaults inside it. */
function parseDefault(walk: Walk, spot: Spot, value: unknown): unknown {
  const blame = (finding: Finding): void => {
    if (finding.severity === 'warning') return;
    const why = late().explain(walk.settings, finding);
    blameHost(
      walk,
      `the default of "${pathOf(spot).slice(0, 10).join('.')}" breaks its own rules. ${why}`,
    );
  };
  const inner = createWalk(walk.settings, blame, walk.builds, walk.memory);
  inner.isInDefault = true;
  if (!walk.isInDefault) spot.depth = Math.min(spot.depth, LIMITS.depth - DEFAULT_DEPTH);
  spot.value = walk.builds ? copy(value) : value;
  return visit(inner, spot, spot.declared);
}

/** A group that is left out is walked as an empty one, unless it is one that encloses it. */
function visitImplied(walk: Walk, spot: Spot): unknown {
  const group = impliedGroup(spot.declared);
  if (!spot.isOpen || lineage(spot).some(({container}) => groupOf(container) === group))
    return undefined;
  spot.value = {};
  spot.isImplied = true;
  const result = visit(walk, spot, spot.declared) as Group | undefined;
  return result && !isFreeForm(result) ? result : undefined;
}
