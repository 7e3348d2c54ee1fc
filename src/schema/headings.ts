// The options of an example, as the headings of a page.
import {printChoice, joinWords} from '../core/issues';
import {
  choicesAt,
  formsOf,
  groupsOf,
  isAnything,
  isNamed,
  type Listed,
  listedIn,
  listedTop,
  type Settings,
  type Shape,
  tagAmong,
} from '../core/shape';
import {cached, isInstance, isObject, type Key, LIMITS} from '../core/support';
import {comesRound} from '../layers/settable';
import {fileFactsOf} from '../syntax/text/file-facts';
import {code} from './markdown-text';

/** An option in one of the alternatives that have it. */
export interface Variant extends Listed {
  heading: string;
  /** The heading of the section that it is inside. */
  owner: string;
  /** The tag that it applies under. */
  when: string | undefined;
  /** The heading whose options it has again, or `''` for the whole config. */
  sameAs?: string;
}

/** After this many options, a group that is used again is not spelt out again. */
const MOST_REPEATED = 2000;

function headingIn({heading}: Variant, form: Shape, key: Key): string {
  if (typeof key === 'number') return `${heading}[${form.kind === 'list' ? '' : key}]`;
  return heading === '' ? key : `${heading}.${key}`;
}

/** The sample entries of a map are no options. If the file describes each of its groups, they are more likely that. */
function worthListing(outer: Listed, all: Array<Listed>): Array<Listed> {
  const samples = fileFactsOf(outer.shape.rules)?.samples;
  const isDescribed = (one: Listed): boolean =>
    Boolean(one.shape.rules.description) && groupsOf(one.shape).length > 0;
  const own = all.filter(one => !isNamed(one) || !fileFactsOf(one.shape.rules)?.isBorrowed);
  if (!samples) return own;
  const showsEntries =
    all.some(one => isNamed(one) && isDescribed(one)) &&
    !all.some(one => !isNamed(one) && isAnything(one.shape));
  return own.filter(one => isNamed(one) === showsEntries);
}

/** Every option by its heading, in the example's order. */
export function variantsOf(settings: Settings): Map<string, Array<Variant>> {
  const options = new Map<string, Array<Variant>>();
  const seen = new Map<unknown, string>();
  /** Where each group or list has been opened. Alternatives that share one would list it again at each level. */
  const opened = new Map<unknown, Set<string>>();

  /** @param owner The nearest one that has a section of its own. */
  function open(owner: Variant, at: Variant): void {
    const forms = formsOf(at.shape).filter(({sample}) => isObject(sample));
    const tag = tagAmong(forms);
    for (const form of forms) {
      const parts = form.kind === 'group' ? form.named : form.sample;
      const isRepeat =
        comesRound(at, form) ||
        (options.size > MOST_REPEATED && seen.has(parts)) ||
        at.path.length > LIMITS.depth;
      if (isRepeat) owner.sameAs = seen.get(parts);
      if (isRepeat) continue;
      const places = cached(opened, parts, () => new Set());
      if (
        places.size ===
        places.add(JSON.stringify([at.heading, at.when, at.isSecret, at.isDeprecated])).size
      )
        continue;
      seen.set(parts, owner.heading);
      if (form.kind === 'group' && isInstance(form.named)) continue;

      const values = choicesAt(form, tag)?.map(value => code(printChoice(value)));
      const when = values
        ? `${code(headingIn(at, form, tag as Key))} is ${joinWords(values, 'or')}`
        : at.when;
      for (const inner of worthListing(at, listedIn(settings, at, form))) {
        const key = inner.path.at(-1) as Key;
        const heading = headingIn(at, form, key);
        const variant = {
          ...inner,
          heading,
          owner: owner.heading,
          when: key === tag ? at.when : when,
        };
        const hasSection = isNamed(inner) || Boolean(inner.shape.rules.description);
        if (hasSection) cached(options, variant.heading, () => []).push(variant);
        open(hasSection ? variant : owner, variant);
      }
    }
  }

  const top = {...listedTop(settings.root), heading: '', owner: '', when: undefined};
  open(top, top);
  return options;
}
