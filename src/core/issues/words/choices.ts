import {cut, didYouMean, joinWords, type Span} from '../text';
import {printChoice} from '../value';

export function listChoices(choices: ReadonlyArray<unknown>): string {
  const list = joinWords(choices.map(printChoice), 'or');
  return cut(choices.length > 1 ? `one of ${list}` : list);
}

export function didYouMeanValue(suggestion: unknown): Array<Span> {
  return suggestion === undefined ? [] : didYouMean(printChoice(suggestion));
}
