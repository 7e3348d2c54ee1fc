// What the help, the docs, the samples and the schema may say of an option.
import {isWritable, sampleOf} from '../core/issues';
import type {Secrecy} from '../core/secrets';
import {formsOf, type Shape} from '../core/shape';

/** The default, if it is plain data that is shown. */
export function shownDefault({rules}: Shape, secrecy: Secrecy): Array<unknown> {
  return isWritable(rules.default, secrecy) ? [rules.default] : [];
}

/** The same for the example of each alternative. Groups and enums speak for themselves. */
export function shownExamples(shape: Shape, secrecy: Secrecy): Array<unknown> {
  return formsOf(shape)
    .filter(({kind, sample}) => sample !== null && kind !== 'group' && kind !== 'choice')
    .map(form => sampleOf(form))
    .filter(sample => isWritable(sample, secrecy));
}

/** That of an option, or else of one of its alternatives. */
export function descriptionOf(shapes: Array<Shape>): string | undefined {
  return shapes.flatMap(shape => [shape, ...formsOf(shape)]).find(({rules}) => rules.description)
    ?.rules.description;
}

export function isRequired({rules}: Shape): boolean {
  return rules.required === true && rules.default === undefined;
}
