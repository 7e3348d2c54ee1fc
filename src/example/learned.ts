import {KIND} from './marker';
import type {Rules} from './rules';

/** What an example file says of an option, beyond its value. Only `readExampleFile` sets this rule. */
export interface Learned {
  /** Its type is known only from a comment or from under `<name>`, so another type only warns. */
  isSoft?: boolean;
  /** It takes any other type in silence: the file has a `null` here, with comments inside. */
  takesAnything?: boolean;
  /** The text of a variable is expected to spell this. `false` often stands for "no text". */
  spells?: 'number' | 'boolean' | 'false';
  /** Its value stands for any scalar. */
  isPlaceholder?: boolean;
  /** Values that mean that the user has not filled it in. */
  unfilled?: Array<string>;
}

export function learnedOf(rules: Rules<unknown>): Learned | undefined {
  return (rules as {'~learned'?: Learned})['~learned'];
}

export function learnedOption(example: unknown, rules: Rules<unknown>, learned: Learned): unknown {
  return {
    [KIND]: 'option',
    example,
    rules: {...rules, ...(Object.values(learned).some(Boolean) && {'~learned': learned})},
  };
}
