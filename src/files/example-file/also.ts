// What further example files add to the first. They only ever let more through.
import {isGroup, isObject, typeOf} from '../../core/support';
import {speltBy} from './marking';
import {type Outline, withVariants} from './outline';
import {ANY_NAME, poolElements} from './pools';

/** Whether it already takes all that another value of its type could add. */
function isFree({value, options, elements, isCommented}: Outline): boolean {
  const insides = [...options.values(), ...elements];
  return (
    (value === null || isObject(value)) && !insides.some(one => isCommented || !one.isCommented)
  );
}

function extra(outline: Outline, isEnv: boolean): Outline {
  const {value} = outline;
  // The values of a .env file are all text.
  const isText = isEnv && value !== null && !isObject(value);
  return {...outline, isExtra: true, value: isText ? String(value) : value};
}

export function joinedWith(top: Outline, other: Outline, isEnv: boolean): Outline {
  function withOptions(base: Outline, {options: added}: Outline): Outline {
    const options = new Map(base.options);
    const anyKey = [...options].find(([name]) => ANY_NAME.test(name))?.[1];
    for (const [name, inner] of added) {
      const known = options.get(name) ?? (anyKey && {...anyKey, isExtra: true});
      options.set(name, known ? joined(known, inner) : extra(inner, isEnv));
    }
    return {...base, options};
  }

  /** Each group of a list takes what any of the other list's has. */
  function withElements(base: Outline, {elements: added}: Outline): Outline {
    const groups = base.elements.filter(({value}) => isGroup(value));
    const more = added.filter(({value}) => groups.length > 0 && isGroup(value));
    const others = added.filter(({value}) => groups.length === 0 || !isGroup(value));
    const pool = more.length > 0 ? [more.reduce(withOptions, poolElements(groups))] : [];
    const extras = [...pool, ...others].map(one => extra(one, isEnv));
    return {...base, elements: [...base.elements, ...extras]};
  }

  function joined(own: Outline, added: Outline): Outline {
    const base = {...own, description: own.description ?? added.description};
    const isNull = ({value}: Outline): boolean => value === null;
    if (isNull(added) || added.elements.some(isNull)) return {...base, isOpened: true};
    const forms = withVariants(base);
    const index = forms.findIndex(
      ({value}) => typeOf(value) === typeOf(extra(added, isEnv).value) || value === null,
    );
    const same = forms[index];
    if (!same) return {...base, variants: [...forms.slice(1), extra(added, isEnv)]};
    // In a .env file, what is in quotes is text of no other type.
    const spellsOther = isEnv && speltBy(String(added.value)) !== speltBy(String(base.value));
    if (!isObject(added.value)) return {...base, isQuoted: base.isQuoted || spellsOther};
    if (isFree(same)) {
      // It takes any other name as it is. What its comments show can still be opened.
      const shown = new Map([...added.options].filter(([name]) => same.options.has(name)));
      forms[index] = withOptions(same, {...added, options: shown});
      return {...(forms[0] as Outline), variants: forms.slice(1)};
    }
    if (isFree(added)) return {...base, isOpened: true};
    forms[index] = isGroup(added.value) ? withOptions(same, added) : withElements(same, added);
    return {...(forms[0] as Outline), variants: forms.slice(1)};
  }

  return withOptions(top, other);
}
