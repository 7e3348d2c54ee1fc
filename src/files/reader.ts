import {relative, resolve} from 'node:path';
import {messages} from '../calls/bundles';
import {errorOf} from '../calls/errors';
import type {Format} from '../formats';
import {formatOf, parseText} from '../formats';
import {dataOf, nodeAt} from '../formats/data';
import {Fault} from '../formats/fault';
import type {Path} from '../support/objects';
import {attempt, valueAt} from '../support/objects';
import type {OpenedSource, SourceDocument, SourceFile, SourceNode} from '../support/source';
import type {Settings} from '../walk/settings';
import {runModule} from './run';
import {faultOfRun} from './run-fault';
import type {FileText} from './text';
import {cleanText, readText} from './text';

export interface ConfigFile {
  config: unknown;
  source: SourceFile;
  /** Whether the file has anything at `at`. If not, the config is `{}`. */
  isPresent: boolean;
  isCode: boolean;
}

function displayName(file: string): string {
  return attempt(() => relative(process.cwd(), file), file) || '.';
}

function documentOf(
  format: Format,
  text: string,
  root: SourceNode | undefined,
): SourceDocument | undefined {
  return root && {text, root, isCode: Boolean(format.isCode)};
}

/** Reads and parses a file for its positions. Whatever goes wrong, its name is still of use. */
export function openSource({
  directory,
  path,
  at,
  text,
}: {
  directory: string;
  path: string;
  at: Path;
  text: string | undefined;
}): OpenedSource {
  const file = resolve(directory, path);
  const document = attempt(() => {
    const format = formatOf(file);
    const content = text === undefined ? readText(file).text : cleanText(text);
    return documentOf(format, content, parseText(format, content));
  }, undefined);
  return {file: displayName(file), at, document};
}

export interface ReadOptions {
  /** Tell which options are secret, should the file not parse. */
  settings?: Settings;
  /** Whether a config that is exported as a promise is waited for. */
  awaits?: boolean;
}

export async function readConfig(
  path: string,
  at: Path,
  {settings, awaits = false}: ReadOptions = {},
): Promise<ConfigFile> {
  const file = resolve(path);
  let content: FileText | undefined;
  try {
    content = readText(file);
    const format = formatOf(file);
    const {root, config} = format.isCode
      ? await runCode(file, format, content, at, awaits)
      : readData(format, content, at);
    const document = documentOf(format, content.text, root);
    const source = {'~open': (): OpenedSource => ({file: displayName(file), at, document})};
    return {
      config: config ?? {},
      source,
      isPresent: config !== undefined || at.length === 0,
      isCode: Boolean(format.isCode),
    };
  } catch (thrown) {
    const {
      kind,
      message,
      offset,
      text = content?.text,
      imported,
    } = thrown instanceof Fault ? thrown : faultOfRun(thrown, file);
    const issue = messages().describeFault(
      {
        file: displayName(file),
        imported: imported && displayName(imported),
        kind,
        message,
        offset,
        text,
      },
      settings,
    );
    const error = errorOf([issue], undefined);
    // It tells a file that can't be had from one whose content is at fault.
    throw kind === 'unreadable'
      ? Object.defineProperty(error, 'code', {value: 'UNREADABLE'})
      : error;
  }
}

interface Reading {
  root: SourceNode | undefined;
  config: unknown;
}

function readData(format: Format, {text}: FileText, at: Path): Reading {
  const root = parseText(format, text);
  const node = nodeAt(root, at);
  return {root, config: node && dataOf(node)};
}

async function runCode(
  file: string,
  format: Format,
  content: FileText,
  at: Path,
  awaits: boolean,
): Promise<Reading> {
  let root;
  let syntaxFault;
  try {
    root = parseText(format, content.text);
  } catch (thrown) {
    // Node has the last word on syntax, but the parser knows where.
    if (thrown instanceof Fault && thrown.kind === 'limit') throw thrown;
    if (thrown instanceof Fault) syntaxFault = thrown;
  }
  const node = nodeAt(root, at);
  // Only to find repeated keys, which running the code would hide.
  if (node) dataOf(node);
  try {
    const {exported} = await runModule(file, content);
    return {root, config: valueAt(awaits ? await exported : exported, at)};
  } catch (thrown) {
    throw (thrown as Error | undefined)?.name === 'SyntaxError' ? (syntaxFault ?? thrown) : thrown;
  }
}
