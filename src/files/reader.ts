import {resolve} from 'node:path';
import {canBeRoot} from '../core/shape';
import {hasOwn, type MessageOptions, type Path, type ValidationOptions} from '../core/support';
import {formatOf} from '../syntax/formats';
import type {Content, OpenedSource} from '../syntax/formats/format';
import {isFault, noOptions, unreadable} from '../syntax/text/fault';
import {parseText} from '../syntax/text/parse';
import {cleanText, type ConfigFile, diagnosing, openContent, readContent} from './content';
import type {Failure} from './diagnosis';
import type * as Examples from './example-file';
import type * as Code from './run-code';
import {displayName, type FileText, readText} from './text';

export function contentOf(file: string, text: string, at: Path, readsPastTags = false): Content {
  const format = formatOf(file, text);
  return {file: displayName(file), format: (readsPastTags && format.pastTags) || format, text, at};
}

/** Reads and parses a file for its positions. Whatever goes wrong, its name is still of use. */
export function openSource(
  directory: string,
  path: string,
  at: Path,
  text: string | undefined,
): OpenedSource {
  const file = resolve(directory, path);
  try {
    const content = contentOf(file, text === undefined ? readText(file).text : cleanText(text), at);
    return openContent(content, parseText(content.format, content.text));
  } catch {
    return {file: displayName(file), at};
  }
}

export type FileReading = (ConfigFile | Failure) & {saved?: FileText};

export interface HowToRead {
  /** A config that is a promise is waited for. */
  awaits?: boolean;
  readsPastTags?: boolean;
}

/** Reads a file and, if it is code, runs it. */
export async function readAnyFile(
  path: string,
  at: Path,
  {awaits = false, readsPastTags}: HowToRead = {},
): Promise<FileReading> {
  const file = resolve(path);
  let content: Content | undefined;
  let saved: FileText | undefined;
  try {
    saved = readText(file);
    content = contentOf(file, saved.text, at, readsPastTags);
    const read = content.format.isCode
      ? await (require('./run-code') as typeof Code).runCode(file, content, saved, awaits)
      : readContent(content);
    return {...read, saved};
  } catch (fault) {
    if (!isFault(fault)) throw fault;
    return {file: displayName(file), content, fault, saved};
  }
}

/** The options that an example file stands for. Code may export them, or just an example. */
export async function readExample(
  path: string,
  {complete = false, also = []}: {complete?: boolean; also?: ReadonlyArray<string>},
  layout: MessageOptions['layout'],
): Promise<ValidationOptions> {
  const examples = (): typeof Examples => require('./example-file') as typeof Examples;
  const outlines = [];
  for (const one of [path, ...also]) {
    const read = await readAnyFile(one, [], {awaits: true, readsPastTags: true});
    const {content} = read;
    try {
      if (content && !content.format.isCode) outlines.push(examples().outlineOfFile(content));
      else if ('fault' in read) throw read.fault;
      else if (also.length > 0)
        throw unreadable('Only data files can be joined as examples, and this is code.');
      else return optionsOfCode(read.config, complete);
    } catch (fault) {
      throw isFault(fault)
        ? diagnosing().errorOfFailure({file: displayName(resolve(one)), content, fault}, {layout})
        : fault;
    }
  }
  return {exampleConfig: examples().exampleOf(outlines, complete)} as ValidationOptions;
}

function optionsOfCode(config: unknown, complete: boolean): ValidationOptions {
  if (complete)
    throw unreadable(
      'Only a data file can be asked to be complete. In code, use the rule "required".',
    );
  if (!canBeRoot(config)) throw noOptions();
  return (
    hasOwn(config as object, 'exampleConfig') ? config : {exampleConfig: config}
  ) as ValidationOptions;
}

export {diagnosing};
