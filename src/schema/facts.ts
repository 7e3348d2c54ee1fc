import {oneLine} from '../core/issues';
import {hasTypeOf, range, type Settings, type Shape} from '../core/shape';
import {attempt, idOf} from '../core/support';
import {type Settable, settableOptions} from '../layers/settable';

// What the docs, the samples and the schema all say of an option.

/** `at least 1`, `at most 20 characters`. The pattern is left to the caller, which has to escape it. */
export function boundsOf(shape: Shape): Array<string> {
  const unit = hasTypeOf(shape, 0) ? '' : hasTypeOf(shape, '') ? 'character' : 'element';
  return shape.ruleSets.map(rules => range(rules, unit)).filter(Boolean);
}

/** What a function of `deprecatedConfig` says. It gets an empty config, which it may not expect. */
export function entryAdvice({deprecations = {}}: Settings, entry: string): string {
  return attempt(() => oneLine(String(deprecations[entry]?.({}))), '');
}

/** The options that a variable or a flag can set, by their paths as JSON. */
export function settableByPath(settings: Settings): Map<string, Settable> {
  const own = settableOptions(settings).filter(({target}) => !target);
  return new Map(own.map(option => [idOf(option.path), option]));
}
