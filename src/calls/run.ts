import type {Settings} from '../shape/settings';
import {notesIn} from '../support/source';
import {walkConfig} from '../walk';
import type {Finding} from '../walk/finding';
import {createMemory, createWalk, type Listener, type Tally} from '../walk/state';
import {detours, messages} from './bundles';

/** Gives the one walk what it needs, and runs it. Only `validate` builds no result. */
export function runWalk(
  config: unknown,
  settings: Settings,
  listener: Listener,
  builds: boolean,
): {tally: Tally; result: unknown} {
  const walk = createWalk(settings, listener, builds, createMemory(explain, detours));
  const notes = notesIn(settings.options.source);
  const result =
    notes.length > 0
      ? detours().withNotes(walk, config, notes, () => walkConfig(walk, config, !builds))
      : walkConfig(walk, config, !builds);
  return {tally: walk, result};
}

function explain(settings: Settings, finding: Finding): string {
  const unplaced = {...settings, options: {...settings.options, source: undefined}};
  return new (messages().Describer)(unplaced).describe(finding).message;
}
