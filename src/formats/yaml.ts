import type * as Yaml from 'yaml';
import {LIMITS} from '../support/limits';
import type {Range, SourceEntry, SourceNode} from '../support/source';
import {assertNoRepeats, Fault, tooDeep, tooManyAliases} from './fault';

export function parseYaml(text: string): SourceNode | undefined {
  const yaml = require('yaml') as typeof Yaml;
  // The parser's own search for repeated keys takes quadratic time, and ours covers every format.
  const documents = yaml.parseAllDocuments(text, {
    uniqueKeys: false,
    prettyErrors: false,
    merge: false,
  });
  const [document, second] = documents.filter(
    ({contents, errors}) => errors.length > 0 || contents?.range[0] !== contents?.range[1],
  );
  if (!document) return undefined;
  // An unknown tag is only a warning to the parser, which then reads the value as if it had none.
  const problem =
    document.errors[0] ?? document.warnings.find(({code}) => code === 'TAG_RESOLVE_FAILED');
  if (problem?.code === 'RESOURCE_EXHAUSTION') throw tooDeep();
  if (problem) throw new Fault('syntax', `${problem.message.replace(/\.$/, '')}.`, problem.pos[0]);
  if (second) {
    throw new Fault(
      'syntax',
      'A second YAML document starts here. A config file holds just one.',
      second.range[0],
    );
  }
  return new Converter(yaml).nodeOf(document.contents, 0);
}

class Converter {
  /** `undefined` while the anchored node is still being read. */
  private readonly anchors = new Map<string, SourceNode | undefined>();
  private mergedEntries = 0;

  constructor(private readonly yaml: typeof Yaml) {}

  nodeOf(node: unknown, near: number): SourceNode {
    const {yaml} = this;
    if (yaml.isPair(node))
      return {kind: 'group', start: near, end: near, entries: this.entriesOf([node], near)};
    if (!yaml.isNode(node)) return {kind: 'scalar', start: near, end: near, value: null};
    const [start, end] = node.range as Yaml.Range;
    if (yaml.isAlias(node)) return this.follow(node.source, start);
    if (node.anchor) this.anchors.set(node.anchor, undefined);
    let made: SourceNode;
    if (yaml.isMap(node))
      made = {kind: 'group', start, end, entries: this.entriesOf(node.items, start)};
    else if (yaml.isSeq(node))
      made = {kind: 'list', start, end, items: node.items.map(item => this.nodeOf(item, start))};
    else made = {kind: 'scalar', start, end, value: node.value};
    // An anchor of the same name inside this node is later, and stands.
    if (node.anchor && !this.anchors.get(node.anchor)) this.anchors.set(node.anchor, made);
    return made;
  }

  private follow(anchor: string, offset: number): SourceNode {
    const node = this.anchors.get(anchor);
    if (node) return node;
    const reason = this.anchors.has(anchor)
      ? 'This alias is inside its own anchor, which makes the config circular.'
      : 'This alias has no anchor before it. If it is text that starts with *, put it in quotes.';
    throw new Fault('syntax', reason, offset);
  }

  private entriesOf(pairs: Array<Yaml.Pair>, near: number): Array<SourceEntry> {
    const own: Array<SourceEntry> = [];
    const merged = new Map<string, SourceEntry>();
    for (const pair of pairs) {
      const key = this.nodeOf(pair.key, near);
      const range: Range = this.yaml.isAlias(pair.key)
        ? {start: pair.key.range?.[0] ?? near, end: pair.key.range?.[1] ?? near}
        : key;
      if (key.kind !== 'scalar')
        throw new Fault(
          'syntax',
          'A key must be text, not a list or a map. Put it in quotes.',
          range.start,
        );
      const node = this.nodeOf(pair.value, range.end);
      if (this.yaml.isScalar(pair.key) && pair.key.type === 'PLAIN' && pair.key.source === '<<')
        this.merge(node, merged, range);
      else own.push({name: String(key.value ?? ''), key: range, node});
    }
    if (merged.size === 0) return own;
    for (const {name} of own) merged.delete(name);
    return [...merged.values(), ...own];
  }

  /** Of several merged maps, the first wins. */
  private merge(node: SourceNode, merged: Map<string, SourceEntry>, key: Range): void {
    for (const source of node.kind === 'list' ? node.items : [node]) {
      if (source.kind !== 'group')
        throw new Fault('syntax', 'Only maps can be merged with <<.', key.start);
      this.mergedEntries += source.entries.length;
      if (this.mergedEntries > LIMITS.aliasedValues) throw tooManyAliases(key.start);
      assertNoRepeats(source.entries);
      for (const entry of source.entries) {
        if (!merged.has(entry.name)) merged.set(entry.name, entry);
      }
    }
  }
}
