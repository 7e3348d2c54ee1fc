import type {Describer, Examined} from './issues/describer';
import {settingsOf} from './jest-compat/options';
import {messages} from './lazy';
import {formsOf} from './shape/forms';
import type {Settings} from './shape/settings';
import type {Shape} from './shape/shape';
import {hostMistake} from './support/host-mistake';
import {isObject} from './support/objects';
import type {ValidationOptions} from './support/options';
import {walkConfig} from './walk';
import type {Finding} from './walk/finding';
import type {Listener} from './walk/state';

export function explain(settings: Settings, finding: Finding): string {
  const unplaced = {...settings, options: {...settings.options, source: undefined}};
  return new (messages().Describer)(unplaced).describe(finding).message;
}

interface Inspection {
  examined: Array<Examined>;
  isValid: boolean;
  result: unknown;
}

/** What `check` finds, with all that is known of each issue. */
export function inspect(config: unknown, settings: Settings): Inspection {
  const examined: Array<Examined> = [];
  let describer: Describer | undefined;
  const listener: Listener = finding =>
    examined.push((describer ??= new (messages().Describer)(settings)).examine(finding));
  const {tally, result} = walkConfig(config, settings, listener, true, explain);
  return {examined, isValid: tally.errors === 0, result};
}

export function assertOptions(options: unknown, caller: string): void {
  if (!isObject(options))
    throw hostMistake(`${caller}() needs an options object with an exampleConfig.`);
}

/** The settings of any call but `validate`. They all need an example, and look inside lists. */
export function settingsFor(options: ValidationOptions<unknown>, caller: string): Settings {
  assertOptions(options, caller);
  const settings = settingsOf(options, true);
  if (!canBeRoot(settings.root))
    throw hostMistake(
      `${caller}() needs options.exampleConfig, an object with an example of each option.`,
    );
  return settings;
}

export function canBeRoot(shape: Shape): boolean {
  return (
    shape.kind === 'group' ||
    shape.isMarked ||
    (shape.kind === 'either' && formsOf(shape).some(({sample}) => isObject(sample)))
  );
}
