import type {Rules} from '../../example/rules';
import {Hide, type Secrecy} from '../../secrets/secrecy';
import {range} from '../../shape/bounds';
import {choicesOf, formsOf, typesOf} from '../../shape/forms';
import {isNearSlip, spellingLikeness} from '../../suggest/likeness';
import {Name} from '../../suggest/name';
import {suggestValue} from '../../suggest/suggest';
import {isObject} from '../../support/objects';
import type {Complaint, FindingOf} from '../../walk/finding';
import {pathOf, type Spot} from '../../walk/spot';
import {saying, type Wording} from '../printable';
import {
  bold,
  boldText,
  cut,
  didYouMean,
  indent,
  joinWords,
  messageOf,
  phrase,
  remark,
  remarksOf,
  safeLines,
  safeText,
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
  const typed = site.number?.typed;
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

/** A variable that is set, and is nearly the one that is missing. Its value may be anyone's secret. */
function slipOf({source, path}: Context): Array<Span> {
  for (const {own, strays} of source?.['~variablesBeside']?.(path) ?? [])
    for (const name of own) {
      const meant = new Name(name);
      const typed = strays.find(stray => isNearSlip(spellingLikeness(new Name(stray), meant)));
      if (typed) return remark`${boldText(typed)} is set. Is that a slip for ${boldText(name)}?`;
    }
  return [];
}

export function wordMissing({spot}: FindingOf<'missing'>, context: Context): Wording {
  const {kind, rules} = spot.declared;
  const choices = kind === 'choice' && !rules.secret && !rules.open ? choicesOf(formsAt(spot)) : [];
  const allowed = choices.length > 1 ? [' It must be ', bold(listChoices(choices)), '.'] : [];
  const ways = context.source?.['~waysTo']?.(context.path) ?? [];
  const advice = ways.length > 0 ? remark`Set it ${safeText(joinWords(ways, 'or'))}.` : [];
  const sentence = phrase`${context.about} is required, but is not set.${allowed}`;

  return guided(
    saying('missing', sentence, advice, slipOf(context)),
    spot,
    context,
    ways.length > 0 ? undefined : spot.declared,
  );
}

export function wordUnfilled({spot}: FindingOf<'unfilled'>, context: Context): Wording {
  const {about} = context;
  const wording =
    spot.value === ''
      ? saying('missing', phrase`${about} is required, but is empty.`)
      : saying(
          'value',
          phrase`${about} still has the example's placeholder.`,
          remark`Put your own value in its place.`,
        );
  return guided(wording, spot, context);
}
