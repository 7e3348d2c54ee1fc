// Says with markers what an outline says.
import {isNamedLikeSecret, MASK} from '../../core/secrets';
import {mapOf, multipleValidOptions} from '../../core/shape';
import {cached, isCommentKey, isEmpty, isGroup, setOwn} from '../../core/support';
import {SWITCH_WORD} from '../../syntax/text/booleans';
import {type FileFacts, FILLED_IN_LATER} from '../../syntax/text/file-facts';
import {variableStem} from '../../syntax/text/spelt-names';
import {groupFromFile, optionWithFacts} from './marks';
import {type Outline, pooled, withVariants} from './outline';
import {ANY_NAME, distinct, poolElements} from './pools';

export const TO_FILL_IN = /^(?:<[^<>]*[^<>/]>|change[-_ ]?(?:me|this|it)!?)$/i;

export function isPlaceholder(value: unknown): boolean {
  return typeof value === 'string' && (ANY_NAME.test(value) || FILLED_IN_LATER.test(value));
}

/**
 * What a group is inside of. In `optional` nothing is required, and in `soft` types only warn too.
 * In `open`, any other key is taken as well, and in `free` any other type, in silence.
 */
type Standing = 'top' | 'firm' | 'optional' | 'soft' | 'open' | 'free';

function standingOf(
  {isOpened, isCommented, isExtra, isBorrowed}: Outline,
  outer: Standing,
): Standing {
  if (isOpened) return 'free';
  if (outer !== 'firm' && outer !== 'optional') return outer;
  return isCommented ? 'soft' : isExtra || isBorrowed ? 'optional' : outer;
}

/** The plain data of what is not commented out. */
function liveData({value, options, elements}: Outline): unknown {
  const isLive = ({isCommented, isExtra, isBorrowed}: Outline): boolean =>
    !isCommented && !isExtra && !isBorrowed;
  if (Array.isArray(value)) return elements.filter(isLive).map(liveData);
  if (!isGroup(value)) return value === MASK ? 'changeme' : value;
  return Object.fromEntries(
    [...options].flatMap(([name, inner]) => (isLive(inner) ? [[name, liveData(inner)]] : [])),
  );
}

function isEmptyGroup({value, options, isCommented}: Outline): boolean {
  return isGroup(value) && [...options.values()].every(one => one.isCommented && !isCommented);
}

/** The numbers of an option that is no group, as they were typed, if reading changed one of them. */
function typedNumbersOf(outline: Outline): FileFacts['typedNumbers'] {
  const numbersIn = ({value, typed, options, elements}: Outline): Array<[number, string]> =>
    typeof value === 'number' && typed !== undefined
      ? [[value, typed]]
      : [...options.values(), ...elements].flatMap(one =>
          one.isCommented === outline.isCommented ? numbersIn(one) : [],
        );
  const numbers = isGroup(outline.value) ? [] : numbersIn(outline);
  return numbers.some(([value, typed]) => String(value) !== typed) ? numbers : undefined;
}

/** Each `yes`, `no`, `on` or `off` in an option. */
function switchWordsIn(outline: Outline): Array<Outline> {
  const {value, options, elements, isBorrowed} = outline;
  if (typeof value === 'string') return SWITCH_WORD.test(value) ? [outline] : [];
  return isBorrowed ? [] : [...options.values(), ...elements].flatMap(switchWordsIn);
}

export class Marking {
  readonly #isEnv: boolean;
  readonly #complete: boolean;
  /** The entries of a map share what they have borrowed. */
  readonly #groups = new Map<Outline['options'], Map<Standing, unknown>>();

  constructor(isEnv: boolean, complete: boolean) {
    this.#isEnv = isEnv;
    this.#complete = complete;
  }

