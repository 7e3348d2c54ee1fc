import {MISREAD_VALUES} from '../../mistakes/misread';
import {type Mistake, when} from '../../mistakes/mistake';
import {ODD_NAMES} from '../../mistakes/names';
import {pasted} from '../../mistakes/pasted';
import {
  asList,
  isElement,
  MAKES_A_LIST,
  onlyElement,
  WRONG_TYPES,
} from '../../mistakes/wrong-lists';
import type {WrongType} from '../../mistakes/wrong-scalars';
import {edit, insertion} from '../../text/lines';
import {looseTokensInBrackets} from '../../text/loose-tokens';
import type {Editing} from '../format';
import {tomlRefusals} from './mistakes';
import {TABLES} from './tables';

const SINGLE_TABLE: Mistake<WrongType> = {
  id: 'table-for-list',
  safety: 'sure',
  cause: 'Single brackets make one table',
  advice: 'For a list of them, double the brackets',
  find(scene) {
    const {node, typed} = scene;
    const edits = [insertion(node.start, '['), insertion(node.end, ']')];
    return typed.startsWith('[') && isElement(scene) && asList(scene, edits);
  },
};

const LIST_OF_TABLES: Mistake<WrongType> = {
  id: 'list-for-table',
  safety: 'guess',
  cause: MAKES_A_LIST,
  advice: 'For one table, use single brackets',
  find(scene) {
    const {start, end} = scene.node;
    const {item, value} = onlyElement(scene) ?? {};
    return (
      item?.start === start && {edits: [edit(start, start + 1, ''), edit(end - 1, end, '')], value}
    );
  },
};

/** The name in `[db]` or `[[jobs]]`. */
const TABLE_NAME = String.raw`(?<=^\[{1,2})[A-Za-z_][\w.-]*(?=\]{0,2} *(?:#|$))`;

export const TOML_EDITING: Editing = {
  refusals: [pasted, tomlRefusals],
  wrongTypes: [
    SINGLE_TABLE,
    LIST_OF_TABLES,
    // Brackets can't go around a table that is spelt by a header or by dotted names.
    when(({node, typed}) => node.kind !== 'group' || typed.startsWith('{'), WRONG_TYPES),
  ],
  misreadings: MISREAD_VALUES,
  names: ODD_NAMES,
  looseTokens: text => looseTokensInBrackets(text, TABLE_NAME),
  blocks: TABLES,
};
