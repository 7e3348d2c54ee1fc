import type * as Explanations from './explain-bundle';
import {messages} from '../calls/bundles';
import {type Format, formatOf, isCode, readData} from '../formats';
import {mayLoseSomething} from '../formats/env/parse';
import {hasOddText, oddValuesIn} from '../formats/odd-values';
import type {Diagnosis} from '../mistakes/search';
import type {Settings} from '../shape/settings';
import type {Issue} from '../support/issue';
import {LIMITS} from '../support/limits';
import {attempt, type Path} from '../support/objects';
import type {Editor, Explanation, GroupNode, Misreading, OpenedSource, Source, SourceNode} from '../support/source';
import {isEmpty, isGroup} from '../support/values';
import {nodeAt} from '../text/data';
import {type Fault, RUNNING, tooLarge} from '../text/fault';

// From a file's text to its source or its issues. The playground runs this too, so it needs no Node.

/** A file's text, with the name that messages call it by. */
export interface Content {
  file: string;
  format: Format;
  text: string;
  at: Path;
}

export interface ConfigFile {
  content: Content;
  config: unknown;
  source: Source;
  /** Whether the file has anything at `at`. If not, the config is `{}`. */
  isPresent: boolean;
}

export function explanations(): typeof Explanations {
  return require('./explain-bundle') as typeof Explanations;
}

/** No byte-order mark, and `\n` for every line break, so that nothing later has to think of them. */
export function cleanText(text: string): string {
  if (text.length > LIMITS.fileBytes) throw tooLarge();
  return text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
}

export function openContent(
  {file, format: {name}, text, at}: Content,
  root: SourceNode | undefined,
): OpenedSource {
  const editor = (): Editor => explanations().editorOf(name, text);
  // An empty tree still lets a misreading be placed in the text.
  return {file, at, document: {text, root: root ?? NO_ROOT, format: name, editor}};
}

const NO_ROOT: SourceNode = {kind: 'expression', start: -1, end: -1};

export function configFileOf(
  content: Content,
  root: SourceNode | undefined,
  config: unknown,
): ConfigFile {
  return {
    content,
    config: config ?? {},
    source: {
      '~open': () => openContent(content, root),
      '~misreadings': misreadingsIn(content, root, config),
    },
    isPresent: config !== undefined || content.at.length === 0,
  };
}

/** Throws a `Fault` for a text that gives no config. */
export function readContent(content: Content): ConfigFile {
  const {root, data} = readData(content.format, content.text, content.at);
  return configFileOf(content, root, data);
}

function misreadingsIn(
  {format, text, at}: Content,
  root: SourceNode | undefined,
  config: unknown,
): Array<Misreading> {
  if (
    !root &&
    isCode(format) &&
    attempt(() => isEmpty(config ?? {}) && isGroup(config ?? {}), false)
  ) {
    const missing = explanations().missingExport(text);
    return missing ? [{...missing, path: [], read: undefined, isWrong: true}] : [];
  }
  if (format.name === '.env')
    return mayLoseSomething(text, root as GroupNode)
      ? explanations().envLosses(text, root as GroupNode)
      : [];
  const node =
    isCode(format) || format.name === 'JSON5' || hasOddText(text) ? nodeAt(root, at) : undefined;
  return (node ? oddValuesIn(text, node, config) : []).flatMap(
    odd => explanations().misreadingOf(format.name, text, odd) ?? [],
  );
}

/** What is known of why a text gives no config. A fault with a text of its own is about its bytes, or another file. */
export function diagnosisOf(content: Content | undefined, fault: Fault): Diagnosis {
  const isOfContent =
    fault.kind === 'syntax' &&
    (fault.stage === RUNNING ? !fault.imported : fault.text === undefined);
  return content && isOfContent
    ? explanations().explainFault(content.format, content.text, content.at, fault)
    : {mistakes: []};
}

/** @param settings Tell which options are secret. */
export function issuesOfFault(
  file: string,
  text: string,
  fault: Fault,
  mistakes: Array<Explanation>,
  settings?: Settings,
): Array<Issue> {
  const shown = fault.text ?? text;
  const format = attempt(() => formatOf(fault.imported ?? file, shown).name, undefined);
  return messages().describeFault(
    {...fault, message: fault.message, file, text: shown, format},
    mistakes,
    settings,
  );
}
