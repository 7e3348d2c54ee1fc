import {escapeControls} from '../core/issues';
import {ANY_KEY, formsOf, type Settings} from '../core/shape';
import {quoted, withCommas} from '../core/support';
import {variablesOf} from '../layers/settable';
import {ENV_NOTATION, writeVariable} from '../syntax/formats/env/notation';
import {JSON_NOTATION} from '../syntax/formats/json/notation';
import {dottedName, TOML_NOTATION} from '../syntax/formats/toml/notation';
import {asItem, YAML_NOTATION, YAML_WITH_BARE_SWITCHES} from '../syntax/formats/yaml/notation';
import {FILE_LIMITS} from '../syntax/text/limits';
import type {Notation} from '../syntax/text/notation';
import {FACTS, isShapedLikeOption, readsAsOption} from '../syntax/text/prose';
import {writeKey, writeSnippet, writeValue} from '../syntax/text/write';
import {type Item, Items} from './sample-items';
import {isInfinite, withNumbersAsTyped} from './typed-numbers';
import type {SampleFormat} from './types';

const BANNER = 'Options that are commented out may be left so.';
const UNWRITTEN = 'Its value is left out, since dotenv and a shell would not read it alike.';
const CUT = `The example has more options than the limit of ${withCommas(FILE_LIMITS.listedOptions)} for a sample. The rest are left out.`;

/** Where some lines stand. */
interface Surroundings {
  /** The lines around them are commented out, which covers these too. */
  isCommentedOut?: boolean;
  /** A blank line follows each option. */
  isSpaced?: boolean;
}

const TOP: Surroundings = {isSpaced: true};

function inside({isSet}: Item, outer: Surroundings): Surroundings {
  return {isCommentedOut: outer.isCommentedOut || !isSet};
}

export function writeSample(settings: Settings, format: SampleFormat, envPrefix: string): string {
  const listing = new Items(settings);
  const items = listing.all();
  const lines = {
    yaml: () => [`# ${BANNER}`, '', ...yamlLines(items, TOP)],
    toml: () => [`# ${BANNER}`, '', ...tomlLines(items, [])],
    jsonc: () => [`// ${BANNER}`, '{', ...indented(jsonLines(items, TOP)), '}'],
    env: () => [`# ${BANNER}`, '', ...envLines(items, envPrefix)],
  }[format]();
  const note = listing.isCut ? ['', format === 'jsonc' ? `/// ${CUT}` : `## ${CUT}`] : [];
  const text = [...lines, ...note].join('\n');
  return `${text.replace(/\n{3,}/g, '\n\n').trimEnd()}\n`;
}

function indented(lines: Array<string>): Array<string> {
  return lines.map(line => line && `  ${line}`);
}