  group({options, isCommented}: Outline, outer: Standing): unknown {
    // Comments never close what takes anything: a `{}` or a `null` with nothing but comments inside.
    const isAllComments =
      outer !== 'top' && !isCommented && [...options.values()].every(one => one.isCommented);
    const standing = outer === 'top' ? 'firm' : isAllComments && outer !== 'free' ? 'open' : outer;
    const byStanding = cached(this.#groups, options, () => new Map<Standing, unknown>());
    return cached(byStanding, standing, () => this.#options(options, standing));
  }

  #options(options: Outline['options'], standing: Standing): unknown {
    const takesAnyKey = standing === 'open' || standing === 'free';
    const known = groupFromFile({isComplete: this.#complete});
    const entries: Array<Outline> = [];
    for (const [name, inner] of options) {
      if (ANY_NAME.test(name)) entries.push(inner);
      else setOwn(known, name, this.#option(withVariants(inner), name, standing));
    }
    if (entries.length === 0) return takesAnyKey && options.size > 0 ? mapOf(null, known) : known;
    const entry = {...pooled(entries), isOptional: true};
    if (entry.value === null && entry.options.size === 0 && !entry.description)
      return mapOf(null, known);
    return mapOf(this.#option(withVariants(entry), '', takesAnyKey ? standing : 'soft'), known);
  }

  /** @param all The option, and the other types that it has in other elements of its list. */
  #option(all: Array<Outline>, name: string, outer: Standing): unknown {
    const outline = all[0] as Outline;
    const {value, description, isCommented, isExtra, isBorrowed, isOptional, options} = outline;
    const standing = standingOf(outline, outer);
    const isOff = isCommented || isExtra || isBorrowed;
    const mayBeLeftOut = isOff || isOptional || outer === 'optional' || outer === 'free';
    const required = this.#complete && !mayBeLeftOut && !isCommentKey(name);
    const facts = this.#facts(outline, name, standing, required);

    const forms = all.map(one => this.#form(one, standing));
    if (facts.spells)
      forms.unshift(facts.spells === 'number' ? Number(value) : facts.spells === 'boolean');
    // These say little of their type, and to a reader of YAML 1.1 a bare `no` is a boolean.
    const isVague = (one: Outline): boolean =>
      isPlaceholder(one.value) || (one.value === '' && !this.#isEnv);
    if (all.some(isVague) || (outline.isEverEmpty && !this.#isEnv)) forms.push(0, false);
    else if (!this.#isEnv && all.some(one => !one.isQuoted && SWITCH_WORD.test(String(one.value))))
      forms.push(false);
    const isMap = isGroup(value) && [...options.keys()].every(key => ANY_NAME.test(key));
    const mayBeEmpty =
      value === '' || Array.isArray(value) || isMap || (value === null && options.size > 0);
    if (required && mayBeEmpty) forms.push(null);
    const example = forms.length > 1 ? multipleValidOptions(...forms) : forms[0];

    const rules = {
      ...(description && {description}),
      // A group that is commented out is never demanded, whatever is inside it.
      ...((required || (this.#complete && isGroup(value))) && {required}),
      ...(this.#isEnv && variableStem([name]) !== name && {env: name}),
    };
    return isEmpty(rules) && !Object.values(facts).some(Boolean)
      ? example
      : optionWithFacts(example, rules, facts);
  }

  #facts(outline: Outline, name: string, standing: Standing, required: boolean): FileFacts {
    const {value, options, elements, isCommented, isExtra, isBorrowed, samples} = outline;
    const isBlank =
      outline.isEverEmpty || value === '' || value === null || (this.#isEnv && value === 'null');
    const unfilled = [
      ...(required && !isBlank && standing !== 'free' ? [''] : []),
      ...(this.#complete && TO_FILL_IN.test(String(value)) ? [String(value)] : []),
      // A sample has this in place of a secret.
      ...(this.#complete && value === MASK ? ['changeme'] : []),
    ];
    const isTyped =
      this.#isEnv && !outline.isQuoted && !isNamedLikeSecret(name) && standing !== 'free';
    // One group alone is written with its comments.
    const isWhole =
      !isCommented &&
      (elements.filter(one => !one.isCommented).length > 1 ||
        elements.some(one => one.value === MASK));
    const words = isGroup(value) ? [] : switchWordsIn(outline);
    return {
      isBare: !this.#isEnv && words.length > 0 && !words.some(one => one.isQuoted),
      // `args: {}` says little: many such options take a list or text too.
      isSoft:
        !this.#isEnv && ((standing !== 'firm' && standing !== 'optional') || isEmptyGroup(outline)),
      takesAnything: standing === 'free' || (value === null && options.size + elements.length > 0),
      spells: isTyped ? speltBy(String(value)) : undefined,
      isPlaceholder: isPlaceholder(value) || (value === '' && !this.#isEnv),
      unfilled: unfilled.length > 0 ? unfilled : undefined,
      isOff: isCommented || isExtra,
      isExtra,
      isBorrowed,
      typedNumbers: typedNumbersOf(outline),
      samples,
      elements: isWhole && Array.isArray(value) ? (liveData(outline) as Array<unknown>) : undefined,
    };
  }

  #form(outline: Outline, standing: Standing): unknown {
    const {value, options, elements} = outline;
    if (options.size > 0) {
      const group = this.group(outline, standingOf(outline, standing));
      // The keys of such a map are samples: any other is fine, but for a near slip of one of those.
      return outline.samples?.length ? optionWithFacts(group, {open: true}, {}) : group;
    }
    const live = elements.filter(({isCommented}) => isCommented === outline.isCommented);
    if (live.length === 0) return value;
    const groups = elements.filter(one => isGroup(one.value));
    const others = live.filter(one => !isGroup(one.value));
    const pool = live.length > others.length ? [poolElements(groups)] : [];
    const all = [...pool, ...others].map(one => ({
      ...one,
      isOptional: true,
      description: undefined,
    }));
    // One element of a type that only warns stands for all the others, or it would be an alternative among them.
    if (standing !== 'firm' && standing !== 'optional')
      return [this.#option(distinct(all), '', standing)];
    return all.map(one =>
      isGroup(one.value) && !one.samples
        ? this.group(one, standingOf(one, standing))
        : this.#option([one], '', standing),
    );
  }
}

/** A number that is printed as it was typed: `80`, but not `080` or `1.10`. */
const PLAIN_NUMBER = /^-?(?:0|[1-9]\d{0,14})(?:\.\d*[1-9])?$/;

export function speltBy(text: string): FileFacts['spells'] {
  if (PLAIN_NUMBER.test(text)) return 'number';
  return text === 'true' ? 'boolean' : text === 'false' ? 'false' : undefined;
}
