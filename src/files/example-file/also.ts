// What further example files add to the first. They only ever let more through.
import {isGroup, isObject, typeOf} from '../../core/support';
import {speltBy} from './marking';
import {type Outline, withVariants} from './outline';
import {ANY_NAME, poolElements} from './pools';

/** Joins outlines. In each method, `own` is the first example's and `added` the further one's. */
export class Joiner {
  readonly #isEnv: boolean;

  constructor({isEnv}: {isEnv: boolean}) {
    this.#isEnv = isEnv;
  }

  /** `{a: 1}` and `{b: 1}` give `{a: 1, b: 1}`. A new key of a map starts from what any key has. */
  groups(own: Outline, added: Outline): Outline {
    const options = new Map(own.options);
    const anyKey = [...options].find(([name]) => ANY_NAME.test(name))?.[1];
    for (const [name, inner] of added.options) {
      const known = options.get(name) ?? (anyKey && {...anyKey, isExtra: true});
      options.set(name, known ? this.#option(known, inner) : this.#asExtra(inner));
    }
    return {...own, options};
  }

  /** An option that both have. Its first type is the outline itself, and the others are its variants. */
  #option(first: Outline, added: Outline): Outline {
    const own = {...first, description: first.description ?? added.description};
    // `a: null` and `a: [null]` are how a further example says that anything goes.
    if ([added, ...added.elements].some(({value}) => value === null))
      return {...own, isOpened: true};

    const forms = withVariants(own);
    const type = typeOf(this.#asExtra(added).value);
    const same = forms.find(({value}) => value === null || typeOf(value) === type);
    // `a: 1` and `a: x` take a number or text.
    if (!same) return {...own, variants: [...forms.slice(1), this.#asExtra(added)]};
    if (!isObject(added.value)) return this.#scalars(own, added);
    // `a: {b: 1}` and `a: {}` take any key.
    if (takesAnyInsides(added) && !takesAnyInsides(same)) return {...own, isOpened: true};

    const [main, ...variants] = forms.map(form =>
      form === same ? this.#insides(same, added) : form,
    );
    return {...(main as Outline), variants};
  }

  /** In a .env file, `A=1` and `A=x` take any text. Quotes are how an outline says that. */
  #scalars(own: Outline, added: Outline): Outline {
    const spellsOther = this.#isEnv && speltBy(String(added.value)) !== speltBy(String(own.value));
    return {...own, isQuoted: own.isQuoted || spellsOther};
  }

  #insides(own: Outline, added: Outline): Outline {
    if (!takesAnyInsides(own))
      return isGroup(added.value) ? this.groups(own, added) : this.#lists(own, added);
    // A new name would close `a: {}`. So only the options that its comments show are joined.
    const shown = [...added.options].filter(([name]) => own.options.has(name));
    return this.groups(own, {...added, options: new Map(shown)});
  }

  /** `[{a: 1}]` and `[{b: 1}, x]` give `[{a: 1}, {a: 1, b: 1}, x]`. */
  #lists(own: Outline, added: Outline): Outline {
    const groups = own.elements.filter(({value}) => isGroup(value));
    const joinable = added.elements.filter(({value}) => groups.length > 0 && isGroup(value));
    const others = added.elements.filter(one => groups.length === 0 || !isGroup(one.value));
    const pool =
      joinable.length > 0
        ? [joinable.reduce((all, one) => this.groups(all, one), poolElements(groups))]
        : [];
    return {
      ...own,
      elements: [...own.elements, ...[...pool, ...others].map(one => this.#asExtra(one))],
    };
  }

  /** Marks what only a further example has. The values of a .env file are all text. */
  #asExtra(outline: Outline): Outline {
    const {value} = outline;
    const isText = this.#isEnv && value !== null && !isObject(value);
    return {...outline, isExtra: true, value: isText ? String(value) : value};
  }
}

/** `null`, `{}` or `[]`, with at most comments inside. */
function takesAnyInsides({value, options, elements, isCommented}: Outline): boolean {
  // Inside what is commented out, all is, so there the insides count.
  const counts = (inner: Outline): boolean => isCommented || !inner.isCommented;
  return (value === null || isObject(value)) && ![...options.values(), ...elements].some(counts);
}
