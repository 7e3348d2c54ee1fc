import type {Settings} from '../shape/settings';
import type {Source} from '../support/source';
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
  const source = settings.options.source as Source | undefined;
  const result =
    source?.['~misreadings']?.length || source?.['~layers']?.notes.length
      ? detours().withSourceFindings(walk, config, source, () => walkConfig(walk, config, !builds))
      : walkConfig(walk, config, !builds);
  return {tally: walk, result};
}

function explain(settings: Settings, finding: Finding): string {
  const unplaced = {...settings, options: {...settings.options, source: undefined}};
  return new (messages().Describer)(unplaced).describe(finding).message;
}
