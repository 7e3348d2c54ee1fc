import {type Path, quoted} from '../core/support';
import {slippedFrom} from '../core/walk';
import type {Content, OpenedSource} from '../syntax/formats/format';
import type * as Frames from '../syntax/frames';
import type {LocatingSource} from '../syntax/frames/file-site';
import type * as Locating from '../syntax/frames/locator';
import {nodeAt} from '../syntax/text/data';
import type {Explanation} from '../syntax/text/explanation';
import {tooLarge} from '../syntax/text/fault';
import {FILE_LIMITS} from '../syntax/text/limits';
import {readData} from '../syntax/text/parse';
import type {Misreading, Source} from '../syntax/text/source';
import {entriesOf, type SourceNode} from '../syntax/text/tree';
import type * as Diagnosing from './diagnosis';

// From a file's text to its config and its source. The playground runs this too, so it needs no Node.

export interface ConfigFile {
  content: Content;
  config: unknown;
  source: Source;
  /** Whether the file has anything at `at`. If not, the config is `{}`. */
  isPresent: boolean;
}

/** Only a file that gives no config needs it. */
export function diagnosing(): typeof Diagnosing {
  return require('./diagnosis') as typeof Diagnosing;
}

/** No byte-order mark, and `\n` for every line break, so that nothing later has to think of them. */
export function cleanText(text: string): string {
  if (text.length > FILE_LIMITS.fileBytes) throw tooLarge();
  return text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
}

/** An empty tree still lets a misreading be placed in the text. */
const NO_ROOT: SourceNode = {kind: 'expression', start: -1, end: -1};

export function openContent(
  {file, format, text, at}: Content,
  root = NO_ROOT,
): Required<OpenedSource> {
  return {file, at, document: {text, root, format}};
}

export function configFileOf(
  content: Content,
  root: SourceNode | undefined,
  config: unknown,
): ConfigFile {
  const notes = content.format.misreadings(content, root, config);
  if (config === undefined) notes.push(...slipsOnTheWay(root, content.at));
  const source: LocatingSource = {
    '~locatorFor': secrets =>
      new (require('../syntax/frames/locator') as typeof Locating).Locator(source, secrets),
    '~open': () => openContent(content, root),
    '~notes': notes,
    '~placerFor': settings => frames().filePlacer(source, settings),
    '~reviewerFor': (...call) =>
      notes.length > 0 ? frames().reviewerOf(notes, ...call) : undefined,
  };
  return {
    content,
    config: config ?? {},
    source,
    isPresent: config !== undefined || content.at.length === 0,
  };
}

/** `"mytol": {…}` in a package.json, where the config is at `mytool`. */
function slipsOnTheWay(root: SourceNode | undefined, at: Path): Array<Misreading> {
  const depth = at.findIndex((_, index) => !nodeAt(root, at.slice(0, index + 1)));
  const meant = at[depth];
  if (typeof meant !== 'string') return [];
  const entries = entriesOf(nodeAt(root, at.slice(0, depth)));
  const slip = entries.find(({name}) => slippedFrom(name, [meant]));
  if (!slip) return [];
  const explanation: Explanation = {
    safety: 'none',
    cause: `The file has no ${quoted(meant)}, so its config is empty`,
    advice: `If ${quoted(slip.name)} is meant, rename it to ${quoted(meant)}`,
    otherwise: `If that is meant, add an empty ${quoted(meant)}`,
    range: slip.key,
  };
  return [{kind: 'misread', severity: 'misread', path: [], explanation, read: undefined}];
}

function frames(): typeof Frames {
  return require('../syntax/frames') as typeof Frames;
}

/** Throws a `Fault` for a text that gives no config. */
export function readContent(content: Content): ConfigFile {
  const {root, data} = readData(content.format, content.text, content.at);
  return configFileOf(content, root, data);
}
