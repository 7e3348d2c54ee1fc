import type {Rules} from '../../example/rules';
import {formsOf, hasTypeOf, liveAlternatives, witnessesOf} from '../../shape/forms';
import {shapesInside} from '../../shape/navigate';
import type {Shape} from '../../shape/shape';
import {tagAmong} from '../../shape/tags';
import {suggestValue} from '../../suggest';
import {isObject} from '../../support/objects';
import {typeOf} from '../../support/values';
import type {FindingOf} from '../../walk/finding';
import type {Spot} from '../../walk/spot';
import {pathOf} from '../../walk/spot';
import type {Span, Wording} from '../printable';
import {Hide} from '../secrets/secrecy';
import {
  bold,
  cut,
  didYouMean,
  indent,
  joinWords,
  messageOf,
  safeLines,
  safeText,
  subject,
} from '../text';
import {formatValue, printValue, scrub} from '../value';
import {complaint} from './complaint';
import type {Context} from './context';

/** The forms that may stand at a spot. At a tag, those of every alternative. */
function formsAt({parent, key, declared}: Spot): Array<Shape> {
  const holders = parent
    ? formsOf(parent.declared).filter(form => hasTypeOf(form, parent.value))
    : [];
  const isTag = key !== undefined && holders.length > 1 && tagAmong(holders) === key;
  return (isTag ? holders.flatMap(holder => shapesInside(holder, key)) : [declared])
    .flatMap(shape => (shape.kind === 'either' ? liveAlternatives(shape) : [shape]))
    .flatMap(shape => formsOf(shape));
}

function choicesOf(forms: Array<Shape>): Array<unknown> {
  return [...new Set(forms.flatMap(form => (form.kind === 'choice' ? form.values : [])))];
}

export function listChoices(choices: ReadonlyArray<unknown>): string {
  const list = joinWords(
    choices.map(choice => safeText(formatValue(choice))),
    'or',
  );
  return cut(choices.length > 1 ? `one of ${list}` : list);
}

export function didYouMeanValue(suggestion: unknown): Array<Span> {
  return suggestion === undefined ? [] : [' ', ...didYouMean(safeText(formatValue(suggestion)))];
}

export function wordChoice({spot}: FindingOf<'choice'>, {path, secrecy}: Context): Wording {
  // The list would narrow down a secret, and holds its default.
  if (spot.declared.rules.secret) {
    return complaint('value', [...subject(path), ' is not one of its allowed values.'], spot);
  }
  // The `oneOf` may be one alternative of several, and the others are allowed too.
  const choices = choicesOf(formsAt(spot));
  const otherForms = formsOf(spot.declared).filter(({kind}) => kind !== 'choice');
  const otherTypes = [...new Set(otherForms.flatMap(witnessesOf).map(typeOf))];
  const allowed = [
    choices.length > 0 && listChoices(choices),
    otherTypes.length > 0 && `of type ${joinWords(otherTypes, 'or')}`,
  ];
  const suggestion = secrecy.level > Hide.suspects ? undefined : suggestValue(spot.value, choices);
  const sentence = [
    ...subject(path),
    ' must be ',
    bold(allowed.filter(Boolean).join(', or ')),
    ', but is ',
    bold(printValue(spot.value, secrecy)),
    '.',
    ...didYouMeanValue(suggestion),
  ];
  return {...complaint('value', sentence, spot), suggestion};
}

function range({min, max}: Rules<unknown>, unit = ''): string {
  const counted = (count: number): string =>
    unit ? `${count} ${unit}${count === 1 ? '' : 's'}` : String(count);
  if (min !== undefined && max !== undefined)
    return min === max ? `exactly ${counted(min)}` : `from ${min} to ${counted(max)}`;
  return min === undefined
    ? max === undefined
      ? ''
      : `at most ${counted(max)}`
    : `at least ${counted(min)}`;
}

export function wordBounds(
  {spot, rules, shape}: FindingOf<'bounds'>,
  {path, secrecy}: Context,
): Wording {
  const {value} = spot;
  let wanted;
  if (Array.isArray(value)) {
    wanted = `have ${range(rules, 'element')}`;
  } else if (typeof value === 'string') {
    const length = range(rules, 'character');
    wanted = [length && `have ${length}`, rules.pattern && `match ${rules.pattern}`]
      .filter(Boolean)
      .join(' and ');
  } else {
    const bounds = range(rules);
    wanted = rules.integer
      ? `be a whole number ${bounds.replace(/^at /, 'of at ')}`.trim()
      : `be ${bounds}`;
  }
  const actual = Array.isArray(value)
    ? [', but has ', bold(String(value.length))]
    : [', but is ', bold(printValue(value, secrecy))];
  return complaint(
    'value',
    [...subject(path), ' must ', bold(wanted), ...actual, '.'],
    spot,
    shape,
  );
}

/** What the host's code said of a value, or `undefined` where it could give a secret away. */
export function hostComplaint(
  said: unknown,
  threw: boolean,
  ...scrubbing: [value: unknown, secrecy: Context['secrecy']]
): string | undefined {
  if (!threw && typeof said !== 'string') return undefined;
  const {text, hasSecret, mayLeak} = scrub(messageOf(said), ...scrubbing);
  // An exception may quote any part of its input, which no search would find.
  return mayLeak || (threw && hasSecret) || text === ''
    ? undefined
    : indent(safeLines(text))
        .trimStart()
        .replace(/\n(?=.)/g, '\n  ');
}

export function wordTest(finding: FindingOf<'test'>, {path, secrets, secrecy}: Context): Wording {
  const {spot, tested, result, threw} = finding;
  const reason = hostComplaint(finding.complaint, threw, result, secrets.at(pathOf(tested)));
  const isScalar =
    spot.value !== undefined && !isObject(spot.value) && typeof spot.value !== 'function';
  const value = isScalar ? [' with value ', bold(printValue(spot.value, secrecy))] : [];
  const sentence = [
    ...subject(path),
    ...value,
    reason ? ` is not valid:\n    ${reason}` : ' is not valid.',
  ];
  return complaint('value', sentence, tested, reason ? undefined : tested.declared);
}

export function wordMissing({spot}: FindingOf<'missing'>, {path}: Context): Wording {
  const choices =
    spot.declared.kind === 'choice' && !spot.declared.rules.secret ? choicesOf(formsAt(spot)) : [];
  const allowed = choices.length > 1 ? [' It must be ', bold(listChoices(choices)), '.'] : [];
  return complaint(
    'missing',
    [...subject(path), ' is required, but is not set.', ...allowed],
    spot,
    spot.declared,
  );
}