/** A line that could be taken for an option gets a longer mark, which no reader takes off. */
function commentsOf({description, facts}: Item, format: Notation): Array<string> {
  const mark = format.comments.mark;
  const isRisky = (line: string): boolean =>
    isShapedLikeOption(format, line) || /^\s*[-[\]{}"#/]|:\s*$/.test(line) || FACTS.test(line);
  return [
    ...description.map(line =>
      `${isRisky(line) ? mark + mark.charAt(0) : mark} ${escapeControls(line)}`.trimEnd(),
    ),
    ...(facts ? [`${mark} ${escapeControls(facts)}`] : []),
  ];
}

/** One option with its comments. */
function entryLines(
  item: Item,
  format: Notation,
  own: Array<string>,
  {isCommentedOut, isSpaced}: Surroundings = {},
): Array<string> {
  const mark = format.comments.mark;
  const comments = commentsOf(item, format);
  const lines = !isCommentedOut && !item.isSet ? own.map(line => `${mark} ${line}`.trimEnd()) : own;
  return [...comments, ...lines, ...(isSpaced ? [''] : [])];
}

/** In quotes wherever it could be read as prose once it is commented out. With no value, it opens a block. */
function yamlLine(name: string, value?: unknown, format = YAML_NOTATION): string {
  const hasBlock = value === undefined;
  const written = hasBlock
    ? ''
    : ` ${writeValue(format, value, typeof value === 'string' && value.includes(' ') ? '"' : undefined)}`;
  const line = `${name === ANY_KEY ? name : writeKey(YAML_NOTATION, name)}:${written}`;
  return readsAsOption(YAML_NOTATION, line, {hasBlock}) ? line : `${quoted(name)}:${written}`;
}

function yamlLines(items: Array<Item>, around: Surroundings): Array<string> {
  return items.flatMap(item => entryLines(item, YAML_NOTATION, yamlOption(item, around), around));
}

function yamlOption(item: Item, around: Surroundings): Array<string> {
  const {name, value, options, isList, isSet, whenEmpty} = item;
  const notation = item.isBare ? YAML_WITH_BARE_SWITCHES : YAML_NOTATION;
  const format = withNumbersAsTyped(notation, item.typedNumbers);
  if (!options && isList) return writeSnippet(format, [name], value).split('\n');
  if (!options) return [yamlLine(name, value, format)];
  const head = yamlLine(name);
  if (isSet && !isList && whenEmpty !== undefined && !options.some(option => option.isSet))
    return [head + whenEmpty, ...indented(yamlLines(options, inside(item, around)))];

  // With nothing set below it, a group would be read as null, and an element needs a line for its dash.
  const first = options.find(option => option.isSet) ?? (options[0] as Item);
  const sorted = isList ? [first, ...options.filter(option => option !== first)] : options;
  const listed = sorted.map(option => (option === first && isSet ? turnedOn(option) : option));
  const lines = yamlLines(listed, inside(item, around));
  const element = commentsOf(first, format).length > 0 ? ['-', ...indented(lines)] : asItem(lines);
  return [head, ...indented(isList ? element : lines)];
}

function turnedOn(item: Item): Item {
  return {
    ...item,
    isSet: true,
    options: item.options?.map(option => (option.isDemanded ? turnedOn(option) : option)),
  };
}

function jsonLines(items: Array<Item>, around: Surroundings): Array<string> {
  return items.flatMap((item, index) => {
    const {name, value, options, isList} = item;
    if (isInfinite(value)) return [];
    const inner = options && indented(jsonLines(options, inside(item, around)));
    const own = !inner
      ? [
          `${quoted(name)}: ${writeValue(withNumbersAsTyped(JSON_NOTATION, item.typedNumbers), value)},`,
        ]
      : isList
        ? [`${quoted(name)}: [`, ...indented(['{', ...inner, '},']), '],']
        : [`${quoted(name)}: {`, ...inner, '},'];
    return entryLines(item, JSON_NOTATION, own, {
      ...around,
      isSpaced: around.isSpaced && index < items.length - 1,
    });
  });
}

/** TOML has no null, and wants the values of a table before the tables inside it. */
function tomlLines(items: Array<Item>, table: Array<string>): Array<string> {
  const withoutNull = (value: unknown): unknown =>
    isInfinite(value)
      ? value
      : JSON.parse(JSON.stringify(value, (_, inner: unknown) => inner ?? ''));
  const values = items.flatMap(item => {
    if (item.options) return [];
    const quote = readsAsOption(TOML_NOTATION, `${item.name} = 1`) ? undefined : '"';
    const key = writeKey(TOML_NOTATION, item.name, quote);
    const line = `${key} = ${writeValue(withNumbersAsTyped(TOML_NOTATION, item.typedNumbers), withoutNull(item.value))}`;
    const isSet = item.isSet && (item.value !== null || item.isDemanded);
    return entryLines({...item, isSet}, TOML_NOTATION, [line], {isSpaced: table.length === 0});
  });
  const tables = items.flatMap(item => {
    if (!item.options) return [];
    const path = [...table, item.name];
    const header = item.isList ? `[[${dottedName(path)}]]` : `[${dottedName(path)}]`;
    return ['', ...entryLines(item, TOML_NOTATION, [header]), ...tomlLines(item.options, path)];
  });
  return [...values, ...tables];
}

function dataOfItem({value, options, isList}: Item): unknown {
  const group =
    options && Object.fromEntries(options.map(option => [option.name, dataOfItem(option)]));
  return group ? (isList ? [group] : group) : value;
}

/** Only a list can be written with mere commas. A tuple is JSON. */
function asVariable(item: Item): unknown {
  const data = dataOfItem(item);
  const isTuple =
    Array.isArray(data) &&
    item.settable?.shapes.flatMap(formsOf).find(({type}) => type === 'array')?.kind === 'tuple';
  return isTuple ? JSON.stringify(data).replaceAll("'", '\\u0027') : data;
}

function envLines(items: Array<Item>, prefix: string): Array<string> {
  return items.flatMap(item => {
    const {settable, options, isList} = item;
    if (options && !isList && !options.some(({name}) => name === ANY_KEY)) {
      // A group has no line of its own, so a bare "(required)" would not say what it is about.
      const isUntitled = item.facts !== undefined && item.description.length === 0;
      const titled = isUntitled ? {...item, description: [`The group ${quoted(item.name)}`]} : item;
      const comments = settable?.lacks?.env ? [] : commentsOf(titled, ENV_NOTATION);
      // A group is there only by its variables, so one that is required needs one that is set.
      const needsOne = item.isSet && item.isDemanded && !options.some(({isSet}) => isSet);
      const first = needsOne && options.find(one => !one.settable?.lacks?.env);
      const inner = options.map(one =>
        one === first ? {...turnedOn(one), isDemanded: true} : one,
      );
      return [...comments, ...(comments.length > 0 ? [''] : []), ...envLines(inner, prefix)];
    }
    const [name] = settable ? variablesOf(settable, prefix) : [];
    if (name === undefined || isInfinite(item.value)) return [];
    const written =
      typeof item.value === 'number'
        ? writeValue(withNumbersAsTyped(ENV_NOTATION, item.typedNumbers), item.value)
        : writeVariable(asVariable(item));
    const lines = `${name}=${written ?? ''}`.split('\n');
    const description = [...item.description, ...(written === undefined ? [UNWRITTEN] : [])];
    return entryLines({...item, description}, ENV_NOTATION, lines, TOP);
  });
}
