import type * as Toml from 'toml-eslint-parser' with {'resolution-mode': 'import'};
import {attempt, cached} from '../../../core/support';
import {Fault, isStackOverflow, repeatedKey} from '../../text/fault';
import type {Range} from '../../text/ranges';
import {
  entriesOf,
  type GroupNode,
  slotsIn,
  type SourceEntry,
  type SourceNode,
} from '../../text/tree';
import {unquoted} from '../../text/write';

type Table = GroupNode;
type KeyPart = Toml.AST.TOMLBare | Toml.AST.TOMLQuoted;

/** `port`, `"my key"` or `'my key'`: one part of a key. */
const KEY_PART = /^(?:[\w-]+|"[^"\n]*"|'[^'\n]*')/;
const STAND_IN = 'config-by-example-stand-in';

/** The parser says only where a key is repeated. With a new name there, the text up to it parses, and shows the first. */
function repeatAt(text: string, offset: number): Fault {
  const name = unquoted(KEY_PART.exec(text.slice(offset, offset + 200))?.[0] ?? '');
  for (const ending of [' = 0', ']', ']]', ' = 0}', ' = 0}]', ' = 0}}']) {
    const root = attempt(() => parseToml(text.slice(0, offset) + STAND_IN + ending, false));
    const nodes = root ? [root] : [];
    for (const node of nodes) {
      const named = (one: string): SourceEntry | undefined =>
        entriesOf(node).find(entry => entry.name === one);
      if (named(STAND_IN)) return repeatedKey(name, offset, named(name)?.key.start);
      for (const inner of slotsIn(node)) nodes.push(inner.node);
    }
  }
  return repeatedKey(name, offset, undefined);
}

export function parseToml(text: string, seeksFirst = true): SourceNode {
  const toml = require('toml-eslint-parser') as typeof Toml;
  let program;
  try {
    program = toml.parseTOML(text, {tomlVersion: '1.1'});
  } catch (thrown) {
    if (isStackOverflow(thrown)) throw thrown;
    const {message, index} = thrown as Toml.ParseError;
    // The parser has no codes.
    throw /multiple times/.test(message) && seeksFirst
      ? repeatAt(text, index)
      : new Fault('syntax', `${message}.`, index);
  }
  const root: Table = {kind: 'group', ...rangeOf(program.body[0]), entries: []};
  const converter = new Converter();
  for (const item of program.body[0].body) {
    if (item.type === 'TOMLKeyValue') converter.fill(root, [item]);
    else converter.fill(converter.open(root, item), item.body);
  }
  return root;
}

function rangeOf({range: [start, end]}: {range: [number, number]}): Range {
  return {start, end};
}

/** TOML spells one table over many headers and dotted keys. This gathers them. */
class Converter {
  readonly #children = new Map<Table, Map<string, SourceEntry>>();

  /** The table that a `[header]` or `[[header]]` opens. */
  open(root: Table, {key, kind, range}: Toml.AST.TOMLTable): Table {
    const header = {start: range[0], end: key.range[1] + (kind === 'array' ? 2 : 1)};
    const last = key.keys.at(-1) as KeyPart;
    const parent = this.#descend(root, key.keys.slice(0, -1));
    // Its own header is a better place for a table than a longer one that only passed through it.
    if (kind === 'standard') return Object.assign(this.#descend(parent, [last]), header);
    const table: Table = {kind: 'group', ...header, entries: []};
    const list = this.#child(parent, last, () => ({kind: 'list', ...header, items: []}));
    (list as SourceNode & {kind: 'list'}).items.push(table);
    return table;
  }

  fill(table: Table, pairs: Array<Toml.AST.TOMLKeyValue>): Table {
    for (const {key, value} of pairs) {
      this.#child(this.#descend(table, key.keys.slice(0, -1)), key.keys.at(-1) as KeyPart, () =>
        this.#nodeOf(value),
      );
    }
    return table;
  }

  /** A key that names an array of tables means its latest table. */
  #descend(from: Table, parts: Array<KeyPart>): Table {
    return parts.reduce((table, part) => {
      const node = this.#child(table, part, () => ({kind: 'group', ...rangeOf(part), entries: []}));
      return (node.kind === 'list' ? node.items.at(-1) : node) as Table;
    }, from);
  }

  #child(table: Table, part: KeyPart, make: () => SourceNode): SourceNode {
    const name = part.type === 'TOMLBare' ? part.name : part.value;
    const entries = cached(this.#children, table, () => new Map<string, SourceEntry>());
    const known = entries.get(name);
    if (known) (known.repeats ??= []).push(rangeOf(part));
    else
      table.entries.push(cached(entries, name, () => ({name, key: rangeOf(part), node: make()})));
    return (entries.get(name) as SourceEntry).node;
  }

  #nodeOf(node: Toml.AST.TOMLContentNode): SourceNode {
    const range = rangeOf(node);
    if (node.type === 'TOMLInlineTable')
      return this.fill({kind: 'group', ...range, entries: []}, node.body);
    if (node.type === 'TOMLArray')
      return {kind: 'list', ...range, items: node.elements.map(item => this.#nodeOf(item))};
    return {kind: 'scalar', ...range, value: node.value};
  }
}
