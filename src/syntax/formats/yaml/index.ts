import type {Format} from '../format';
import {misreadIfOdd} from '../odd-values';
import type * as Lazy from './editing';
import {YAML_NOTATION} from './notation';
import {assertIsYaml, parseYaml} from './parse';

const REFUSING_TAGS: Format = {
  ...YAML_NOTATION,
  parse: parseYaml,
  assertOwn: assertIsYaml,
  misreadings: misreadIfOdd,
  editing: () => (require('./editing') as typeof Lazy).YAML_EDITING,
};

export const YAML: Format = {
  ...REFUSING_TAGS,
  pastTags: {...REFUSING_TAGS, parse: text => parseYaml(text, true)},
};
