import {printChoice, joinWords} from '../core/issues';
import {Secrets} from '../core/secrets';
import {
  everyShape,
  formsOf,
  groupsOf,
  isAnything,
  isRemoval,
  type Settings,
  type Shape,
} from '../core/shape';
import {groupBy, idOf, isEmpty, typeOf} from '../core/support';
import {descriptionOf, isRequired, shownDefault, shownExamples} from '../layers/published';
import {flagsOf, namesByRule, type Settable, variablesOf} from '../layers/settable';
import {JSON_NOTATION} from '../syntax/formats/json/notation';
import {YAML_NOTATION} from '../syntax/formats/yaml/notation';
import {isSameData} from '../syntax/text/data';
import {fileFactsOf, fileMarkOf} from '../syntax/text/file-facts';
import {writeValue} from '../syntax/text/write';
import {boundsOf, entryAdvice, settableByPath} from './facts';
import {type Variant, variantsOf} from './headings';
import {anchorsOf, code, paragraphs} from './markdown-text';
import {withNumbersAsTyped} from './typed-numbers';

function typeWords(shape: Shape, isSecret: boolean, depth = 0): Array<string> {
  const facts = fileFactsOf(shape.rules);
  if (facts?.spells) return [facts.spells === 'false' ? 'boolean or string' : facts.spells];
  if (facts?.isPlaceholder && formsOf(shape)[0]?.sample === '') return ['string'];
  const inner = (part: Shape): string => {
    if (depth > 2) return '…';
    const words = [...new Set(typeWords(part, isSecret || Boolean(part.rules.secret), depth + 1))];
    return words.length > 1 ? `(${joinWords(words, 'or')})` : words.join('');
  };
  return formsOf(shape).flatMap(form => {
    if (form.kind === 'any') return 'anything';
    if (form.kind === 'choice') {
      const values = form.values.map(value =>
        isSecret ? typeOf(value) : code(printChoice(value)),
      );
      return form.rules.open && !isSecret ? [...values, 'any other string'] : values;
    }
    if (form.kind === 'list') return `list of ${inner(form.element())}`;
    if (form.kind === 'tuple') return `\\[${form.items().map(inner).join(', ')}\\]`;
    if (form.kind === 'group' && form.rest && !isAnything(form.rest))
      return `map of ${inner(form.rest)}`;
    if (form.kind === 'group')
      return facts?.samples
        ? 'map'
        : form.rules.open && !form.rest
          ? 'group that takes other names too'
          : 'group';
    if (form.type === 'number' && (shape.rules.integer || form.rules.integer)) return 'integer';
    return form.type === 'array' ? 'list' : form.type;
  });
}

/** What each section needs to know of the whole page. */
interface Page {
  settings: Settings;
  secrets: Secrets;
  options: Map<string, Array<Variant>>;
  /** By the path of each option that a variable can set. */
  settable: Map<string, Settable>;
  envPrefix: string | undefined;
  /** The headings of the options in each group, where the index at the top does not have them. */
  inside: Map<string | undefined, Array<string>>;
  link(heading: string, text?: string): string;
}

