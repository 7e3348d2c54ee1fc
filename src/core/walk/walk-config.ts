import {hasTypeOf} from '../condition';
import type {Settings} from '../shape/settings';
import {holdsOptions} from '../support/values';
import {type Finding, isFatal} from './finding';
import {type Grade, severityOf} from './severity';
import {rootSpot} from './spot';
import {createWalk, found, type Listener, type Memory, recover, type Walk} from './state';
import {visit} from './visit';

/** A source may know of mistakes that the config no longer shows. It brings this to tell of them. */
export interface Reviewer {
  before(): Array<Finding<Grade>>;
  /** Hears each finding of the walk, and says whether it is to be told. */
  lets(finding: Finding): boolean;
  after(): Array<Finding<Grade>>;
}

export interface ReviewingSource {
  readonly '~reviewerFor'?: (config: unknown, settings: Settings) => Reviewer | undefined;
}

/**
 * The one walk: config against shape. Findings go to the listener, and the result is the parsed
 * config, for each call that returns one.
 */
export function walkConfig(
  config: unknown,
  settings: Settings,
  listener: Listener,
  explain: Memory['explain'],
): {isValid: boolean; deprecations: number; result: unknown} {
  let isValid = true;
  // The walk itself goes by the true severity, so that a warning is what the error would have been.
  const hear: Listener = made => {
    const finding: Finding =
      settings.onlyWarns && !isFatal(made) ? {...made, severity: 'warning'} : made;
    isValid &&= finding.severity !== 'error';
    listener(finding);
  };
  const memory = {steps: 0, comparisons: 0, visits: undefined, isHostThrowing: false, explain};
  const walk = createWalk({settings, memory}, {listener: hear, builds: settings.returnsConfig});
  const source = settings.options.source as ReviewingSource | undefined;
  const reviewer = source?.['~reviewerFor']?.(config, settings);
  const result = reviewer ? visitReviewed(walk, config, reviewer) : visitRoot(walk, config);
  return {isValid, deprecations: walk.deprecations, result};
}

function visitReviewed(walk: Walk, config: unknown, reviewer: Reviewer): unknown {
  const {listener} = walk;
  for (const finding of reviewer.before()) found(walk, finding);
  walk.listener = finding => reviewer.lets(finding) && listener?.(finding);
  const result = visitRoot(walk, config);
  walk.listener = listener;
  for (const finding of reviewer.after()) found(walk, finding);
  return result;
}

function visitRoot(walk: Walk, config: unknown): unknown {
  const {settings} = walk;
  const {root} = settings;
  let spot = rootSpot(settings, config ?? {});
  try {
    if (!holdsOptions(spot.value) && !hasTypeOf(root, config)) {
      const severity = severityOf(settings.returnsConfig ? 'error' : 'strict', settings);
      found(walk, {kind: 'notAnObject', severity, spot});
      if (severity === 'error') return config;
      spot = rootSpot(settings, {});
    }
    return visit(walk, spot, root);
  } catch (thrown) {
    recover(walk, spot, thrown);
    return config;
  }
}
