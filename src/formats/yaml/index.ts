import type * as Lazy from './editing';
import type {Format} from '../format';
import {misreadIfOdd} from '../odd-values';
import {YAML_NOTATION} from './notation';
import {assertIsYaml, parseYaml} from './parse';

export const YAML: Format = {
  ...YAML_NOTATION,
  parse: parseYaml,
  assertOwn: assertIsYaml,
  misreadings: misreadIfOdd,
  editing: () => (require('./editing') as typeof Lazy).YAML_EDITING,
};
