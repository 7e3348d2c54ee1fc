// Several examples of one thing, as one: the elements of a list, and the entries of a map.
import {ANY_KEY} from '../../core/shape';
import {cached, groupBy, isGroup, typeOf} from '../../core/support';
import {areCapitalised, blank, type Outline, pooled, withVariants} from './outline';

export function distinct(all: Array<Outline>): Array<Outline> {
  return byType(all).flatMap(same => same.slice(0, 1));
}

function byType(all: Array<Outline>): Array<Array<Outline>> {
  return [...groupBy(all, ({value}) => typeOf(value)).values()];
}

/** The groups of a list as one, which takes whatever any of them has. */
export function poolElements(groups: Array<Outline>): Outline {
  const live = groups.filter(({isCommented, isExtra}) => !isCommented && !isExtra);
  const made = pooled(groups);
  const options = new Map<string, Outline>();
  for (const [name, inner] of made.options) {
    const all = groups
      .flatMap(({options: own}) => own.get(name) ?? [])
      .filter(({isCommented}) => isCommented === inner.isCommented);
    const [first = inner, ...variants] = byType(all).map(same =>
      isGroup(same[0]?.value) ? poolElements(same) : pooled(same),
    );
    options.set(name, {
      ...(all.length > 1 ? first : inner),
      description: inner.description,
      variants: [...variants, ...all.flatMap(one => one.variants ?? [])],
      isOpened: all.some(({isOpened}) => isOpened),
      isOptional: all.length < live.length,
      isEverEmpty: all.some(({value}) => value === ''),
    });
  }
  return {...made, options};
}

/** The key that stands for any other. */
export const ANY_NAME = /^<[^<>]+>$/;

/** `kubernetes.io/os`, `/srv`, `a.conf`, `*`, `404` or `X-Frame-Options`. No option is named so. */
const LABEL = /[./:*@ ]|^\d+$|^[A-Z][a-z]*(?:-[A-Z]+[a-z]*)+$/;
/** `HTTP_PROXY` */
const VARIABLE = /^[A-Z][A-Z\d_]{3,}$/;
/** With more entries than this, each is left as it is. */
const MOST_POOLED = 200;

/** Makes maps of the groups whose keys are only samples, by giving them a `<name>`. */
export function withMapsFound(top: Outline): Outline {
  const hasCapitals = areCapitalised([...top.options.keys()]);
  const isData = (name: string): boolean =>
    LABEL.test(name) || (!hasCapitals && VARIABLE.test(name));
  const made = new Map<Outline, Outline>();

  const withInsides = (outline: Outline): Outline => ({
    ...outline,
    options: new Map(Array.from(outline.options, ([name, inner]) => [name, found(inner)])),
    elements: outline.elements.map(found),
  });
  function found(outline: Outline): Outline {
    if (outline.options.size + outline.elements.length === 0) return outline;
    return cached(made, outline, () => {
      const keys = [...outline.options.keys()];
      const entry = keys.some(key => ANY_NAME.test(key)) ? undefined : entryOf(outline, isData);
      if (!entry) return withInsides(outline);
      const options = new Map(outline.options);
      if (entry.value) for (const [name, own] of options) options.set(name, withPool(own, entry));
      return withInsides({...outline, samples: keys, options: options.set(ANY_KEY, entry)});
    });
  }
  return withInsides(top);
}

/** What any entry is like, if the group is a map. */
function entryOf(
  {options, isCommented}: Outline,
  isData: (name: string) => boolean,
): Outline | undefined {
  if ([...options.keys()].filter(isData).length > options.size / 2) return blank(null, true);

  const entries = [...options.values()].filter(entry => entry.isCommented === isCommented);
  const keysOf = (entry: Outline): Array<string> =>
    [...entry.options].flatMap(([name, inner]) => (inner.isCommented === isCommented ? name : []));
  const isAlike =
    entries.length > 1 &&
    entries.length <= MOST_POOLED &&
    entries.every(entry => keysOf(entry).length > 0) &&
    entries.some(fullest =>
      entries.every(entry => keysOf(entry).every(name => fullest.options.has(name))),
    );
  const groups = [...options.values()].filter(({value}) => isGroup(value));
  return isAlike ? {...poolElements(groups), description: undefined, isBorrowed: true} : undefined;
}

/** One entry, with the keys and the types that the others have too. */
function withPool(own: Outline, pool: Outline): Outline {
  const forms = withVariants(pool);
  const same = forms.find(({value}) => typeOf(value) === typeOf(own.value));
  const variants = forms
    .filter(form => form !== same)
    .map(form => ({...form, variants: undefined}));
  if (!same || own.options.size + own.elements.length === 0) return {...own, variants};
  const options = new Map(own.options);
  for (const [name, theirs] of same.options) {
    const mine = options.get(name);
    // What takes any key has no use for the keys of others.
    if (mine || [...own.options.values()].some(one => one.isCommented === own.isCommented))
      options.set(name, mine ? withPool(mine, theirs) : {...theirs, isBorrowed: true});
  }
  const elements = same.elements
    .filter(one => !own.elements.includes(one))
    .map(one => ({...one, isExtra: true}));
  return {...own, variants, options, elements: [...own.elements, ...elements]};
}
