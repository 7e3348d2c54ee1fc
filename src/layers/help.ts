// The text of a `--help`.
import {withDashes} from '../core/flags';
import {escapeControls} from '../core/issues';
import {type Secrecy, Secrets} from '../core/secrets';
import {formsOf, groupsOf, type Settings, type Shape, shapesAt} from '../core/shape';
import {idOf, isEmpty, sortedBy} from '../core/support';
import {widthOf} from '../syntax/text/width';
import {descriptionOf, isRequired, shownDefault} from './published';
import {distinctGroups, flagsOf, type Settable, settableOptions, variablesOf} from './settable';

/** What the layers of a call say of themselves. */
export interface CommandLineFacts {
  usage?: string;
  hasFlags?: boolean;
  hasVersion?: boolean;
  /** Present if variables are read. */
  prefix?: string;
}

const USUAL_WIDTH = 80;
/** A longer list of flags has its description on the lines below it. */
const WIDEST_FLAGS = 34;
const NARROWEST_TEXT = 30;
const TYPE_WORDS: Partial<Record<string, string>> = {
  string: 'text',
  array: 'list',
  object: 'json',
  null: 'value',
};

/** No one can type a function, a logger, or a list of such. */
function canBeTyped(form: Shape): boolean {
  const isText = (one: Shape): boolean =>
    one.type !== 'function' && !(one.isAsIs && one.type === 'object');
  return form.kind === 'list' ? formsOf(form.element()).some(isText) : isText(form);
}

/** `<number>`, `<info|warn>`, or nothing for a switch. */
function valueWord({shapes, isSecret}: Settable): string {
  const typeWordsOf = (form: Shape): Array<string> => {
    if (form.kind === 'choice')
      return isSecret
        ? ['value']
        : [...form.values.map(String), ...(form.rules.open ? ['text'] : [])];
    const isJson =
      form.kind === 'tuple' || (form.kind === 'list' && groupsOf(form.element()).length > 0);
    return [isJson ? 'json' : (TYPE_WORDS[form.type] ?? form.type)];
  };
  const words = new Set(shapes.flatMap(formsOf).filter(canBeTyped).flatMap(typeWordsOf));
  const isSwitch = words.delete('boolean');
  if (words.size === 0) return '';
  return isSwitch ? ` [${[...words].join('|')}]` : ` <${[...words].join('|')}>`;
}

function flagsText(option: Settable): string {
  const flags = flagsOf(option);
  const long = flags.filter(flag => flag.startsWith('--'));
  const short = flags.slice(long.length);
  const isOn = option.shapes.some(({rules}) => rules.default === true) && !option.isSecret;
  const off = isOn && long[0] ? [long[0].replace('--', '--no-')] : [];
  return [...short, ...long, ...off].join(', ') + valueWord(option);
}

/** Not where that depends on a group that may be left out, or on which alternative is meant. */
function isAlwaysRequired({path, shapes}: Settable, root: Shape): boolean {
  const holders = path.map((_, length) => shapesAt(root, path.slice(0, length))).flat();
  const groups = distinctGroups(shapesAt(root, path.slice(0, -1)).flatMap(groupsOf));
  return (
    shapes.every(isRequired) &&
    shapes.length >= groups.length &&
    holders.every(({rules}) => rules.required !== false)
  );
}

function factsOf(
  option: Settable,
  {root}: Settings,
  secrecy: Secrecy,
  prefix: string | undefined,
): Array<string> {
  const defaults = option.shapes.flatMap(shape => shownDefault(shape, secrecy));
  const variables = prefix === undefined ? [] : variablesOf(option, prefix);
  // That a switch is off, or a list empty, goes without saying.
  const shown = defaults
    .map(value => JSON.stringify(value))
    .filter(text => !['false', '[]', '{}'].includes(text));
  return [
    ...(isAlwaysRequired(option, root) ? ['required'] : []),
    ...shown.slice(0, 1).map(text => `default: ${text}`),
    ...(variables.length > 0 ? [`env: ${variables.join(', ')}`] : []),
  ];
}

const LINE_BREAK = '\n';

/** The words of a text, with its line breaks among them. */
function wordsOf(text: string): Array<string> {
  return text.trim().match(/\n|\S+/g) ?? [];
}

/** Chinese and Japanese have no spaces, so a word of wide characters is cut where the line is full. */
function piecesOf(word: string, width: number): Array<string> {
  if (widthOf(word) <= Math.max(width, word.length)) return [word];
  const pieces = [''];
  for (const character of word.match(/\P{M}\p{M}*/gu) ?? []) {
    if (widthOf(pieces.at(-1) + character) > width) pieces.push('');
    pieces[pieces.length - 1] += character;
  }
  return pieces;
}

