import {OPTIONS, warnOfSlips} from './host-slips';
import type {Describer, Examined} from './issues/describer';
import type * as Messages from './report';
import type {Settings} from './shape/settings';
import type {Finding} from './walk/finding';
import type {Listener} from './walk/state';
import {walkConfig} from './walk/walk-config';

const QUIET = {isQuiet: true};

export function explain(settings: Settings, finding: Finding): string {
  const unplaced = {...settings, options: {...settings.options, source: undefined}};
  return new (require('./report') as typeof Messages).Describer(unplaced, QUIET).describe(finding)
    .message;
}

interface Inspection {
  examined: Array<Examined>;
  isValid: boolean;
  result: unknown;
}

/** What `check` finds, with all that is known of each issue. */
export function inspect(config: unknown, settings: Settings): Inspection {
  warnOfSlips(settings.options, OPTIONS);
  const examined: Array<Examined> = [];
  let describer: Describer | undefined;
  const listener: Listener = finding =>
    examined.push(
      (describer ??= new (require('./report') as typeof Messages).Describer(
        settings,
        QUIET,
      )).examine(finding),
    );
  const {isValid, result} = walkConfig(config, settings, listener, explain);
  return {examined, isValid, result};
}
