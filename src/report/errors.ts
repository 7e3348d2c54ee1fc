import {tagOf, typeOf, witnessesOf} from '../example/conditions';
import {asMarker, formsOf, isAlternatives, KIND, ruleOf, unwrap} from '../example/marker';
import type {Rules} from '../example/rules';
import {sizeOf} from '../example/rules';
import {liveAlternatives} from '../example/sample';
import type {Span, Wording} from '../issue';
import {LIMITS} from '../limits';
import {isObject} from '../objects';
import {suggestValue} from '../suggest';
import type {FindingOf} from '../walk/finding';
import type {Spot} from '../walk/spot';
import {pathOf} from '../walk/spot';
import type {Context} from './context';
import {exampleSpans} from './example';
import {bold} from './paint';
import {Hide} from './secrets';
import {
  cut,
  didYouMean,
  indent,
  joinWords,
  messageOf,
  plain,
  safeLines,
  safeText,
  subject,
} from './text';
import {formatValue, printValue, scrub} from './value';

/** A sentence, and below it the option's description and what right looks like. */
function complaint(
  code: Wording['code'],
  sentence: Array<Span>,
  spot: Spot,
  example?: unknown,
): Wording {
  return {
    code,
    message: plain(sentence),
    body: ['  ', ...sentence, ...guidance(spot, example, example !== undefined)],
  };
}

function guidance(spot: Spot, example: unknown, showsExample: boolean): Array<Span> {
  const description = ruleOf(spot.declared, 'description') ?? ruleOf(example, 'description');
  return [
    ...(description ? [`\n\n${indent(description)}`] : []),
    ...(showsExample ? exampleSpans(spot, example) : []),
  ];
}

/** jest-validate's names for types, in which most built-in objects are just "object". */
function typeName(value: unknown): string {
  const type = typeOf(value);
  return !isObject(value) || ['array', 'regexp', 'map', 'set', 'date'].includes(type)
    ? type
    : 'object';
}

function exactTypeName(value: unknown): string {
  return typeName(value) === typeOf(value) ? typeName(value) : safeText(tagOf(value));
}

export function wordType({spot, example}: FindingOf<'type'>, {path}: Context): Wording {
  const namesOf = (name: (value: unknown) => string): Array<string> => [
    ...new Set(witnessesOf(example).map(name)),
  ];
  const expected = namesOf(typeName).flatMap((text, index): Array<Span> => [
    index > 0 ? ' or ' : '',
    {style: 'expected', text},
  ]);
  return {
    code: 'type',
    message: plain([
      ...subject(path),
      ` must be of type ${namesOf(exactTypeName).join(' or ')} but instead received ${exactTypeName(spot.value)}.`,
    ]),
    body: [
      '  ',
      ...subject(path),
      ' must be of type:\n    ',
      ...expected,
      '\n  but instead received:\n    ',
      {style: 'received', text: typeName(spot.value)},
      ...guidance(spot, unwrap(spot.declared) === example ? spot.declared : example, true),
    ],
  };
}

export function wordWorkers({spot}: FindingOf<'workers'>, {path}: Context): Wording {
  return {
    code: 'type',
    message: plain([
      ...subject(path),
      ` must be of type string or number but instead received ${exactTypeName(spot.value)}.`,
    ]),
    body: ['maxWorkers has to be of type string or number\n\nmaxWorkers=50% or\nmaxWorkers=3'],
    heading: 'workers',
  };
}

const NOT_AN_OBJECT_ADVICE: Record<string, string> = {
  function: 'Export the object itself, or call the function.',
  promise: 'Export the object itself, or await the promise.',
};

export function wordNotAnObject({spot}: FindingOf<'notAnObject'>, {settings}: Context): Wording {
  const expected = asMarker(settings.example)
    ? [...new Set(witnessesOf(settings.example).map(typeName))]
    : ['object'];
  const article = (type: string): string => `${/^[aeio]/i.test(type) ? 'an' : 'a'} ${type}`;
  const advice = NOT_AN_OBJECT_ADVICE[typeOf(spot.value)];
  const sentence = [
    `The config must be ${joinWords(expected.map(article), 'or')}, but `,
    bold(article(exactTypeName(spot.value))),
    ' was found.',
    advice ? `\n  ${advice}` : '',
  ];
  return complaint('type', sentence, spot);
}

