import type {Group} from '../support/objects';
import {KIND} from './marker';
import type {Rules} from './rules';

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

export function optionWithFacts(
  example: unknown,
  rules: Rules<unknown>,
  facts: FileFacts,
): unknown {
  return {
    [KIND]: 'option',
    example,
    rules: {...rules, ...(Object.values(facts).some(Boolean) && {'~learned': facts})},
  };
}

const FROM_FILE = Symbol.for('config-by-example.file');

/** Marks a group as read from an example file, which is evidence and no declaration. */
export function markAsFromFile(group: Group, isComplete: boolean): Group {
  return Object.defineProperty(group, FROM_FILE, {value: {isComplete}});
}

export function fileMarkOf(group: unknown): {isComplete: boolean} | undefined {
  return (group as {[FROM_FILE]?: {isComplete: boolean}} | undefined)?.[FROM_FILE];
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
