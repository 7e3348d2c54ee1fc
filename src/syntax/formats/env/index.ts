import type {GroupNode} from '../../text/tree';
import type {Format} from '../format';
import type * as Lazy from './editing';
import {ENV_NOTATION} from './notation';
import {mayLoseSomething, parseEnv} from './parse';

function lazy(): typeof Lazy {
  return require('./editing') as typeof Lazy;
}

export const ENV: Format = {
  ...ENV_NOTATION,
  parse: parseEnv,
  misreadings: (content, root) =>
    mayLoseSomething(content.text, root as GroupNode)
      ? lazy().lossesIn(content, root as GroupNode)
      : [],
  editing: () => lazy().ENV_EDITING,
};
