import {hasTypeOf} from '../condition';
import {asGroup} from '../shape/read';
import type {Settings} from '../shape/settings';
import {notesIn} from '../support/source';
import {holdsOptions} from '../support/values';
import {enter} from './enter';
import {withNotes} from './notes';
import {rootSpot, type Tally} from './spot';
import {createWalk, found, type Listener, type Memory, recover, type Walk} from './state';
import {visit} from './visit';

/**
 * The one walk: config against shape. Findings go to the listener, and the result is the parsed
 * config, for each call that returns one.
 */
export function walkConfig(
  config: unknown,
  settings: Settings,
  listener: Listener,
  explain: Memory['explain'],
): {tally: Tally; result: unknown} {
  const memory = {steps: 0, visits: undefined, isHostThrowing: false, explain};
  const walk = createWalk({settings, memory}, {listener, builds: settings.returnsConfig});
  const notes = notesIn(settings.options.source);
  const result =
    notes.length > 0
      ? withNotes(walk, config, notes, () => visitRoot(walk, config))
      : visitRoot(walk, config);
  return {tally: walk, result};
}

function visitRoot(walk: Walk, config: unknown): unknown {
  const {settings} = walk;
  const {root} = settings;
  const isPlainRoot = !root.isMarked && root.kind !== 'either';
  let spot = rootSpot(settings, config ?? {});
  try {
    if (!holdsOptions(spot.value) && (isPlainRoot || !hasTypeOf(root, config))) {
      // jest-validate lets it pass, so `validate` only warns.
      const severity = !settings.returnsConfig && !settings.strict ? 'warning' : 'error';
      found(walk, {kind: 'notAnObject', severity, spot});
      if (severity === 'error') return config;
      spot = rootSpot(settings, {});
    }
    return isPlainRoot
      ? enter(walk, spot, root.kind === 'group' ? root : asGroup(root))
      : visit(walk, spot, root);
  } catch (thrown) {
    recover(walk, spot, thrown);
    return config;
  }
}
