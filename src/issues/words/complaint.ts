import type {Shape} from '../../shape/shape';
import type {Spot} from '../../walk/spot';
import type {Span, Wording} from '../printable';
import {saying} from '../printable';
import {indent} from '../text';
import {exampleSpans} from './example';

/** A sentence, and below it the option's description and, given a shape, what right looks like. */
export function complaint(
  code: Wording['code'],
  sentence: Array<Span>,
  spot: Spot,
  shape?: Shape,
): Wording {
  return saying(code, sentence, guidance(spot, shape));
}

export function guidance(spot: Spot, shape: Shape | undefined): Array<Span> {
  const description = spot.declared.rules.description ?? shape?.rules.description;
  return [
    ...(description ? [`\n\n${indent(description)}`] : []),
    ...(shape ? exampleSpans(spot, shape) : []),
  ];
}
