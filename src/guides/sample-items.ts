import {sampleOf} from '../issues/sample';
import {joinWords} from '../issues/text';
import {formatValue} from '../issues/value';
import {isSecretValue, MASK} from '../secrets/looks';
import {isWithinBounds} from '../shape/bounds';
import {hasOwnDemand} from '../shape/demands';
import {formsOf, groupsOf, isAnything} from '../shape/forms';
import {ANY_KEY, optionsOf} from '../shape/navigate';
import {withRules} from '../shape/read';
import type {Settings} from '../shape/settings';
import type {Shape, ShapeOf} from '../shape/shape';
import {choicesAt, tagAmong} from '../shape/tags';
import {LIMITS} from '../support/limits';
import {isInstance, type Key, type Path} from '../support/objects';
import {isCommentKey} from '../support/values';
import {isSameData} from '../text/data';
import {isPlainData} from '../text/write';
import {
  boundsOf,
  choicesOfShape,
  deprecatedEntry,
  type Described,
  describedInside,
  describedRoot,
  isRequired,
  shownDefault,
} from './facts';

/** One option of a sample file, in no format yet. */
export interface Item {
  name: string;
  path: Path;
  shape: Shape;
  description: Array<string>;
  /** Whether it is required, its default, its allowed values and its bounds, in one line. */
  facts: string | undefined;
  /** It is required, and so not commented out. */
  isSet: boolean;
  /** It is required once its group is there. */
  isDemanded: boolean;
  value: unknown;
  /** The options of a group, or of the one element of a list. */
  options?: Array<Item>;
  isList?: boolean;
}

/** The options of an example that a file can hold and a new user should see. */
export function itemsOf(settings: Settings): {items: Array<Item>; isCut: boolean} {
  let budget = LIMITS.listedOptions;
  let isCut = false;

  function optionsIn(
    outer: Described,
    group: ShapeOf<'group'>,
    isSet: boolean,
    enclosing: Array<unknown>,
  ): Array<Item> {
    const all = optionsOf(group).filter(([name]) => !isCommentKey(name, outer.path.length === 0));
    if (group.rest && !isAnything(group.rest)) all.push([ANY_KEY, group.rest]);
    return all.flatMap(([name, shape]) => {
      const described = describedInside(outer, name, shape);
      const isDemanded = name !== ANY_KEY && demands(shape, []);
      const isOld =
        shape.rules.deprecated !== undefined ||
        deprecatedEntry(settings, described.path) !== undefined;
      isCut ||= budget <= 0 && !isDemanded && !isOld;
      return !isDemanded && (isOld || budget <= 0)
        ? []
        : itemOf(described, isSet && isDemanded, [...enclosing, group.named]);
    });
  }

  function itemOf(described: Described, isSet: boolean, enclosing: Array<unknown>): Array<Item> {
    budget--;
    const {path, shape} = described;
    const forms = liveForms(shape);
    const description =
      (shape.rules.description ?? forms.find(({rules}) => rules.description)?.rules.description)
        ?.trim()
        .split(/\r\n|[\n\r\u2028\u2029]/) ?? [];
    const item = {
      name: String(path.at(-1)),
      path,
      shape,
      description,
      facts: factsOf(described, forms),
      isSet,
      isDemanded: demands(shape, []),
    };
    for (const form of forms) {
      const [group] = form.kind === 'list' ? liveForms(form.element()) : [form];
      const isRound =
        group?.kind === 'group' &&
        (enclosing.includes(group.named) ||
          path.length > LIMITS.sampleLevels ||
          budget < -LIMITS.listedOptions);
      if (
        group?.kind === 'group' &&
        !isRound &&
        !isInstance(group.named) &&
        (form === group || !shape.ruleSets.some(({min = 0}) => min > 1))
      ) {
        const options = optionsIn(
          form === group ? described : describedInside(described, 0, group),
          group,
          isSet,
          enclosing,
        );
        if (options.length > 0)
          return [{...item, value: undefined, options, isList: form !== group}];
      }
      const [value] = isRound ? (form === group ? [] : [[]]) : valuesToWrite(described, form);
      if (value !== undefined) return [{...item, value}];
    }
    return [];
  }

  const items = groupsOf(settings.root)
    .slice(0, 1)
    .flatMap(group => optionsIn(describedRoot(settings), group, true, []));
  return {items, isCut};
}

function liveForms(shape: Shape): Array<Shape> {
  const forms = formsOf(shape);
  const live = forms.filter(({rules}) => rules.deprecated === undefined);
  return live.length > 0 ? live : forms;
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
function valuesToWrite(described: Described, form: Shape): Array<unknown> {
  const {path, shape, isSecret} = described;
  const isHidden = isSecret || path.some(key => isSecretValue(String(key), shape.rules.default));
  const sample = sampleOf(shape.ruleSets.reduceRight(withRules, form), {isSecret: isHidden});
  const {min, max} = {...form.rules, ...shape.rules};
  const others = Array.isArray(sample)
    ? [sample.slice(0, max), Array.from({length: Math.min(min ?? 0, 100)}, () => sample[0])]
    : typeof sample === 'string' && form.kind !== 'choice'
      ? ['changeme', 'x'.repeat(Math.min(min ?? 1, 1000))]
      : [];
  const candidates = [
    ...shownDefault(described),
    ...(sample === MASK ? [] : [sample]),
    ...(form.kind === 'choice' ? form.values : form.type === 'number' ? [min, max, 0] : others),
  ];
  const isWithheld = (value: unknown): boolean =>
    typeof value !== 'boolean' &&
    shownDefault(described).length === 0 &&
    isSameData(value, shape.rules.default);
  const allowed = candidates.filter(value => isPlainData(value) && !isWithheld(value));
  const fitting = allowed.filter(value =>
    [...shape.ruleSets, ...form.ruleSets].every(rules => isWithinBounds(value, rules)),
  );
  return fitting.length > 0 ? fitting : allowed;
}

function factsOf(described: Described, forms: Array<Shape>): string | undefined {
  const {shape, isSecret} = described;
  const choices = choicesOfShape(described);
  const tag = forms.length > 1 ? tagAmong(forms) : undefined;
  const alternatives = (tag === undefined ? [] : forms.slice(1)).flatMap(form => {
    const values = form.kind === 'group' && choicesAt(form, tag as Key)?.map(formatValue);
    return values
      ? `with ${tag} ${joinWords(values, 'or')}: ${
          Object.keys(form.named)
            .filter(name => name !== tag)
            .join(', ') || 'no other option'
        }`
      : [];
  });
  const facts = [
    ...(isRequired(shape) ? ['required'] : []),
    ...(isSecret ? ['secret'] : []),
    ...shownDefault(described).map(value => `default: ${JSON.stringify(value)}`),
    ...(choices.length > 1 ? [`one of ${choices.map(formatValue).join(', ')}`] : []),
    ...boundsOf(shape),
    ...shape.ruleSets.flatMap(({pattern}) => (pattern ? `matches ${pattern}` : [])),
    ...alternatives,
  ];
  return facts.length > 0 ? `(${facts.join('; ')})` : undefined;
}
