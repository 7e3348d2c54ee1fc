import type * as Yaml from 'js-yaml';
import {assertNoRepeats, atStage, Fault, tooManyAliases} from '../../text/fault';
import {FILE_LIMITS} from '../../text/limits';
import type {Range} from '../../text/ranges';
import type {SourceEntry, SourceNode} from '../../text/tree';
import {eventsOf} from './events';

type NodeEvent = Yaml.ScalarEvent | Yaml.SequenceEvent | Yaml.MappingEvent;

const CORE_PREFIX = 'tag:yaml.org,2002:';
const BLANKS = /(?:\s+|#.*)*/y;

const HAS_SLASHES =
  'This is neither JSON nor YAML. JSON takes names in double quotes, and YAML starts a comment with #, not //.';
const SECOND_DOCUMENT = 'A second YAML document starts here. A config file holds just one.';
const ODD_KEY = 'A key must be text, not a list or a map. Put it in quotes.';
const CIRCULAR = 'This alias is inside its own anchor, which makes the config circular.';
const NO_ANCHOR =
  'This alias has no anchor before it. If it is text that starts with *, put it in quotes.';

/** What a tag gives that no schema of YAML has. */
const FOREIGN = Symbol('foreign tag');

/** `{{ secret "a.pem" }}` at the start of a value, which a template engine fills in before YAML is read. */
const TEMPLATE_VALUE =
  /(?=\{\{)(?<=(?::|^ {0,200}-) {1,20})\{\{(?:[^{}\n]|\}\}[^{}\n#]*\{\{){0,500}\}\}/gm;

/** @param readsPastTags Takes tags and templates for text, as values that are filled in later. */
export function parseYaml(text: string, readsPastTags = false): SourceNode | undefined {
  const yaml = require('js-yaml') as typeof Yaml;
  // The parser sees a word of the same length, and the value is then read from the text itself.
  const parsed = readsPastTags
    ? text.replace(TEMPLATE_VALUE, ({length}) => 'x'.repeat(length))
    : text;
  const converter = new Converter(yaml, text, eventsOf(yaml, parsed), readsPastTags);
  try {
    return converter.root();
  } catch (thrown) {
    throw atStage(1, thrown);
  }
}

/** `name=`, `name:` with no space, a code fence or a conflict marker. */
const FOREIGN_START = /^(?:[\w.-]+[ \t]*[:=：]|```|<{7} )/;
/** An indented second line that is neither an option nor an item: the text is wrapped on purpose. */
const WRAPPED = /^.*\n +(?![ -]|.*[:=：])/;

/** YAML makes a long text, or an odd name, of some things that are written in another format. */
export function assertIsYaml(text: string, root: SourceNode): void {
  const isText = root.kind === 'scalar' && typeof root.value === 'string';
  const typed = text.slice(root.start, Math.min(root.end, root.start + 200));
  if (isText && FOREIGN_START.test(typed) && !WRAPPED.test(typed))
    throw new Fault('syntax', 'It sets no option: all of it is read as one text.', root.start);
  const entries = root.kind === 'group' && text[root.start] === '{' ? root.entries : [];
  const comment = entries.find(({key}) =>
    /^\/(?:\/|\*\s)/.test(text.slice(key.start, key.start + 3)),
  );
  if (comment) throw new Fault('unsupported', HAS_SLASHES, comment.key.start);
}

/** `1`, `-1.5` or `1e999` */
const DECIMAL = /^[-+]?\d+(?:\.\d*)?(?:e[-+]?\d+)?$/i;

/** The events have no ends of collections and no places of empty values, so this follows the text too. */
class Converter {
  readonly #yaml: typeof Yaml;
  readonly #text: string;
  readonly #events: Array<Yaml.Event>;
  readonly #readsPastTags: boolean;
  /** `undefined` while the anchored node is still being read. */
  readonly #anchors = new Map<string, SourceNode | undefined>();
  #directives: Array<Yaml.DocumentDirective> = [];
  #schema: Yaml.Schema;
  #mergedEntries = 0;
  #index = 0;
  #offset = 0;

  constructor(yaml: typeof Yaml, text: string, events: Array<Yaml.Event>, readsPastTags: boolean) {
    this.#yaml = yaml;
    this.#text = text;
    this.#events = events;
    this.#readsPastTags = readsPastTags;
    this.#schema = yaml.CORE_SCHEMA;
  }

  root(): SourceNode | undefined {
    let root: SourceNode | undefined;
    for (; this.#index < this.#events.length; this.#index++) {
      this.#directives = (this.#events[this.#index++] as Yaml.DocumentEvent).directives;
      const isOld = this.#directives.some(one => one.kind === 'yaml' && one.version === '1.1');
      this.#schema = isOld ? this.#yaml.YAML11_SCHEMA : this.#yaml.CORE_SCHEMA;
      const node = this.#next('');
      if (node.start === node.end) continue;
      const start = this.#text.lastIndexOf('\n---', node.start) + 1;
      if (root)
        throw new Fault('unsupported', SECOND_DOCUMENT, start < root.end ? node.start : start);
      root = node;
    }
    return root;
  }

  /** Moves past the next character that is no blank or comment, if it is one of these. */
  #pass(characters: string): boolean {
    BLANKS.lastIndex = this.#offset;
    BLANKS.test(this.#text);
    const isThere = characters.includes(this.#text[BLANKS.lastIndex] ?? '\0');
    if (isThere) this.#offset = BLANKS.lastIndex + 1;
    return isThere;
  }

  /** @param indicator What stands before this node, and so places it if it is empty. */
  #next(indicator: string): SourceNode {
    const {EVENT_ID} = this.#yaml;
    const event = this.#events[this.#index++] as NodeEvent | Yaml.AliasEvent;
    const anchor =
      event.anchorStart < 0 ? undefined : this.#text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) {
      this.#offset = event.anchorEnd;
      return this.#follow(anchor as string, event.anchorStart - 1);
    }
    if (anchor) this.#anchors.set(anchor, undefined);
    const node =
      event.type === EVENT_ID.SCALAR
        ? this.#scalar(event, indicator)
        : this.#tagAndCollection(event, indicator === '');
    // An anchor of the same name inside this node is later, and stands.
    if (anchor && !this.#anchors.get(anchor)) this.#anchors.set(anchor, node);
    return node;
  }

  #scalar(event: Yaml.ScalarEvent, indicator: string): SourceNode {
    const {SCALAR_STYLE, getScalarValue} = this.#yaml;
    let {valueStart: start, valueEnd: end} = event;

    if (start < 0 || event.style >= SCALAR_STYLE.LITERAL_BLOCK) {
      this.#pass(indicator);
      this.#offset = Math.max(this.#offset, event.anchorEnd, event.tagEnd);
      if (start < 0) start = end = this.#offset;
      else {
        const header = this.#pass('|>') ? this.#offset - 1 : start;
        [start, end] = [header, header + this.#text.slice(header, end).trimEnd().length];
      }
    } else if (event.style !== SCALAR_STYLE.PLAIN) {
      [start, end] = [start - 1, end + 1];
    }
    this.#offset = end;
    const typed = getScalarValue(this.#text, event);
    const isImplicit = event.tagStart < 0 && event.style === SCALAR_STYLE.PLAIN;
    const value = isImplicit ? this.#implicit(typed) : this.#tagged(event, typed);
    return value === FOREIGN
      ? this.#asText(event.tagStart, end)
      : {kind: 'scalar', start, end, value};
  }

  #tagAndCollection(event: Yaml.SequenceEvent | Yaml.MappingEvent, isRoot: boolean): SourceNode {
    // The tag of a whole document says only what class its options are for.
    const isForeign = this.#tagged(event) === FOREIGN && !isRoot;
    const node = this.#collection(event);
    return isForeign ? this.#asText(event.tagStart, node.end) : node;
  }

  #asText(start: number, end: number): SourceNode {
    return {kind: 'scalar', start, end, value: this.#text.slice(start, end)};
  }

  #implicit(typed: string): unknown {
    const {value} = this.#schema.resolveImplicitScalarTag(typed);
    // The schema leaves a number that overflows as text.
    return value === typed && DECIMAL.test(typed) ? Number(typed) : value;
  }

  #tagged(event: NodeEvent, typed = ''): unknown {
    const {EVENT_ID, CORE_SCHEMA, YAML11_SCHEMA, NOT_RESOLVED} = this.#yaml;
    const written = this.#text.slice(event.tagStart, event.tagEnd);
    if (event.tagStart < 0 || written === '!') return typed;
    const [, handle, suffix] = /^(!(?:[\w-]*!)?)(.*)$/s.exec(written) as Array<string>;
    const prefix = this.#directives.flatMap(one =>
      one.kind === 'tag' && one.handle === handle ? one.prefix : [],
    )[0];
    const name =
      /^!<(.*)>$/.exec(written)?.[1] ??
      `${prefix ?? (handle === '!!' ? CORE_PREFIX : handle)}${suffix}`;
    for (const schema of [this.#schema, CORE_SCHEMA, YAML11_SCHEMA]) {
      if (event.type === EVENT_ID.MAPPING && schema.lookupMappingTag(name)) return undefined;
      if (event.type === EVENT_ID.SEQUENCE && schema.lookupSequenceTag(name)) return undefined;
      const tag = event.type === EVENT_ID.SCALAR ? schema.lookupScalarTag(name) : undefined;
      const value: unknown = tag ? tag.resolve(typed, true, name) : NOT_RESOLVED;
      if (value instanceof Uint8Array) return globalThis.Buffer?.from(value) ?? value;
      if (value !== NOT_RESOLVED) return value;
    }
    // With no value after it, it is more likely a text that starts with !, which may be a secret.
    const isLone = event.type === EVENT_ID.SCALAR && event.valueStart < 0 && handle === '!';
    if (this.#readsPastTags && !isLone) return FOREIGN;
    const tag = isLone ? 'here' : written.slice(0, 100);
    throw new Fault('tag', `The tag ${tag} is not supported.`, event.tagStart);
  }

  #collection(event: Yaml.SequenceEvent | Yaml.MappingEvent): SourceNode {
    const {EVENT_ID, COLLECTION_STYLE} = this.#yaml;
    const {start} = event;
    const isList = event.type === EVENT_ID.SEQUENCE;
    // A pair inside a list, as in `[a: 1]`, has no braces of its own.
    const hasBrackets =
      event.style === COLLECTION_STYLE.FLOW && this.#text[start] === (isList ? '[' : '{');
    this.#offset = start + Number(hasBrackets);
    const items: Array<SourceNode> = [];
    const own: Array<SourceEntry> = [];
    const merged = new Map<string, SourceEntry>();
    while (this.#events[this.#index]?.type !== EVENT_ID.POP) {
      if (hasBrackets) this.#pass(',');
      if (isList) items.push(this.#next('-'));
      else this.#addEntry(own, merged);
    }
    this.#index++;
    if (hasBrackets) {
      this.#pass(',');
      this.#pass(']}');
    }
    const end = this.#offset;
    if (isList) return {kind: 'list', start, end, items};
    if (merged.size === 0) return {kind: 'group', start, end, entries: own};
    for (const {name} of own) merged.delete(name);
    return {kind: 'group', start, end, entries: [...merged.values(), ...own]};
  }

  #addEntry(own: Array<SourceEntry>, merged: Map<string, SourceEntry>): void {
    const event = this.#events[this.#index] as Yaml.Event;
    const named = this.#next('?');
    const key = {
      start: event.type === this.#yaml.EVENT_ID.ALIAS ? event.anchorStart - 1 : named.start,
      end: this.#offset,
    };
    if (named.kind !== 'scalar') throw new Fault('syntax', ODD_KEY, key.start);
    const node = this.#next(':');
    if (named.value === '<<' && key.end - key.start === 2) this.#merge(node, merged, key);
    else own.push({name: String(named.value ?? ''), key, node, end: this.#offset});
  }

  #follow(anchor: string, offset: number): SourceNode {
    const node = this.#anchors.get(anchor);
    if (node) return node;
    if (this.#anchors.has(anchor)) throw new Fault('unsupported', CIRCULAR, offset);
    throw new Fault('no-anchor', NO_ANCHOR, offset);
  }

  /** Of several merged maps, the first wins. */
  #merge(node: SourceNode, merged: Map<string, SourceEntry>, key: Range): void {
    for (const source of node.kind === 'list' ? node.items : [node]) {
      if (source.kind !== 'group')
        throw new Fault('unsupported', 'Only maps can be merged with <<.', key.start);
      this.#mergedEntries += source.entries.length;
      if (this.#mergedEntries > FILE_LIMITS.aliasedValues) throw tooManyAliases(key.start);
      assertNoRepeats(source.entries);
      for (const entry of source.entries)
        if (!merged.has(entry.name)) merged.set(entry.name, entry);
    }
  }
}
