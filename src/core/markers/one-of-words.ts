import {saying, type Wording} from '../issues/printable';
import {bold, joinWords, phrase} from '../issues/text';
import {printValue} from '../issues/value';
import {didYouMeanValue, listChoices} from '../issues/words/choices';
import {type Context, formsAt} from '../issues/words/context';
import {guided} from '../issues/words/guidance';
import {Hide} from '../secrets/secrecy';
import {choicesOf, formsOf, typesOf} from '../shape/forms';
import {suggestValue} from '../suggest/suggest';
import type {FindingOf} from '../walk/finding';
import type {Spot} from '../walk/spot';

/** Any string is allowed, so this says no more than that it is close to one of the usual ones. */
function wordSlippedChoice(spot: Spot, meant: string, context: Context): Wording {
  const {about, secrecy} = context;
  const suggestion = secrecy.level === Hide.everything ? undefined : meant;
  const found = bold(printValue(spot.value, secrecy));
  const sentence = phrase`${about} is ${found}, which is not one of its known values.`;
  return {
    ...guided(saying('value', sentence, didYouMeanValue(suggestion)), spot, context),
    suggestion,
  };
}

export function wordChoice({spot, meant: near}: FindingOf<'choice'>, context: Context): Wording {
  if (near !== undefined) return wordSlippedChoice(spot, near, context);
  const {about, secrecy, site} = context;
  const {explanation} = site;
  // The list would narrow down a secret, and holds its default.
  if (spot.declared.rules.secret) {
    return guided(saying('value', [...about, ' is not one of its allowed values.']), spot, context);
  }
  // The `oneOf` may be one alternative of several, and the others are allowed too.
  const choices = choicesOf(formsAt(spot));
  const otherForms = formsOf(spot.declared).filter(({kind}) => kind !== 'choice');
  const otherTypes = typesOf(otherForms);
  const allowed = [
    choices.length > 0 && listChoices(choices),
    otherTypes.length > 0 && `of type ${joinWords(otherTypes, 'or')}`,
  ];
  // `2.20` is read as 2.2, and what was meant goes by what was typed.
  const typed = site.typedNumber;
  const meant = choices.includes(explanation?.value) ? explanation?.value : (typed ?? spot.value);
  const suggestion = secrecy.level === Hide.everything ? undefined : suggestValue(meant, choices);
  const wanted = bold(allowed.filter(Boolean).join(', or '));
  const found = bold(typed ?? printValue(spot.value, secrecy));
  const sentence = phrase`${about} must be ${wanted}, but is ${found}.`;
  return {
    ...guided(saying('value', sentence, didYouMeanValue(suggestion)), spot, context),
    suggestion,
  };
}