export function wordUnreadable(
  {spot, thrown}: FindingOf<'unreadable'>,
  {path, secrecy}: Context,
): Wording {
  const reason = secrecy.level === Hide.nothing ? `: ${safeText(messageOf(thrown))}` : '.';
  return complaint('value', [...subject(path), ` could not be read${reason}`], spot);
}

/** The values of each `oneOf` in an example, without the deprecated ones. */
function choicesOf(example: unknown): Array<unknown> {
  const forms = (isAlternatives(example) ? liveAlternatives(example) : [example]).flatMap(one =>
    formsOf(one),
  );
  return [
    ...new Set(
      forms.map(asMarker).flatMap(marker => (marker?.[KIND] === 'oneOf' ? marker.values : [])),
    ),
  ];
}

export function listChoices(choices: ReadonlyArray<unknown>): string {
  const list = joinWords(
    choices.map(choice => safeText(formatValue(choice))),
    'or',
  );
  return cut(choices.length > 1 ? `one of ${list}` : list);
}

export function wordChoice(
  {spot, example}: FindingOf<'choice'>,
  {path, secrecy}: Context,
): Wording {
  // The list would narrow down a secret, and holds its default.
  if (ruleOf(spot.declared, 'secret'))
    return complaint('value', [...subject(path), ' is not one of its allowed values.'], spot);
  const choices = choicesOf(example);
  const suggestion = secrecy.level === Hide.nothing ? suggestValue(spot.value, choices) : undefined;
  const sentence = [
    ...subject(path),
    ' must be ',
    bold(listChoices(choices)),
    ', but is ',
    bold(printValue(spot.value, secrecy)),
    '.',
    ...(suggestion === undefined ? [] : [' ', ...didYouMean(safeText(formatValue(suggestion)))]),
  ];
  const hasOtherForms = formsOf(example).some(form => asMarker(form)?.[KIND] !== 'oneOf');
  return {...complaint('value', sentence, spot, hasOtherForms ? example : undefined), suggestion};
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
  {spot, rules, example}: FindingOf<'bounds'>,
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
    ? [', but has ', bold(String(sizeOf(value)))]
    : [', but is ', bold(printValue(value, secrecy))];
  return complaint(
    'value',
    [...subject(path), ' must ', bold(wanted), ...actual, '.'],
    spot,
    example,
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
    asMarker(unwrap(spot.declared))?.[KIND] === 'oneOf' && !ruleOf(spot.declared, 'secret')
      ? choicesOf(spot.declared)
      : [];
  const allowed = choices.length > 1 ? [' It must be ', bold(listChoices(choices)), '.'] : [];
  return complaint(
    'missing',
    [...subject(path), ' is required, but is not set.', ...allowed],
    spot,
    spot.declared,
  );
}

const count = (limit: number): string => limit.toLocaleString('en-US');

export function wordLimit({spot, limit}: FindingOf<'limit'>, {path}: Context): Wording {
  const sentences = {
    depth: [
      ...subject(path.slice(0, 3)),
      ` is nested deeper than the limit of ${LIMITS.depth} levels. What lies below was not checked.`,
    ],
    cycle: [...subject(path), ' is circular: it contains itself, so its depth is past any limit.'],
    listLength: [
      ...subject(path),
      ` is longer than the limit of ${count(LIMITS.listLength)} elements, and was not checked.`,
    ],
    errors: [
      `The config has more errors than the limit of ${count(LIMITS.issues)}. The rest of it was not checked.`,
    ],
    warnings: [
      `The config has more warnings than the limit of ${count(LIMITS.issues)}. The rest are left out.`,
    ],
  };
  return complaint('limit', sentences[limit], {...spot, declared: undefined});
}
