import type {Group} from '../support/objects';
import {tagOf} from '../support/values';

type Method = (...args: Array<unknown>) => unknown;

/**
 * Gives a filled copy of an instance's options the same class. Its methods and accessors run on the
 * copy, and so see the defaults. One that the copy can't serve runs on the original.
 */
export function asInstance(copy: Group, original: Group): Group {
  const served = (method: Method | undefined): Method | undefined =>
    method && onEither(method, copy, original);
  let prototype = Object.getPrototypeOf(original);
  const own = prototype;
  for (; Object.getPrototypeOf(prototype); prototype = Object.getPrototypeOf(prototype)) {
    for (const key of Reflect.ownKeys(prototype)) {
      if (key === 'constructor' || Object.hasOwn(copy, key)) continue;
      const {value, get, set} = Object.getOwnPropertyDescriptor(prototype, key) ?? {};
      const member =
        get || set
          ? {get: served(get), set: served(set as Method)}
          : {value: typeof value === 'function' ? served(value) : value, writable: true};
      Object.defineProperty(copy, key, {...member, configurable: true});
    }
  }
  return Object.setPrototypeOf(copy, own);
}

/** What engines and compilers say of `this.#size` on a copy, and of `sizes.get(this).count`. */
const LACKS_STATE = /private|receiver|undefined/i;

/** No private field can be copied, and only the attempt to reach one shows that a method needs it. */
function onEither(method: Method, copy: Group, original: Group): Method {
  // A generator would fail only once its caller has it.
  let receiver = tagOf(method).includes('Generator') ? original : copy;
  return (...args) => {
    if (receiver === original) return method.apply(original, args);
    const onOriginal = (thrown: unknown): unknown => {
      const {name, message} = Object(thrown) as Error;
      if (name !== 'TypeError' || !LACKS_STATE.test(message)) throw thrown;
      const result = method.apply(original, args);
      receiver = original;
      return result;
    };
    try {
      const result = method.apply(copy, args);
      return tagOf(method) === 'AsyncFunction'
        ? (result as Promise<unknown>).catch(onOriginal)
        : result;
    } catch (thrown) {
      return onOriginal(thrown);
    }
  };
}
