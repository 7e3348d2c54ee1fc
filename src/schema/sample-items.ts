import {printChoice, isWritable, joinWords, maskedSample, sampleOf} from '../core/issues';
import {MASK, type Secrecy, Secrets} from '../core/secrets';
import {
  choicesAt,
  choicesOf,
  formsOf,
  groupsOf,
  hasOwnDemand,
  isAnything,
  isNamed,
  isWithinBounds,
  type Listed,
  listedIn,
  listedTop,
  type Settings,
  type Shape,
  tagAmong,
  withoutDeprecated,
} from '../core/shape';
import {idOf, isInstance, isObject, isPlainData, LIMITS, valueAt} from '../core/support';
import {descriptionOf, isRequired, shownDefault} from '../layers/published';
import {comesRound, flagsOf, namesByRule, type Settable} from '../layers/settable';
import {type FileFacts, fileFactsOf, fileMarkOf} from '../syntax/text/file-facts';
import {FILE_LIMITS} from '../syntax/text/limits';
import {boundsOf, settableByPath} from './facts';
import {isInfinite} from './typed-numbers';

/** One option of a sample file, in no format yet. */
export interface Item {
  name: string;
  /** Absent inside a list or a map. */
  settable: Settable | undefined;
  description: Array<string>;
  /** Whether it is required, its default, its allowed values and its bounds, in one line. */
  facts: string | undefined;
  /** It is required, or its example file sets it, and so it is not commented out. */
  isSet: boolean;
  /** It is required once its group is there. */
  isDemanded: boolean;
  value: unknown;
  /** The options of a group, or of the one element of a list. */
  options?: Array<Item>;
  isList?: boolean;
  /** Its `yes` or `no` is to stay without quotes, as its example file has it. */
  isBare?: boolean;
  typedNumbers?: FileFacts['typedNumbers'];
  /** What it is set to while all the options inside it are commented out. */
  whenEmpty?: string;
}

