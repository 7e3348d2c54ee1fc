import type {Settings} from '../shape/settings';
import type {Shape} from '../shape/shape';
import {hostMistake} from '../support/host-mistake';
import {typeOf} from '../support/values';
import {type Finding, isDeprecation} from './finding';
import {reviewed} from './marks';
import {type Grade, severityOf} from './severity';
import {rootSpot, type Spot, type Tally} from './spot';

export type Listener = (finding: Finding) => void;

export const COUNTS = [
  'errors',
  'warnings',
  'unknowns',
  'deprecations',
  'edits',
  'droppedNulls',
  'distance',
] as const;

/** A costly visit. It is kept so that an object used many times over is walked once. */
export interface Visit extends Omit<Tally, 'firstError'> {
  sample: unknown;
  open: boolean | undefined;
  place: unknown;
  builds: boolean;
  result: unknown;
}

/** What one call knows, shared by its trials. */
export interface Memory {
  steps: number;
  /** By value. */
  visits: Map<unknown, Array<Visit>> | undefined;
  /** What a typed name is a near slip of, by the group or the choice that it was compared with. */
  slips?: Map<object, Map<string, string | undefined>>;
  comparisons: number;
  /** The exception under way is the host's, and no sign of an unreadable config. */
  isHostThrowing: boolean;
  /** Puts a finding in a sentence, for an error that is the host's to read. */
  explain(settings: Settings, finding: Finding): string;
}

export interface Walk extends Tally {
  settings: Settings;
  memory: Memory;
  /** Hears each finding as it is made, so that handlers run in the config's order. A trial has none. */
  listener: Listener | undefined;
  /** Whether visits return the parsed value. `validate` spares itself that work. */
  builds: boolean;
  isStopped: boolean;
  isInDefault: boolean;
}

/** A stretch of the walk with counts of its own: the whole of it, a trial, or a default. */
export function createWalk(
  {settings, memory}: Pick<Walk, 'settings' | 'memory'>,
  {listener, builds = false}: Partial<Pick<Walk, 'listener' | 'builds'>> = {},
): Walk {
  return {
    settings,
    memory,
    listener,
    builds,
    isStopped: false,
    isInDefault: false,
    errors: 0,
    warnings: 0,
    unknowns: 0,
    deprecations: 0,
    edits: 0,
    droppedNulls: 0,
    distance: 0,
    firstError: undefined,
  };
}

/** Counts a finding and passes it on, up to the limit on issues. */
export function found(walk: Walk, made: Finding<Grade>): void {
  if (walk.isStopped) return;
  const finding = reviewed({...made, severity: severityOf(made.severity, walk.settings)});
  if (!finding) return;
  if (finding.kind === 'unknown') walk.unknowns++;
  // A name that is not there says more against an alternative than a wrong value does.
  if (isDeprecation(finding)) walk.deprecations++;
  else if (finding.kind !== 'suspect') walk.distance += finding.kind === 'unknown' ? 2 : 1;
  const {severity} = finding;
  if (severity === 'error') walk.firstError ??= finding;
  const count = severity === 'error' ? ++walk.errors : ++walk.warnings;
  // Past the limit on warnings the walk goes on, since an error may be still to come.
  if (severity === 'error' && count > walk.settings.mostIssues) walk.isStopped = true;
  if (count <= walk.settings.mostIssues) return tell(walk, finding);
  if (count > walk.settings.mostIssues + 1) return;
  const spot = rootSpot(walk.settings, undefined);
  tell(walk, {kind: 'limit', limit: `${severity}s`, severity, spot});
}

export function tell(walk: Walk, finding: Finding): void {
  const {listener} = walk;
  if (listener) callHost(walk, () => listener(finding));
}

/** Reports a value that is not of its example's type, and returns it for the result. */
export function reject(
  walk: Walk,
  spot: Spot,
  shape: Shape,
  how?: Pick<Finding, 'words'> & {kind?: 'choice'},
): unknown {
  spot.isRejected = true;
  // This throws for a revoked proxy, which is then told as that, and not while it is being worded.
  typeOf(spot.value);
  found(walk, {kind: 'type', severity: 'error', spot, shape, ...how});
  return spot.value;
}

/** Runs code whose exceptions belong to the host and must reach it. */
export function callHost<Result>(walk: Walk, call: () => Result): Result {
  try {
    return call();
  } catch (thrown) {
    walk.memory.isHostThrowing = true;
    throw thrown;
  }
}

export function blameHost(walk: Walk, what: string): never {
  walk.memory.isHostThrowing = true;
  throw hostMistake(what);
}

/** Makes a finding of what a getter or a proxy in the config threw. */
export function recover(walk: Walk, spot: Spot, thrown: unknown): void {
  if (walk.memory.isHostThrowing) throw thrown;
  found(walk, {kind: 'unreadable', severity: 'error', spot, thrown});
}
