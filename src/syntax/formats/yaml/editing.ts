import {attempt, isObject, quoted} from '../../../core/support';
import {adviceFor} from '../../mistakes/characters';
import {type Mistake, type Suspect, suspectsIn, type Table, when} from '../../mistakes/mistake';
import {ODD_NAMES, type OddName, oddsInName} from '../../mistakes/names';
import {pasted} from '../../mistakes/pasted';
import {startsLine} from '../../mistakes/situation';
import {
  asList,
  isElement,
  LIST_OF_ONE,
  MAKES_A_LIST,
  onlyElement,
  SEVERAL_IN_ONE,
  SINGLE_VALUES,
} from '../../mistakes/wrong-lists';
import {takes, wrongScalar, type WrongType} from '../../mistakes/wrong-scalars';
import {applyEdits, type Edit} from '../../text/edits';
import {edit, editsOf, followsDash, insertion, lineAt, shiftedBy} from '../../text/lines';
import {looseTokensByLine, looseTokensInBrackets} from '../../text/loose-tokens';
import {readData} from '../../text/parse';
import {itemsOf} from '../../text/tree';
import type {Editing} from '../format';
import {INDENTED_BLOCKS} from './indented-blocks';
import {YAML_MISREADINGS} from './misread';
import {COLON_WITHOUT_SPACE, habits, oddStructure} from './other-formats';
import {yamlRefusals} from './refusals';

