import {hasTypeOf, type Rules, type Shape, witnessesOf} from '../../core/shape';
import {type GroupMark, markAt, markOf, type Spot} from '../../core/walk';

/** What an example file says of an option, beyond its value. Only `readExampleFile` sets this rule. */
export interface FileFacts {
  /** Its type is known only from a comment or from under `<name>`, so another type only warns. */
  isSoft?: boolean;
  /** It takes any other type in silence: the file has a `null` here, with comments inside. */
  takesAnything?: boolean;
  /** The text of a variable is expected to spell this. `false` often stands for "no text". */
  spells?: 'number' | 'boolean' | 'false';
  /** Its value stands for any scalar, and its other alternatives say so. */
  isPlaceholder?: boolean;
  /** The file does not set it: it is commented out, or only a further example has it. */
  isOff?: boolean;
  /** Only a further example has it. */
  isExtra?: boolean;
  /** Its numbers with their text, in order, where reading changed one: `3.10`, `0644`. */
  typedNumbers?: Array<[value: number, typed: string]>;
  /** It is here only because another entry of the same map has it. */
  isBorrowed?: boolean;
  /** It is a map, and these keys are its sample entries. */
  samples?: Array<string>;
  /** All that the file has in this list, for a sample. The example itself has it pooled. */
  elements?: Array<unknown>;
  /** Its `yes`, `no`, `on` or `off` have no quotes, and so are booleans to a reader of YAML 1.1. */
  isBare?: boolean;
  /** Values that mean that the user has not filled it in. */
  unfilled?: Array<string>;
}

export function fileFactsOf(rules: Rules<unknown>): FileFacts | undefined {
  return (rules as {'~learned'?: FileFacts})['~learned'];
}

/** The mark on each group that was read from an example file, which is evidence and no declaration. */
export interface FileMark extends GroupMark {
  isComplete: boolean;
}

export function fileMarkOf(group: Shape): FileMark | undefined {
  return markOf(group) as FileMark | undefined;
}

export function fileMarkAt(spot: Spot): FileMark | undefined {
  return markAt(spot) as FileMark | undefined;
}

/** All of a text as `${…}`, `${{ … }}`, `{{ … }}` or `<%= … %>`. */
export const FILLED_IN_LATER = /^\s*(?:\$\{[^]*\}|\{\{[^]*\}\}|<%[^]*%>)\s*$/;
/** What a YAML value with a tag is read as, where tags are read past: its own text. */
export const TAGGED_VALUE = /^!(?:!\S|\S+\s+\S)/;

/** Whether another program fills this value in, so that there is nothing to check yet. */
export function isFilledInLater(value: unknown, isComplete: boolean): boolean {
  return (
    typeof value === 'string' &&
    (TAGGED_VALUE.test(value) || (!isComplete && FILLED_IN_LATER.test(value)))
  );
}

/** `30m`, `1.5 GB`, `50%` or `1h30m` */
export const QUANTITY = /^(?:\d{1,12}(?:\.\d+)? ?(?:[a-zµ]{1,7}|%)){1,4}$/i;

/** Whether this is a number against a quantity or against digits, such as `2` against `250m` or `"200"`, or a quantity against a number. A program may take both. */
export function mayLackUnit(shape: Shape, value: unknown): boolean {
  const isQuantity = (one: unknown): boolean => typeof one === 'string' && QUANTITY.test(one);
  return typeof value === 'number'
    ? witnessesOf(shape).some(
        one => isQuantity(one) || (typeof one === 'string' && /^\d+$/.test(one)),
      )
    : isQuantity(value) && hasTypeOf(shape, 0);
}
