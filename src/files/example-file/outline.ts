import {cached, isObject, typeOf} from '../../core/support';
import type {Format} from '../../syntax/formats/format';
import {commentsIn} from '../../syntax/text/comments';
import {dataOf} from '../../syntax/text/data';
import {
  codeLines,
  isInHeader,
  type Line,
  lineAbove,
  lineAt,
  lineBelow,
} from '../../syntax/text/lines';
import {holdsVariables} from '../../syntax/text/notation';
import {endOf, entriesOf, itemsOf, type SourceEntry, type SourceNode} from '../../syntax/text/tree';
import {findBlocks} from './blocks';
import {type CommentLine, commentLinesOf, wordsOf} from './comment-lines';
import {parentOf} from './parents';

/** What an example file says of one option. */
export interface Outline {
  /** A scalar, or `{}` or `[]` for what has insides. */
  value: unknown;
  isQuoted?: boolean;
  /** Of a number, its text: `3.10`, `0644`. */
  typed?: string;
  options: Map<string, Outline>;
  elements: Array<Outline>;
  isCommented: boolean;
  /** Where its name is in the file. */
  offset?: number;
  /** The comments above it or beside it. */
  description?: string;
  /** Those between its name and what is below it. They may be about its first option. */
  inside?: string;
  /** Of the elements of its list, some do without it. */
  isOptional?: boolean;
  /** In one of those it is `''`. */
  isEverEmpty?: boolean;
  /** The other types that it has in those. */
  variants?: Array<Outline>;
  /** It is a map, and these keys are its sample entries. */
  samples?: Array<string>;
  /** Only another entry of the same map has it. */
  isBorrowed?: boolean;
  /** Only a further example has it. */
  isExtra?: boolean;
  /** A further example has `null` for it, so it takes anything. */
  isOpened?: boolean;
}

/** Comments inside comments go no deeper than this. */
const MOST_MARKS = 4;

/** The options of an example file, those that are commented out too, with the comments that describe them. */
export function outlineOf(format: Format, text: string, root: SourceNode | undefined): Outline {
  const hasCapitals = areCapitalised(entriesOf(root).map(({name}) => name));
  const outline = new Reader(format, text, root, hasCapitals, 0).read();
  settleInsides(outline);
  return outline;
}

/** The comments at the top of a file may be about all of it. */
const ABOUT_FILE =
  /\b(?:example|sample|template|copy|rename|this file|configuration (?:file|for)|config (?:file|for)|environment variables|copyright|licen[cs]e)\b/i;

export function areCapitalised(names: Array<string>): boolean {
  return names.filter(name => /^[A-Z]/.test(name)).length > names.length / 2;
}

/** An option, and the other types that it has. */
export function withVariants(outline: Outline): Array<Outline> {
  return [outline, ...(outline.variants ?? [])];
}

export function blank(value: unknown, isCommented: boolean): Outline {
  return {value, options: new Map(), elements: [], isCommented};
}

