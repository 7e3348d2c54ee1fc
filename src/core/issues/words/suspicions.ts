import type {FindingOf} from '../../walk/finding';
import type {Suspicion} from '../../walk/suspicions';
import {saying, type Wording} from '../printable';
import {bold, phrase, remark} from '../text';
import type {Context} from './context';

/** What the value is, and what to do about it. */
export const SUSPICION_WORDS: Record<Suspicion, [what: string, advice: string]> = {
  notANumber: ['NaN', 'That is what Number() gives for text that is no number, and for undefined.'],
  invalidDate: ['an invalid date', 'Was it made from text that is no date, or from undefined?'],
  promise: ['a promise', 'Should it have been awaited?'],
  module: ['a module', 'Should it have been unwrapped, with .default after it?'],
};

export function wordSuspect({suspicion}: FindingOf<'suspect'>, {about}: Context): Wording {
  const [what, advice] = SUSPICION_WORDS[suspicion];
  return saying('value', phrase`${about} is ${bold(what)}.`, remark`${advice}`);
}
