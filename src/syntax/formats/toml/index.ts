import type {Format} from '../format';
import {misreadIfOdd} from '../odd-values';
import type * as Lazy from './editing';
import {TOML_NOTATION} from './notation';
import {parseToml} from './parse';

export const TOML: Format = {
  ...TOML_NOTATION,
  parse: parseToml,
  misreadings: misreadIfOdd,
  editing: () => (require('./editing') as typeof Lazy).TOML_EDITING,
};