/** What may stand before the name that starts a line: a dash, `export`, or `table.`. */
const BEFORE_FIRST_NAME = /^\s*(?:- +|export +|[\w."-]*\.)?$/;

class Reader {
  readonly #format: Format;
  readonly #text: string;
  readonly #root: SourceNode | undefined;
  readonly #hasCapitals: boolean;
  readonly #marks: number;
  readonly #blockStart: number | undefined;
  readonly #comments: Map<number, CommentLine>;
  readonly #made = new Map<SourceNode, Outline>();
  readonly #grafts = new Map<SourceNode | undefined, Array<Outline>>();

  constructor(
    format: Format,
    text: string,
    root: SourceNode | undefined,
    hasCapitals: boolean,
    marks: number,
    blockStart?: number,
  ) {
    this.#format = format;
    this.#text = text;
    this.#root = root;
    this.#hasCapitals = hasCapitals;
    this.#marks = marks;
    this.#blockStart = blockStart;
    this.#comments = commentLinesOf(format, text, root);
  }

  read(): Outline {
    const [format, text, root, comments, hasCapitals, marks] = [
      this.#format,
      this.#text,
      this.#root,
      this.#comments,
      this.#hasCapitals,
      this.#marks,
    ];
    let next: Line | undefined = lineAt(text, 0);
    for (const block of marks < MOST_MARKS ? findBlocks(format, text, comments, hasCapitals) : []) {
      for (const {start} of block.lines) comments.delete(start);
      const last = block.lines.at(-1) as Line;
      if (next && next.start <= last.start) next = codeLines(text, last, lineBelow).next().value;
      const parent =
        root?.kind === 'group' || root?.kind === 'list'
          ? parentOf(format, text, root, block, next)
          : root;
      const start = this.#blockStart ?? block.lines[0]?.start;
      const outline = new Reader(
        format,
        block.text,
        block.root,
        hasCapitals,
        marks + 1,
        start,
      ).read();
      const heading = /^(?:\s*(?:#|\/\/).*\n)*/.exec(block.text.replace(/^\{/, ''))?.[0] ?? '';
      if (marks === 0 && start === 0 && ABOUT_FILE.test(heading))
        for (const option of outline.options.values()) option.description = undefined;
      cached(this.#grafts, parent, () => []).push(outline);
    }
    const isEmptyFile = !root || (root.kind === 'scalar' && root.value === null);
    return isEmptyFile
      ? pooled([blank({}, marks > 0), ...(this.#grafts.get(root) ?? [])])
      : this.#outline(root);
  }

  #outline(node: SourceNode, hasName = false): Outline {
    return cached(this.#made, node, () => {
      const value = node.kind === 'group' ? {} : node.kind === 'list' ? [] : dataOf(node);
      const made = blank(value, this.#marks > 0);
      made.isQuoted = /["'`]/.test(this.#text.charAt(node.start));
      if (typeof value === 'number') made.typed = this.#text.slice(node.start, node.end);
      made.elements = itemsOf(node).map(item => this.#outline(item));
      const isBlock =
        hasName && this.#format.nesting === 'indentation' && this.#text[node.start] !== '{';
      for (const [index, entry] of entriesOf(node).entries()) {
        const option = {
          ...this.#outline(entry.node, true),
          ...this.#commentsOn(entry, isBlock && index === 0),
          offset: this.#blockStart ?? entry.key.start,
        };
        // A commented-out group may show one option twice.
        const earlier = this.#marks > 0 && made.options.get(entry.name);
        made.options.set(entry.name, earlier ? withTwins([earlier, option]) : option);
      }
      return pooled([made, ...(this.#grafts.get(node) ?? [])]);
    });
  }

  #above(line: Line): Array<CommentLine> {
    const commentAbove = (one: Line): CommentLine | undefined =>
      this.#comments.get(lineAbove(this.#text, one)?.start ?? -1);
    const lines = [];
    for (let next = commentAbove(line); next; next = commentAbove(next)) lines.push(next);
    return lines.reverse();
  }

  #commentsOn(entry: SourceEntry, isFirst: boolean): Pick<Outline, 'description' | 'inside'> {
    const [text, format] = [this.#text, this.#format];
    const {node} = entry;
    // Comments go by the line, so they are not about an option far into one.
    if (entry.key.start > 200 && !text.slice(entry.key.start - 200, entry.key.start).includes('\n'))
      return {};
    // A TOML table is described at its own header, and a dotted name describes its last part.
    const isTable =
      format.nesting === 'tables' && node.kind !== 'scalar' && isInHeader(text, entry.key);
    const key = isTable ? node : entry.key;
    const line = lineAt(text, key.start);
    const before = text.slice(line.start, key.start);
    const isDotted =
      format.nesting === 'tables' && node.kind === 'group' && !/[[{]/.test(text.charAt(node.start));
    if (isDotted || !BEFORE_FIRST_NAME.test(before)) return {};

    const lines = this.#above(line);
    const words =
      before.includes('- ') || (isFirst && lines.length > 0) ? undefined : wordsOf(lines);
    const isBanner = this.#marks === 0 && lines[0]?.start === 0 && ABOUT_FILE.test(words ?? '');
    const after = text.slice(endOf(entry) <= line.end ? endOf(entry) : entry.key.end, line.end);
    const [comment] =
      after.startsWith('#') && holdsVariables(format) ? [] : commentsIn(format, after);
    const beside = comment?.replace(/^(?:#+|\/\/+|\/\*+)|\*\/$/g, '').trim() || undefined;
    const isBlock = format.nesting === 'indentation' && node.start > line.end;
    const inside = isBlock ? wordsOf(this.#above(lineAt(text, node.start))) : undefined;
    return {description: (isBanner ? undefined : words) ?? beside, inside};
  }
}

/** Several examples of one option as one. What is set wins over what is commented out. */
export function pooled(all: Array<Outline>): Outline {
  const first = all.find(({isCommented}) => !isCommented) ?? (all[0] as Outline);
  if (all.length === 1) return first;
  // Below an empty name, a commented-out item makes a list, whatever else its comments look like.
  const isList = Array.isArray(first.value ?? all.find(({value}) => Array.isArray(value))?.value);
  const holders =
    first.value === null || isObject(first.value) ? all.filter(({value}) => isObject(value)) : [];
  const byName = new Map<string, Array<Outline>>();
  for (const {options} of isList ? [] : holders)
    for (const [name, inner] of options) cached(byName, name, () => []).push(inner);
  const options = Array.from(byName, ([name, some]) => [name, withTwins(some)] as const);
  return {
    ...first,
    options: new Map(options.sort(([, a], [, b]) => Number(a.offset) - Number(b.offset))),
    // In TOML, `[a.b]` below `[[a]]` is inside an element.
    elements: holders.flatMap(one =>
      Array.isArray(one.value) ? one.elements : isList ? [one] : [],
    ),
    description: first.description ?? descriptionFromTwins(first, all),
    inside: first.inside ?? all.find(({inside}) => inside)?.inside,
  };
}

/** One option that a group shows several times. In `# url: redis://a⏎url: false`, the comment adds its type. */
function withTwins(all: Array<Outline>): Outline {
  const one = pooled(all);
  // What is in brackets has been pooled: in TOML, `[a.b]` below `[[a]]` is inside an element.
  const isOther = ({value, isCommented}: Outline): boolean =>
    isCommented &&
    value !== null &&
    typeOf(value) !== typeOf(one.value) &&
    !(isObject(value) && isObject(one.value));
  const twins = one.value === null ? [] : all.filter(isOther);
  return twins.length > 0 ? {...one, variants: [...(one.variants ?? []), ...twins]} : one;
}

/** A comment above a commented-out line may be about the option too, but for the words that lead up to that line. */
function descriptionFromTwins(first: Outline, all: Array<Outline>): string | undefined {
  const isOwn = ({isCommented}: Outline): boolean => isCommented === first.isCommented;
  // One that comes after the live line is about its own.
  const twin = all.find(
    one => one.description && (isOwn(one) || Number(one.offset) < Number(first.offset)),
  );
  if (!twin || isOwn(twin)) return twin?.description;
  const lines = (twin.description as string).split('\n');
  if (!lines.at(-1)?.endsWith(':')) return twin.description;
  const lastOfOption = lines.findLastIndex(line => /^$|[.!?]$/.test(line));
  const own = lines.slice(0, lastOfOption < 0 ? -1 : lastOfOption + 1);
  return own.join('\n').trim() || undefined;
}

/** A comment just inside a group is about the group or about its first option. The rest of the file tells which. */
function settleInsides(top: Outline): void {
  const all = new Set([top]);
  for (const {options, elements} of all)
    for (const inner of [...options.values(), ...elements]) all.add(inner);
  const open = [...all].filter(({inside}) => inside);
  const described = [...all].filter(({description}) => description).length;
  const isAboutGroup = ({options}: Outline): boolean =>
    [...options].some(([name, {inside, options: own}]) => {
      const mentions = (word = ''): boolean =>
        word.length > 3 && Boolean(inside?.toLowerCase().includes(word.toLowerCase()));
      return inside && (own.size === 0 || (mentions(name) && !mentions([...own.keys()][0])));
    });
  const isHabit =
    open.length > described &&
    ((open.length > 2 && described === 0) || [...all].some(isAboutGroup));
  for (const outline of open) {
    const [name, first] =
      [...outline.options].find(([, {isCommented}]) => isCommented === outline.isCommented) ?? [];
    const isOwn = !first || (isHabit && !outline.description);
    if (isOwn) outline.description ??= outline.inside;
    else outline.options.set(name as string, Object.assign(first, {description: outline.inside}));
  }
}
