import {learnedOf} from '../example/learned';
import {joinWords} from '../issues/text';
import {formatValue} from '../issues/value';
import {entryAdvice} from '../schema/annotations';
import {formsOf, groupsOf, isAnything} from '../shape/forms';
import {variableName} from '../shape/names';
import {ANY_KEY, everyShape, optionsOf} from '../shape/navigate';
import type {Settings} from '../shape/settings';
import type {Shape} from '../shape/shape';
import {choicesAt, tagAmong} from '../shape/tags';
import {LIMITS} from '../support/limits';
import {cached, isInstance, isObject, type Key, type Path} from '../support/objects';
import {isCommentKey, isEmpty, typeOf} from '../support/values';
import {isSameData} from '../text/data';
import {
  boundsOf,
  deprecatedEntry,
  type Described,
  describedInside,
  describedRoot,
  isRequired,
  shownValues,
} from './facts';
import {anchorsOf, code, paragraphs} from './markdown-text';

/** An option in one of the alternatives that have it. */
interface Variant extends Described {
  /** The tag that it applies under. */
  when: string | undefined;
  /** Variables reach no option inside a list or a map. */
  hasVariable: boolean;
  isDeprecated: boolean;
  /** The heading whose options it has again, or `''` for the whole config. */
  sameAs?: string;
}

/** After this many options, a group that is used again is not spelt out again. */
const MOST_REPEATED = 2000;

function headingOf(path: Path): string {
  return path
    .map((key, index) =>
      typeof key === 'number' ? `[${key < 0 ? '' : key}]` : (index > 0 ? '.' : '') + key,
    )
    .join('');
}

/** Every option by its heading, in the example's order. */
function variantsOf(settings: Settings): Map<string, Array<Variant>> {
  const options = new Map<string, Array<Variant>>();
  const seen = new Map<unknown, string>();

  function open(owner: Variant, at: Variant, enclosing: Array<unknown>): void {
    const forms = formsOf(at.shape).filter(({sample}) => isObject(sample));
    const tag = forms.length > 1 ? tagAmong(forms) : undefined;
    for (const form of forms) {
      const {sample} = form;
      const isRepeat =
        enclosing.includes(sample) ||
        (options.size > MOST_REPEATED && seen.has(sample)) ||
        at.path.length > LIMITS.depth;
      if (isRepeat) owner.sameAs = seen.get(sample);
      if (isRepeat) continue;
      seen.set(sample, headingOf(owner.path));
      const values =
        tag === undefined
          ? undefined
          : choicesAt(form, tag)?.map(value => code(formatValue(value)));
      const when = values
        ? `${code(headingOf([...at.path, tag as Key]))} is ${joinWords(values, 'or')}`
        : at.when;
      const inside = (key: Key, shape: Shape, isListed: boolean, hasVariable = false): void => {
        const described = describedInside(at, key, shape);
        const isDeprecated =
          at.isDeprecated ||
          shape.rules.deprecated !== undefined ||
          deprecatedEntry(settings, described.path) !== undefined;
        const variant = {
          ...described,
          when: key === tag ? at.when : when,
          hasVariable: at.hasVariable && hasVariable,
          isDeprecated,
        };
        if (isListed) cached(options, headingOf(variant.path), () => []).push(variant);
        open(isListed ? variant : owner, variant, [...enclosing, sample]);
      };
      if (form.kind === 'list')
        inside(-1, form.element(), Boolean(form.element().rules.description));
      if (form.kind === 'tuple')
        form.items().forEach((item, index) => inside(index, item, Boolean(item.rules.description)));
      if (form.kind !== 'group' || isInstance(form.named)) continue;
      for (const [name, shape] of optionsOf(form))
        if (!isCommentKey(name, at.path.length === 0)) inside(name, shape, true, true);
      if (form.rest) inside(ANY_KEY, form.rest, Boolean(form.rest.rules.description));
    }
  }

  const top = {
    ...describedRoot(settings),
    when: undefined,
    hasVariable: true,
    isDeprecated: false,
  };
  open(top, top, []);
  return options;
}

function typeWords(shape: Shape, isSecret: boolean, depth = 0): Array<string> {
  const learned = learnedOf(shape.rules);
  if (learned?.spells) return [learned.spells === 'false' ? 'boolean or string' : learned.spells];
  if (shape.fixedTypes) return [...shape.fixedTypes];
  const inner = (part: Shape): string => {
    const words =
      depth > 2
        ? ['…']
        : [...new Set(typeWords(part, isSecret || Boolean(part.rules.secret), depth + 1))];
    return words.length > 1 ? `(${joinWords(words, 'or')})` : words.join('');
  };
  return formsOf(shape).flatMap(form => {
    if (form.kind === 'any') return 'anything';
    if (form.kind === 'choice')
      return form.values.map(value => (isSecret ? typeOf(value) : code(formatValue(value))));
    if (form.kind === 'list') return `list of ${inner(form.element())}`;
    if (form.kind === 'tuple') return `\\[${form.items().map(inner).join(', ')}\\]`;
    if (form.kind === 'group')
      return form.rest && !isAnything(form.rest) ? `map of ${inner(form.rest)}` : 'group';
    return form.type === 'number' && (shape.rules.integer || form.rules.integer)
      ? 'integer'
      : form.type.replace('array', 'list');
  });
}

