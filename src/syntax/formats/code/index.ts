import {attempt, isEmpty, isGroup} from '../../../core/support';
import type {Format} from '../format';
import {JSON5_NOTATION} from '../json/notation';
import {misreadingOf, misreadValues} from '../odd-values';
import type * as Lazy from './editing';
import {parseCode} from './parse';

function lazy(): typeof Lazy {
  return require('./editing') as typeof Lazy;
}

/** A comment, or else a string, a pattern or a number that is no option's value. */
const NOT_ONLY_CODE =
  /(\/\/+ *).*|(\/\*+ *)[^]*?(?= ?\*\/)|`[^`]*`|(?:["']|(?<!\*)\/).*[^\s;]|\b\d[\w.]*/g;

export const JAVASCRIPT: Format = {
  ...JSON5_NOTATION,
  name: 'JavaScript',
  isCode: true,
  between: NOT_ONLY_CODE,
  parse: text => parseCode(text, false),
  misreadings(content, root, config) {
    const isEmptyConfig =
      !root && attempt(() => isEmpty(config ?? {}) && isGroup(config ?? {}), false);
    if (!isEmptyConfig) return misreadValues(content, root, config);
    const explanation = lazy().missingExport(content);
    return explanation ? [misreadingOf(explanation, [], undefined)] : [];
  },
  editing: () => lazy().CODE_EDITING,
};

export const TYPESCRIPT: Format = {...JAVASCRIPT, parse: text => parseCode(text, true)};