function factsOf(
  variant: Variant,
  {settings, secrets, settable, envPrefix, inside, link}: Page,
): Array<string> {
  const {heading, path, shape, isSecret, when, sameAs} = variant;
  const json = (value: unknown): string => code(JSON.stringify(value));
  const numbers = fileFactsOf(shape.rules)?.typedNumbers;
  // YAML takes the most ways to type a number.
  const notation = {...JSON_NOTATION, number: withNumbersAsTyped(YAML_NOTATION, numbers).number};
  const asTyped = (value: unknown): string =>
    numbers ? code(writeValue(notation, value)) : json(value);
  const secrecy = secrets.at(path);
  const [fallback] = shownDefault(shape, secrecy);
  const examples = shownExamples(shape, secrecy);
  const isDescribedBelow = everyShape(shape).some(({kind}) => kind === 'group');
  const shown = (isDescribedBelow ? [] : examples)
    .slice(0, fileMarkOf(settings.root) ? 1 : undefined)
    .filter(example => example !== '' && !isSameData(example, fallback));
  const rules = [
    ...boundsOf(shape),
    ...shape.ruleSets.flatMap(({pattern}) => (pattern ? `matches ${code(String(pattern))}` : [])),
  ];
  const option = settable.get(idOf(path));
  const isVariable =
    option &&
    (envPrefix !== undefined || namesByRule(option, 'env').length > 0) &&
    !groupsOf(shape).some(({named}) => !isEmpty(named));
  const codes = (texts: Array<string> = []): string => texts.map(code).join(', ');
  const links = inside
    .get(heading)
    ?.map(one => link(one, one.slice(heading.length).replace(/^\./, '')));
  const facts = {
    'Only when': when,
    Required: isRequired(shape) && 'yes',
    Default:
      fallback === undefined
        ? shape.rules.default !== undefined && 'set, but not shown'
        : json(fallback),
    Rules: rules.join(', '),
    Example: shown.map(asTyped).join(', '),
    Variable: isVariable && codes(variablesOf(option, envPrefix ?? '')),
    Flag: option && namesByRule(option, 'flag').length > 0 && codes(flagsOf(option)),
    Secret: isSecret && 'yes',
    'Keys such as': codes(fileFactsOf(shape.rules)?.samples?.slice(0, 10)),
    Options:
      sameAs === undefined
        ? links?.join(', ')
        : `the same as ${sameAs === '' ? 'at the top level' : `in ${link(sameAs)}`}`,
  };
  return Object.entries(facts).flatMap(([name, text]) => (text ? `- **${name}:** ${text}` : []));
}

function isLive(variants: Array<Variant>): boolean {
  return variants.some(({isDeprecated}) => !isDeprecated);
}

function sectionOf(heading: string, page: Page): string {
  const {settings, options, link} = page;
  const variants = options.get(heading) ?? [];
  const [first] = variants;
  const entry = first ? first.deprecation : heading;
  const target = entry && settings.renames?.get(entry)?.target;
  const advice = entry ? entryAdvice(settings, entry) : first?.shape.rules.deprecated;
  const notice = target
    ? `**Renamed** to ${link(target)}.`
    : `**${isRemoval(entry && settings.deprecations?.[entry]) ? 'Removed' : 'Deprecated'}.** ${paragraphs(advice ?? '')}`.trim();

  // Alternatives that say the same of an option, as they do of their tag, say it once.
  const parts = [...groupBy(variants, ({when}) => when).values()].flatMap(same => {
    const types = [...new Set(same.flatMap(({shape, isSecret}) => typeWords(shape, isSecret)))];
    return [
      paragraphs(descriptionOf(same.map(({shape}) => shape)) ?? ''),
      [`- **Type:** ${joinWords(types, 'or')}`, ...factsOf(same[0] as Variant, page)].join('\n'),
    ];
  });
  return [`### ${code(heading)}`, isLive(variants) ? '' : notice, ...parts]
    .filter(Boolean)
    .join('\n\n');
}

/** With more options than this, the index has only the top level, and each group has one of its own. */
const SHORT_INDEX = 20;

export function writeMarkdown(settings: Settings, envPrefix: string | undefined): string {
  const options = variantsOf(settings);
  const live = [...options].flatMap(([heading, variants]) => (isLive(variants) ? heading : []));
  const covered = new Set([...options.values()].flat().map(({deprecation}) => deprecation));
  const old = [
    ...[...options].flatMap(([heading, variants]) => (isLive(variants) ? [] : heading)),
    ...Object.keys(settings.deprecations ?? {}).filter(entry => !covered.has(entry)),
  ];
  const anchorOf = anchorsOf(['Configuration', 'Options', ...live, 'Deprecated options', ...old]);
  const link = (heading: string, text = heading): string =>
    anchorOf.has(heading) ? `[${code(text)}](#${anchorOf.get(heading)})` : code(text);
  const inside = groupBy(live, heading =>
    live.length > SHORT_INDEX ? options.get(heading)?.[0]?.owner : '',
  );
  const page = {
    settings,
    secrets: new Secrets(settings),
    options,
    settable: settableByPath(settings),
    envPrefix,
    inside,
    link,
  };
  const section = (heading: string): string => sectionOf(heading, page);

  const index = [
    ...(inside.get('') ?? []).map(heading => `- ${link(heading)}`),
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