function factsOf(
  variant: Variant,
  envPrefix: string | undefined,
  link: (heading: string) => string,
): Array<string> {
  const {path, shape, isSecret, when, hasVariable, sameAs} = variant;
  const json = (value: unknown): string => code(JSON.stringify(value));
  const {default: fallback, examples = []} = shownValues(variant);
  const isDescribedBelow = everyShape(shape).some(({kind}) => kind === 'group');
  const shown = (isDescribedBelow ? [] : examples)
    .slice(0, learnedOf(shape.rules) ? 1 : undefined)
    .filter(example => example !== '' && !isSameData(example, fallback));
  const rules = [
    ...boundsOf(shape),
    ...shape.ruleSets.flatMap(({pattern}) => (pattern ? `matches ${code(String(pattern))}` : [])),
  ];
  const isVariable =
    hasVariable &&
    (envPrefix !== undefined || shape.rules.env) &&
    !groupsOf(shape).some(({named}) => !isEmpty(named));
  const facts = {
    'Only when': when,
    Required: isRequired(shape) && 'yes',
    Default:
      fallback === undefined
        ? shape.rules.default !== undefined && 'set, but not shown'
        : json(fallback),
    Rules: rules.join(', '),
    Example: shown.map(json).join(', '),
    Variable: isVariable && code(variableName(path, shape, envPrefix ?? '')),
    Secret: isSecret && 'yes',
    Options:
      sameAs !== undefined &&
      `the same as ${sameAs === '' ? 'at the top level' : `in ${link(sameAs)}`}`,
  };
  return Object.entries(facts).flatMap(([name, text]) => (text ? `- **${name}:** ${text}` : []));
}

export function writeMarkdown(settings: Settings, envPrefix: string | undefined): string {
  const options = variantsOf(settings);
  const entries = Object.keys(settings.deprecations ?? {});
  const isLive = (heading: string): boolean =>
    Boolean(options.get(heading)?.some(({isDeprecated}) => !isDeprecated));
  const live = [...options.keys()].filter(isLive);
  const covered = new Set(
    [...options.values()].flat().map(({path}) => deprecatedEntry(settings, path)),
  );
  const old = [
    ...[...options.keys()].filter(heading => !isLive(heading)),
    ...entries.filter(entry => !covered.has(entry)),
  ];
  const anchors = anchorsOf([
    'Configuration',
    'Options',
    ...live,
    'Deprecated options',
    ...old,
  ]).slice(2);
  const anchorOf = new Map(
    [...live, '', ...old].map((heading, index) => [heading, anchors[index]]),
  );
  const link = (heading: string): string =>
    anchorOf.has(heading) ? `[${code(heading)}](#${anchorOf.get(heading)})` : code(heading);

  function section(heading: string): string {
    const variants = options.get(heading) ?? [];
    const [first] = variants;
    const entry = first ? deprecatedEntry(settings, first.path) : heading;
    const target = entry && settings.renames?.get(entry)?.target;
    const advice = entry ? entryAdvice(settings, entry) : first?.shape.rules.deprecated;
    const notice = target
      ? `**Renamed** to ${link(target)}.`
      : `**Deprecated.** ${paragraphs(advice ?? '')}`.trim();
    // Alternatives that say the same of an option, as they do of their tag, say it once.
    const byWhen = new Map<unknown, Array<Variant>>();
    for (const variant of variants) cached(byWhen, variant.when, () => []).push(variant);
    const parts = [...byWhen.values()].flatMap(same => {
      const description = same
        .flatMap(({shape}) => [shape, ...formsOf(shape)])
        .find(({rules}) => rules.description)?.rules.description;
      const types = [...new Set(same.flatMap(({shape, isSecret}) => typeWords(shape, isSecret)))];
      return [
        paragraphs(description ?? ''),
        [
          `- **Type:** ${joinWords(types, 'or')}`,
          ...factsOf(same[0] as Variant, envPrefix, link),
        ].join('\n'),
      ];
    });
    return [`### ${code(heading)}`, isLive(heading) ? '' : notice, ...parts]
      .filter(Boolean)
      .join('\n\n');
  }

  const index = [
    ...live.map(heading => `- ${link(heading)}`),
    ...old.map(heading => `- ${link(heading)} (deprecated)`),
  ];
  const blocks = [
    '# Configuration',
    paragraphs(settings.root.rules.description ?? ''),
    index.join('\n'),
    '## Options',
    ...live.map(section),
    ...(old.length > 0 ? ['## Deprecated options', ...old.map(section)] : []),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
