import {ruleOf} from '../example/marker';
import type {Span, Wording} from '../issue';
import type {Spot} from '../walk/spot';
import {exampleSpans} from './example';
import {indent, plain} from './text';

/** A sentence, and below it the option's description and what right looks like. */
export function complaint(
  code: Wording['code'],
  sentence: Array<Span>,
  spot: Spot,
  example?: unknown,
): Wording {
  return {
    code,
    message: plain(sentence),
    body: ['  ', ...sentence, ...guidance(spot, example, example !== undefined)],
  };
}

export function guidance(spot: Spot, example: unknown, showsExample: boolean): Array<Span> {
  const description = ruleOf(spot.declared, 'description') ?? ruleOf(example, 'description');
  return [
    ...(description ? [`\n\n${indent(description)}`] : []),
    ...(showsExample ? exampleSpans(spot, example) : []),
  ];
}
