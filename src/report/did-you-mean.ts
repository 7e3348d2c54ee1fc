import {isCommentKey} from '../example/conditions';
import {suggest} from '../suggest';
import {paint} from './paint';
import {didYouMean} from './text';
import {formatValue} from './value';

export function didYouMeanMessage(typed: string, names: ReadonlyArray<string>): string {
  const spellings = Array.from(names, name => [String(name), name] as const).filter(
    ([name]) => !isCommentKey(name, true),
  );
  const best = suggest(String(typed), spellings);
  return best ? paint(didYouMean(formatValue(best.spelling))) : '';
}