function wrapped(words: Array<string>, width: number): Array<string> {
  const lines: Array<string> = [];
  for (const word of words) {
    if (word === LINE_BREAK) lines.push('');
    else
      for (const piece of piecesOf(escapeControls(word), width)) {
        const last = lines.at(-1);
        const joined = last ? `${last} ${piece}` : piece;
        if (last === '' || (last && widthOf(joined) <= width)) lines[lines.length - 1] = joined;
        else lines.push(piece);
      }
  }
  return lines;
}

/** An option, and the words to say of it. Those of one fact stay together where they fit. */
interface Row {
  name: string;
  words: Array<string>;
}

function rowsOf(
  options: Array<Settable>,
  settings: Settings,
  prefix: string | undefined,
  by: 'flags' | 'variables',
): Array<Row> {
  const secrets = new Secrets(settings);
  const showsVariables = by === 'variables';
  const isLeaf = ({shapes}: Settable): boolean =>
    shapes
      .flatMap(formsOf)
      .filter(canBeTyped)
      .some(form => form.kind !== 'group' || form.rest || isEmpty(form.named));
  return inExampleOrder(options.filter(option => !option.isDeprecated))
    .filter(isLeaf)
    .map(option => {
      const facts = factsOf(
        option,
        settings,
        secrets.at(option.path),
        showsVariables ? undefined : prefix,
      );
      const said = facts.map(
        (fact, index) => (index > 0 ? '' : '(') + fact + (index < facts.length - 1 ? ';' : ')'),
      );
      const name = showsVariables
        ? variablesOf(option, prefix ?? '').join(', ') + valueWord(option)
        : flagsText(option);
      const description = descriptionOf(option.shapes) ?? '';
      return {name: escapeControls(name), words: [...wordsOf(description), ...said]};
    });
}

function tableOf(rows: Array<Row>, width: number): Array<string> {
  const hasShort = rows.some(({name}) => /^-[^-]/.test(name));
  const names = rows.map(({name}) =>
    hasShort && name.startsWith('--') ? `      ${name}` : `  ${name}`,
  );
  const widest = Math.min(WIDEST_FLAGS, width - NARROWEST_TEXT);
  const column = Math.max(8, ...names.map(widthOf).filter(one => one <= widest)) + 2;
  const room = Math.max(width - column, 10);
  return rows.flatMap(({words}, index) => {
    const name = names[index] as string;
    const pieces = words.flatMap(word => (word.length > room ? word.split(' ') : word));
    const text = wrapped(pieces, room).map(line => line && ' '.repeat(column) + line);
    return widthOf(name) + 2 > column
      ? [name, ...text]
      : [name + (text[0] ?? '').slice(widthOf(name)), ...text.slice(1)];
  });
}

export function writeHelp(settings: Settings, facts: CommandLineFacts): string {
  const {usage, hasFlags, hasVersion, prefix} = facts;
  const width = globalThis.process?.stdout?.columns || USUAL_WIDTH;
  const options = settableOptions(settings);
  const showsFlags = hasFlags || prefix === undefined;
  const hasFlag = ({lacks}: Settable): boolean => showsFlags && !lacks?.flag;
  const hasOnlyVariable = (option: Settable): boolean =>
    prefix !== undefined && !hasFlag(option) && !option.lacks?.env;
  const flags = rowsOf(options.filter(hasFlag), settings, prefix, 'flags');
  const variables = rowsOf(options.filter(hasOnlyVariable), settings, prefix, 'variables');

  const taken = new Set(options.flatMap(flagsOf).map(flag => flag.replace(/^-+/, '')));
  const addBuiltIn = (names: Array<string>, sentence: string): void => {
    const free = names.filter(name => !taken.has(name)).map(withDashes);
    if (free.length > 0) flags.push({name: free.join(', '), words: [sentence]});
  };
  if (hasVersion) addBuiltIn(['version'], 'Print the version.');
  if (usage !== undefined) addBuiltIn(['h', 'help'], 'Print this help.');

  const paragraphs = [
    usage === undefined ? [] : [/^usage:/i.test(usage) ? usage : `Usage: ${usage}`],
    wrapped(wordsOf(settings.root.rules.description ?? ''), width),
    showsFlags ? ['Options:', ...tableOf(flags, width)] : [],
    !showsFlags || variables.length > 0 ? ['Variables:', ...tableOf(variables, width)] : [],
  ];
  const texts = paragraphs.flatMap(lines => (lines.length > 0 ? lines.join('\n') : []));
  return `${texts.join('\n\n')}\n`;
}

/** The catalogue has the outermost first. Here each group's options follow it. */
function inExampleOrder(options: Array<Settable>): Array<Settable> {
  const places = new Map(options.map(({path}, index) => [idOf(path), index]));
  return sortedBy(options, ({path}) =>
    path.map((_, at) => places.get(idOf(path.slice(0, at + 1))) ?? 0),
  );
}
