import {settingsOf} from '../jest/settings';
import {formsOf} from '../shape/forms';
import type {Settings} from '../shape/settings';
import type {Shape} from '../shape/shape';
import {hostMistake} from '../support/host-mistake';
import {isObject} from '../support/objects';
import type {ValidationOptions} from '../support/options';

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
