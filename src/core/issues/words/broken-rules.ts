import type {Rules} from '../../example/rules';
import {Hide, type Secrecy} from '../../secrets/secrecy';
import {range} from '../../shape/bounds';
import {choicesOf, formsOf, typesOf} from '../../shape/forms';
import {suggestValue} from '../../suggest/suggest';
import {isObject} from '../../support/objects';
import type {Complaint, FindingOf} from '../../walk/finding';
import {pathOf, type Spot} from '../../walk/spot';
import {saying, type Wording} from '../printable';
import {
  bold,
  cut,
  didYouMean,
  indent,
  joinWords,
  messageOf,
  type Part,
  phrase,
  remarksOf,
  safeLines,
  type Span,
  withValue,
} from '../text';
import {printChoice, printValue, scrub} from '../value';
import {type Context, formsAt} from './context';
import {guided} from './guidance';

export function listChoices(choices: ReadonlyArray<unknown>): string {
  const list = joinWords(choices.map(printChoice), 'or');
  return cut(choices.length > 1 ? `one of ${list}` : list);
}

export function didYouMeanValue(suggestion: unknown): Array<Span> {
  return suggestion === undefined ? [] : didYouMean(printChoice(suggestion));
}

/** Any string is allowed, so this says no more than that it is close to one of the usual ones. */
function wordSlippedChoice(spot: Spot, meant: string, context: Context): Wording {
  const {about, secrecy} = context;
  const suggestion = secrecy.level > Hide.suspects ? undefined : meant;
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
  const suggestion = secrecy.level > Hide.suspects ? undefined : suggestValue(meant, choices);
  const wanted = bold(allowed.filter(Boolean).join(', or '));
  const found = bold(typed ?? printValue(spot.value, secrecy));
  const sentence = phrase`${about} must be ${wanted}, but is ${found}.`;
  return {
    ...guided(saying('value', sentence, didYouMeanValue(suggestion)), spot, context),
    suggestion,
  };
}

/** What follows "must", for the bounds that apply to a value of this type. */
function boundsText(value: unknown, rules: Rules<unknown>): string {
  const {min, max, integer, pattern} = rules;
  if (Array.isArray(value)) return `have ${range(rules, 'element')}`;
  if (typeof value === 'string') {
    const length = range(rules, 'character');
    return [length && `have ${length}`, pattern && `match ${pattern}`]
      .filter(Boolean)
      .join(' and ');
  }
  const link = (min === undefined) !== (max === undefined) ? 'of ' : '';
  return `be ${integer ? `a whole number ${link}` : ''}${range(rules)}`.trim();
}

export function wordBounds({spot, rules, shape}: FindingOf<'bounds'>, context: Context): Wording {
  const {value} = spot;
  const found = Array.isArray(value)
    ? phrase`has ${bold(String(value.length))}`
    : phrase`is ${bold(printValue(value, context.secrecy))}`;
  const sentence = phrase`${context.about} must ${bold(boundsText(value, rules))}, but ${found}.`;
  return guided(saying('value', sentence), spot, context, shape);
}

/** What the host's code said of a value, as remarks. There are none where it could give a secret away. */
export function hostComplaint(
  complaint: Complaint,
  value: unknown,
  secrecy: Secrecy,
): Array<Array<Span>> {
  const threw = 'thrown' in complaint;
  const said = threw ? complaint.thrown : complaint.message;
  if (!threw && typeof said !== 'string') return [];
  const {text, hasSecret, mayLeak} = scrub(messageOf(said), value, secrecy);
  // An exception may quote any part of its input, which no search would find.
  if (mayLeak || (threw && hasSecret)) return [];
  return remarksOf(indent(safeLines(text).trimStart()));
}

export function wordTest(finding: FindingOf<'test'>, context: Context): Wording {
  const {about, secrets, secrecy} = context;
  const {spot, tested, result} = finding;
  const reason = hostComplaint(finding.complaint, result, secrets.at(pathOf(tested)));
  const isScalar =
    spot.value !== undefined && !isObject(spot.value) && typeof spot.value !== 'function';
  const named = isScalar ? withValue(about, printValue(spot.value, secrecy)) : about;
  const hasReason = reason.length > 0;
  const wording = saying('value', phrase`${named} is not valid${hasReason ? ':' : '.'}`, ...reason);
  return guided(wording, tested, context, hasReason ? undefined : tested.declared);
}

/** The first sentence about an option that is missing. */
export function missingSentence(spot: Spot, {about}: Context): Array<Part> {
  const {kind, rules} = spot.declared;
  const choices = kind === 'choice' && !rules.secret && !rules.open ? choicesOf(formsAt(spot)) : [];
  const allowed = choices.length > 1 ? [' It must be ', bold(listChoices(choices)), '.'] : [];
  return phrase`${about} is required, but is not set.${allowed}`;
}

export function wordMissing({spot}: FindingOf<'missing'>, context: Context): Wording {
  return guided(saying('missing', missingSentence(spot, context)), spot, context, spot.declared);
}
