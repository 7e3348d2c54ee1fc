import type {Editing, Format} from '../format';
import {misreadIfOdd, misreadValues} from '../odd-values';
import type * as Lazy from './editing';
import {JSON_NOTATION, JSON5_NOTATION} from './notation';
import {parseJson} from './parse';
import {parseJson5} from './parse-json5';

function editing(): Editing {
  return (require('./editing') as typeof Lazy).JSON_EDITING;
}

export const JSONC: Format = {
  ...JSON_NOTATION,
  parse: parseJson,
  misreadings: misreadIfOdd,
  editing,
};
export const JSON5: Format = {
  ...JSON5_NOTATION,
  parse: parseJson5,
  misreadings: misreadValues,
  editing,
};
