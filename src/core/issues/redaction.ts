import {MASK, maskedName} from '../secrets/plain';
import {isShown, type Secrecy} from '../secrets/secrecy';
import {LIMITS} from '../support/limits';
import {type Group, isObject, type Key, setOwn} from '../support/objects';
import {typeOf} from '../support/values';
import {safeLines} from './text';

/** Enough values to fill the printed length, at three characters each. */
const MOST_VALUES = Math.ceil(LIMITS.printedCharacters / 2);
/** The objects that print as one value. */
const WHOLE_TYPES = ['date', 'regexp', 'error', 'weakmap', 'weakset', 'arraybuffer'];

/** Makes a copy that prints like a value, without its secrets and of bounded size. */
export class Redaction {
  readonly shown: unknown;
  isCut = false;
  /** The texts that were masked, and those that hold control characters. */
  readonly hidden: Array<string> = [];
  readonly unsafe: Array<string> = [];
  readonly #enclosing = new Map<unknown, unknown>();
  #budget: number;

  constructor(value: unknown, secrecy: Secrecy, mostValues = MOST_VALUES) {
    this.#budget = mostValues;
    this.shown = this.#copy(value, secrecy);
  }

  #hasRoom(): boolean {
    return !(this.isCut ||= this.#budget <= 0);
  }

  #copy(value: unknown, secrecy: Secrecy): unknown {
    this.#budget--;
    if (!isObject(value)) return this.#copyScalar(value, secrecy);
    if (this.#enclosing.has(value)) return this.#enclosing.get(value);
    const made = this.#copyObject(value, secrecy);
    this.#enclosing.delete(value);
    return made;
  }

  #copyScalar(value: unknown, secrecy: Secrecy): unknown {
    if (!isShown(value, secrecy)) {
      this.hidden.push(String(value));
      return MASK;
    }
    if (typeof value !== 'string') return value;
    const text = value.slice(0, LIMITS.printedCharacters * 2);
    if (safeLines(text) !== text) this.unsafe.push(value);
    return text;
  }

  #copyObject(value: Group, secrecy: Secrecy): unknown {
    const type = typeOf(value);
    const original: unknown = value;
    if (Array.isArray(original)) return this.#copyInto([], original.keys(), value, secrecy);
    if (type === 'map' || type === 'set') {
      const made = type === 'map' ? new Map() : new Set();
      this.#enclosing.set(value, made);
      for (const [key, inner] of (original as Map<unknown, unknown>).entries()) {
        if (!this.#hasRoom()) break;
        const inside = secrecy.inside(made instanceof Map && typeof key === 'string' ? key : 0);
        if (made instanceof Set) made.add(this.#copy(inner, inside));
        else made.set(this.#copy(key, secrecy), this.#copy(inner, inside));
      }
      return made;
    }
    if (WHOLE_TYPES.includes(type) || ArrayBuffer.isView(value))
      return this.#copyScalar(value, secrecy);
    if (typeof value.toJSON === 'function' && this.#hasRoom())
      return this.#copy(value.toJSON(), secrecy);
    return this.#copyInto({}, Object.keys(value), value, secrecy);
  }

  #copyInto(empty: object, keys: Iterable<Key>, from: Group, secrecy: Secrecy): Group {
    const made = empty as Group;
    this.#enclosing.set(from, made);
    for (const key of keys) {
      if (!this.#hasRoom()) break;
      if (!(key in from)) {
        this.#budget--;
        made.length = Number(key) + 1;
        continue;
      }
      const value = from[key];
      // YAML makes a name with no value of the text `{abc}`.
      const name =
        typeof key === 'number'
          ? key
          : value === null
            ? this.#copyScalar(key, secrecy)
            : maskedName(key);
      const inside = secrecy.inside(key, other => from[other]);
      setOwn(made, name as Key, this.#copy(value, inside));
    }
    return made;
  }
}