function isOnOwnLines({text, node, typed}: WrongType): boolean {
  return startsLine(text, node) && !/^[[{]/.test(typed);
}

function isBareScalar({node, typed}: WrongType): boolean {
  return node.kind === 'scalar' && !/^["'|>]/.test(typed);
}

/** The data that a node's lines give on their own, after some edits. */
function dataAfter({format, text, node, typed}: WrongType, edits: Array<Edit>): unknown {
  const margin = ' '.repeat(node.start - lineAt(text, node.start).start);
  const lines = margin + applyEdits(typed, shiftedBy(-node.start, edits));
  return attempt(() => readData(format, lines).data);
}

/** YAML reads lines that lack a space, or have = for a colon, as one text. */
function* linesAsText(scene: WrongType): Iterable<Suspect> {
  const {format, text, node, typed, wanted} = scene;
  if (!isBareScalar(scene) || !(isOnOwnLines(scene) || followsDash(text, node.start))) return;
  const alone = {format, text: typed, line: lineAt(typed, 0)};
  for (const suspect of suspectsIn([oddStructure, habits], alone)) {
    const edits = shiftedBy(node.start, suspect.edits ?? []);
    const value = dataAfter(scene, edits);
    if (isObject(value) && takes(wanted, value))
      yield {...suspect, range: edits[0] as Edit, edits, value};
  }
}

/** An edit for what starts each further line of a node, at the margin of its first. */
function onFurtherLines({text, node}: WrongType, pattern: string, to: string): Array<Edit> {
  const {indent} = lineAt(text, node.start);
  return editsOf(text, node, new RegExp(`(?<=\\n {${indent}})${pattern}`, 'g'), to);
}

const DASH_AND_NAME = /^-[a-z]/i;

const DASH_IN_NAME: Mistake<WrongType> = {
  id: 'dash-in-name',
  safety: 'guess',
  cause: 'With no space after it, the dash is part of the name, so this is no list',
  advice: 'Add the space',
  find(scene) {
    const {node, typed, wanted} = scene;
    if (node.kind !== 'group' || !wanted.element() || !DASH_AND_NAME.test(typed)) return undefined;
    const edits = node.entries.flatMap(({name, key}) =>
      name.startsWith('-') ? insertion(key.start + 1, ' ') : [],
    );
    return {edits};
  },
};

const LIST_WITHOUT_DASHES: Mistake<WrongType> = {
  id: 'list-without-dashes',
  safety: 'sure',
  cause: 'A dash is missing, so this is no list',
  advice: 'Add the dash',
  find(scene) {
    // `-shell: bash` has its dash, and lacks the space after it.
    if (!isElement(scene) || DASH_AND_NAME.test(scene.typed)) return undefined;
    // A group is one item, and each line of a text is one.
    const isText = isBareScalar(scene);
    const further = onFurtherLines(scene, '(?=.)', isText ? '- ' : '  ');
    const edits = [insertion(scene.node.start, '- '), ...further];
    return {...asList(scene, edits), ...(isText && {value: dataAfter(scene, edits)})};
  },
};

/** YAML makes a group of `{name}` and of `- Note: read this`. */
const TEXT_AS_GROUP: Mistake<WrongType> = {
  id: 'text-as-group',
  safety: 'sure',
  cause: ({typed}) =>
    `YAML reads text ${typed.startsWith('{') ? 'in braces' : 'with a colon and a space'} as a group`,
  advice: 'Put it in quotes',
  find({text, node, typed, wanted}) {
    const mayBeText = typed.startsWith('{')
      ? /^\{[^:]+\}$/.test(typed)
      : followsDash(text, node.start);
    const isText =
      node.kind === 'group' && mayBeText && !typed.includes('\n') && takes(wanted, typed);
    return (
      isText && {range: node, edits: [edit(node.start, node.end, quoted(typed))], value: typed}
    );
  },
};

const DASHES_FOR_VALUE: Mistake<WrongType> = {
  id: 'dashes-for-value',
  safety: 'guess',
  cause: 'A dash makes a list',
  advice: (_, dashes) => `Remove the ${dashes}`,
  find(scene) {
    const {node, wanted} = scene;
    const items = itemsOf(node);
    if (items.length > 1 && items.some(({kind}) => kind !== 'group')) return undefined;
    const first = editsOf(scene.text, node, /^- /g, '  ');
    const edits = [...first, ...onFurtherLines(scene, '- ', '  ')];
    const value = dataAfter(scene, edits);
    return takes(wanted, value) && {edits, value, detail: items.length > 1 ? 'dashes' : 'dash'};
  },
};

/** `title: [draft]` may be text with its brackets. */
const TEXT_AS_LIST: Mistake<WrongType> = {
  id: 'text-as-list',
  safety: 'none',
  cause: MAKES_A_LIST,
  advice: 'Remove them, or put it all in quotes if they are part of the text',
  find(scene) {
    const {item, value} = onlyElement(scene) ?? {};
    const isBare = item && !/["']/.test(scene.text.charAt(item.start));
    return isBare && typeof value === 'string' && {range: scene.node};
  },
};

const YAML_WRONG_TYPES: Table<WrongType> = [
  wrongScalar,
  linesAsText,
  when(isOnOwnLines, [DASH_IN_NAME, LIST_WITHOUT_DASHES]),
  when(
    scene => !isOnOwnLines(scene),
    [
      SEVERAL_IN_ONE,
      when(({node, typed}) => node.kind !== 'scalar' || !typed.includes('\n'), SINGLE_VALUES),
    ],
  ),
  TEXT_AS_GROUP,
  when(({node, typed}) => node.kind === 'list' && typed.startsWith('-'), [DASHES_FOR_VALUE]),
  when(({typed}) => typed.startsWith('['), [TEXT_AS_LIST, LIST_OF_ONE]),
];

/** A tag decides the type, however the value is written. */
function hasTag({text, node}: WrongType): boolean {
  return /(?:^|\s)!\S* +$/.test(text.slice(Math.max(node.start - 50, 0), node.start));
}

const YAML_NAMES: Table<OddName> = [
  {
    ...COLON_WITHOUT_SPACE,
    // Between braces, YAML takes `host:x` for a name with no value.
    find: ({text, entry: {key, node}}) =>
      node.start === node.end && {
        range: key,
        edits: editsOf(text, key, /(?<=^[\w.-]+):(?=[^\s:])/g, ': '),
      },
  },
  {
    id: 'odd-character-before-name',
    safety: 'sure',
    cause: (scene, meant) =>
      `This line ${meant === ' ' ? 'is indented' : 'starts'} with ${oddsInName(scene).odds[0]?.name}, which YAML takes for a part of the name`,
    advice: (_, meant) => adviceFor(meant),
    find(scene) {
      const {odds} = oddsInName(scene);
      const detail = odds[0]?.start === scene.entry.key.start ? odds[0].meant : '';
      return /^[ -]$/.test(detail) && {edits: odds, detail};
    },
  },
  ...ODD_NAMES,
];

export const YAML_EDITING: Editing = {
  refusals: [pasted, yamlRefusals],
  wrongTypes: [when(scene => !hasTag(scene), YAML_WRONG_TYPES)],
  misreadings: YAML_MISREADINGS,
  names: YAML_NAMES,
  looseTokens: text =>
    /^\s*[[{]/.test(text) ? looseTokensInBrackets(text) : looseTokensByLine(text),
  blocks: INDENTED_BLOCKS,
};
