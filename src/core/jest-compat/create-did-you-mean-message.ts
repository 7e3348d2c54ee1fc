import {didYouMean} from '../issues/text';
import {printChoice} from '../issues/value';
import {paint} from '../print/paint';
import {suggest} from '../suggest/suggest';
import {isCommentKey} from '../support/values';

export function didYouMeanMessage(typed: string, names: ReadonlyArray<string>): string {
  const spellings = Array.from(names, name => [String(name), name] as const).filter(
    ([name]) => !isCommentKey(name),
  );
  const best = suggest(String(typed), spellings);
  return best ? paint(didYouMean(printChoice(best.spelling))).trimStart() : '';
}