/** Lists the options of an example that a file can hold and a new user should see. */
export class Items {
  readonly #settings: Settings;
  /** Whether there were too many to list. */
  isCut = false;
  #budget: number = FILE_LIMITS.listedOptions;
  readonly #secrets: Secrets;
  readonly #settable: Map<string, Settable>;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#secrets = new Secrets(settings);
    this.#settable = settableByPath(settings);
  }

  all(): Array<Item> {
    const {root} = this.#settings;
    return groupsOf(root)
      .slice(0, 1)
      .flatMap(group => this.#optionsIn(listedTop(root), group, true));
  }

  #optionsIn(outer: Listed, group: Shape, isSet: boolean): Array<Item> {
    const isFromFile = fileMarkOf(group) !== undefined;
    // Inside what is deprecated and still demanded, only an option's own deprecation counts.
    return listedIn(this.#settings, {...outer, isDeprecated: false}, group).flatMap(listed => {
      if (!isNamed(listed) && isAnything(listed.shape)) return [];
      const facts = fileFactsOf(listed.shape.rules);
      if (facts?.isBorrowed) return [];
      const isLive = isFromFile && isNamed(listed) && !facts?.isOff;
      const isDemanded = isNamed(listed) && demands(listed.shape, []);
      if (!isDemanded && listed.isDeprecated) return [];
      if (isDemanded || this.#budget > 0)
        return this.#itemOf(listed, isSet && (isDemanded || isLive));
      this.isCut = true;
      return [];
    });
  }

  #itemOf(listed: Listed, isSet: boolean): Array<Item> {
    this.#budget--;
    const {path, shape} = listed;
    const forms = liveForms(shape);
    const secrecy = this.#secrets.at(path);
    const settable = this.#settable.get(idOf(path));
    const facts = fileFactsOf(shape.rules);
    const item = {
      name: String(path.at(-1)),
      settable,
      description:
        (shape.rules.description ?? descriptionOf(forms))?.trim().split(LINE_BREAK) ?? [],
      facts: factsOf(listed, secrecy, forms, settable),
      isSet,
      isDemanded: demands(shape, []),
      isBare: facts?.isBare,
      typedNumbers: facts?.typedNumbers,
    };
    if (facts?.elements && isPlainData(facts.elements))
      return [{...item, value: facts.elements, isList: true}];
    const whenEmpty = fileMarkOf(this.#settings.root) && (facts?.takesAnything ? '' : ' {}');
    for (const form of forms) {
      const isList = form.kind === 'list';
      const holder = isList ? (listedIn(this.#settings, listed, form)[0] as Listed) : listed;
      const [group] = isList ? liveForms(holder.shape) : [form];
      const isPastLimit =
        path.length > LIMITS.sampleLevels || this.#budget < -FILE_LIMITS.listedOptions;
      const isRound = group?.kind === 'group' && (isPastLimit || comesRound(listed, group));
      const needsSeveral = isList && shape.ruleSets.some(({min = 0}) => min > 1);
      if (group?.kind === 'group' && !isRound && !isInstance(group.named) && !needsSeveral) {
        const options = this.#optionsIn(holder, group, isSet);
        if (options.length > 0) return [{...item, value: undefined, options, isList, whenEmpty}];
      }
      const [value] = isRound ? (isList ? [[]] : []) : valuesToWrite(shape, secrecy, form);
      if (value !== undefined) return [{...item, value}];
    }
    return [];
  }
}

const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/;

function liveForms(shape: Shape): Array<Shape> {
  return withoutDeprecated(formsOf(shape));
}

/** Whether leaving an option out makes it, or something inside it, missing. */
function demands(shape: Shape, enclosing: Array<unknown>): boolean {
  if (hasOwnDemand(shape)) return isRequired(shape);
  if (shape.kind !== 'group' || shape.rules.required === false || enclosing.includes(shape.named))
    return false;
  enclosing.push(shape.named);
  return shape.demands().some(name => demands(shape.option(name) as Shape, enclosing));
}

/** The default, the example, or failing those the nearest thing that its bounds allow. */
function valuesToWrite(shape: Shape, secrecy: Secrecy, form: Shape): Array<unknown> {
  const own = sampleOf(form);
  const sample = isWritable(own, secrecy) || isInfinite(own) ? own : standInFor(own, secrecy);
  const {min, max} = {...form.rules, ...shape.rules};
  const others = Array.isArray(sample)
    ? [sample.slice(0, max), Array.from({length: Math.min(min ?? 0, 100)}, () => sample[0])]
    : form.type === 'string'
      ? [TO_FILL_IN, 'x'.repeat(Math.min(min ?? 1, 1000))]
      : [];
  const candidates = [
    ...shownDefault(shape, secrecy),
    sample,
    ...(form.kind === 'choice' ? form.values : form.type === 'number' ? [min, max, 0] : others),
  ];
  const allowed = candidates.filter(value => isInfinite(value) || isPlainData(value));
  const fitting = allowed.filter(value =>
    [...shape.ruleSets, ...form.ruleSets].every(rules => isWithinBounds(value, rules)),
  );
  return fitting.length > 0 ? fitting : allowed;
}

const TO_FILL_IN = 'changeme';

/** A value of the same type, with nothing in it that is not shown. */
function standInFor(value: unknown, secrecy: Secrecy): unknown {
  const blanked = (own: unknown, shown: unknown): unknown => {
    if (shown === MASK)
      return typeof own === 'string' ? TO_FILL_IN : typeof own === 'number' ? 0 : false;
    if (!isObject(shown)) return shown;
    const entries = Object.entries(shown).map(([key, one]) => [
      key,
      blanked(valueAt(own, [key]), one),
    ]);
    return Array.isArray(shown) ? entries.map(([, one]) => one) : Object.fromEntries(entries);
  };
  return isPlainData(value) ? blanked(value, maskedSample(value, secrecy)) : undefined;
}

function factsOf(
  {shape, isSecret}: Listed,
  secrecy: Secrecy,
  forms: Array<Shape>,
  settable: Settable | undefined,
): string | undefined {
  const variables = settable ? namesByRule(settable, 'env') : [];
  const choices = isSecret ? [] : choicesOf(formsOf(shape));
  const tag = tagAmong(forms);
  const alternatives = forms.slice(1).flatMap(form => {
    const values = choicesAt(form, tag)?.map(printChoice);
    if (form.kind !== 'group' || !values) return [];
    const names = Object.keys(form.named).filter(name => name !== tag);
    return `with ${tag} ${joinWords(values, 'or')}: ${names.join(', ') || 'no other option'}`;
  });
  const hasFlags = settable && namesByRule(settable, 'flag').length > 0;
  const facts = [
    isRequired(shape) && 'required',
    isSecret && 'secret',
    ...shownDefault(shape, secrecy).map(value => `default: ${JSON.stringify(value)}`),
    choices.length > 1 &&
      `${formsOf(shape).some(({rules}) => rules.open) ? 'such as' : 'one of'} ${choices.map(printChoice).join(', ')}`,
    ...boundsOf(shape),
    ...shape.ruleSets.map(({pattern}) => pattern && `matches ${pattern}`),
    ...alternatives,
    variables.length > 1 && `variables: ${variables.join(', ')}`,
    hasFlags && `flags: ${flagsOf(settable).join(', ')}`,
  ].filter(Boolean);
  return facts.length > 0 ? `(${facts.join('; ')})` : undefined;
}
