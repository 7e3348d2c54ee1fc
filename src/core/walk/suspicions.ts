import {hasTypeOf} from '../condition';
import {formsOf, isClosed} from '../shape/forms';
import type {Shape} from '../shape/shape';
import {type Group, hasOwn, isObject} from '../support/objects';
import {isGroup, tagOf, typeOf} from '../support/values';
import type {Grade} from './severity';

// Values that pass as their type, and were hardly meant. issues/words/suspicions.ts has their words.

interface Row {
  severity: Grade;
  /** @param forms Those of the example that have the value's type. */
  test(value: Group | number, forms: Array<Shape>): boolean;
}

export const SUSPICIONS = {
  notANumber: {
    severity: 'misread',
    test: (value, forms) =>
      Number.isNaN(value) &&
      !forms.some(({sample, kind}) => kind === 'choice' || Number.isNaN(sample)),
  },
  invalidDate: {
    severity: 'misread',
    test: value => typeOf(value) === 'date' && Number.isNaN(Number(value)),
  },
  promise: {
    severity: 'misread',
    test: (value, forms) =>
      typeOf(value) === 'promise' && !forms.some(({sample}) => typeOf(sample) === 'promise'),
  },
  // A closed group tells of its unknown `default` already.
  module: {
    severity: 'warning',
    test: (value, forms) =>
      isWrapped(value) && !forms.some(form => form.kind === 'group' && isClosed(form)),
  },
} satisfies Record<string, Row>;

export type Suspicion = keyof typeof SUSPICIONS;

const IDS = Object.keys(SUSPICIONS) as Array<Suspicion>;

/** `{default: plugin, __esModule: true}`, or what `import()` gives for a module with just that export. */
export function isWrapped(value: unknown): boolean {
  return (
    isObject(value) &&
    hasOwn(value, 'default') &&
    (hasOwn(value, '__esModule') || tagOf(value) === 'Module') &&
    Object.keys(value).every(key => ['default', '__esModule', 'module.exports'].includes(key))
  );
}

export function suspicionOf(value: unknown, shape: Shape): Suspicion | undefined {
  // Nearly every value is one of these, and is spared the table.
  const isOrdinary = isObject(value)
    ? Array.isArray(value) || (isGroup(value) && !('default' in value))
    : !Number.isNaN(value);
  if (isOrdinary) return undefined;
  const forms = formsOf(shape).filter(form => hasTypeOf(form, value));
  return IDS.find(id => forms.length > 0 && SUSPICIONS[id].test(value as Group, forms));
}
