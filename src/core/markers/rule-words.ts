import type {Rules} from '../example/rules';
import {saying, type Wording} from '../issues/printable';
import {bold, type Part, phrase, plain, remark, type Span, withValue} from '../issues/text';
import {printValue} from '../issues/value';
import {listChoices} from '../issues/words/choices';
import {hostComplaint} from '../issues/words/complaint';
import {type Context, formsAt} from '../issues/words/context';
import {deprecatedWithAdvice} from '../issues/words/deprecated';
import {guided, notValid} from '../issues/words/guidance';
import {range} from '../shape/bounds';
import {choicesOf} from '../shape/forms';
import type {FindingOf} from '../walk/finding';
import {pathOf, type Spot} from '../walk/spot';

export function wordRule(
  finding: FindingOf<'bounds' | 'test' | 'missing' | 'null' | 'deprecatedRule'>,
  context: Context,
): Wording {
  if (finding.kind === 'bounds') return wordBounds(finding, context);
  if (finding.kind === 'test') return wordTest(finding, context);
  if (finding.kind === 'missing') return wordMissing(finding, context);
  if (finding.kind === 'null') return wordNull('its default', context);
  const {about, secrecy} = context;
  const {spot, advice, isAlternative} = finding;
  const named = isAlternative ? withValue(about, printValue(spot.value, secrecy)) : about;
  return deprecatedWithAdvice(named, advice);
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

export function wordBounds(finding: FindingOf<'bounds'>, context: Context): Wording {
  const {spot, rules, shape} = finding;
  const {value} = spot;
  const found = Array.isArray(value)
    ? phrase`has ${bold(String(value.length))}`
    : phrase`is ${bold(printValue(value, context.secrecy))}`;
  const sentence = phrase`${context.about} must ${bold(boundsText(value, rules))}, but ${found}.`;
  return guided(saying('value', sentence, ...otherReasons(finding, context)), spot, context, shape);
}

function wordTest(finding: FindingOf<'test'>, context: Context): Wording {
  const {spot, tested} = finding;
  const reasons = [...reasonOf(finding, context), ...otherReasons(finding, context)];
  const hasReason = reasons.length > 0;
  const wording = saying('value', [...notValid(spot, context), hasReason ? ':' : '.'], ...reasons);
  return guided(wording, tested, context, hasReason ? undefined : tested.declared);
}

function reasonOf(finding: FindingOf<'bounds' | 'test'>, {secrets}: Context): Array<Array<Span>> {
  return finding.kind === 'bounds'
    ? [remark`It must ${boundsText(finding.spot.value, finding.rules)}.`]
    : hostComplaint(finding.complaint, finding.result, secrets.at(pathOf(finding.tested)));
}

/** Where the rules of each alternative refuse a value, any of them may have been meant. */
function otherReasons(own: FindingOf<'bounds' | 'test'>, context: Context): Array<Array<Span>> {
  const {trials, depth} = own.spot;
  const errors = Array.from(trials?.values() ?? [], ({firstError}) => firstError);
  if (!trials?.has(own.shape) || errors.includes(undefined)) return [];
  const told = new Set([plain(reasonOf(own, context).flat()), '']);
  return errors.flatMap(error => {
    const isOfRule = error?.kind === 'bounds' || error?.kind === 'test';
    if (!isOfRule || error.shape === own.shape || error.spot.depth !== depth) return [];
    const reason = plain(reasonOf(error, context).flat());
    return told.has(reason) || !told.add(reason) ? [] : [remark`Or else: ${reason}`];
  });
}

/** The first sentence about an option that is missing. */
export function missingSentence(spot: Spot, {about}: Context): Array<Part> {
  const {kind, rules} = spot.declared;
  const choices = kind === 'choice' && !rules.secret && !rules.open ? choicesOf(formsAt(spot)) : [];
  const allowed = choices.length > 1 ? [' It must be ', bold(listChoices(choices)), '.'] : [];
  return phrase`${about} is required, but is not set.${allowed}`;
}

function wordMissing({spot}: FindingOf<'missing'>, context: Context): Wording {
  return guided(saying('missing', missingSentence(spot, context)), spot, context, spot.declared);
}

/** @param instead What would take its place. */
export function wordNull(instead: string, {about}: Context): Wording {
  const sentence = phrase`${about} is null, which does not turn it off: it would get ${instead}.`;
  return saying('value', sentence, remark`Give it a value, or leave the option out.`);
}
