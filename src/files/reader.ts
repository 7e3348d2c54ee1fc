import {resolve} from 'node:path';
import type * as Code from './code-bundle';
import type * as Examples from './example-bundle';
import {errorOf} from '../calls/errors';
import {canBeRoot} from '../calls/options';
import {ENV, formatOf, isCode, parseText} from '../formats';
import {shapeOf} from '../shape/read';
import type {Settings} from '../shape/settings';
import type {Issue} from '../support/issue';
import {hasOwn, type Path} from '../support/objects';
import type {MessageOptions, ValidationOptions} from '../support/options';
import type {OpenedSource} from '../support/source';
import {Fault, isFault, noOptions} from '../text/fault';
import {cleanText, type ConfigFile, type Content, diagnosisOf, issuesOfFault, openContent, readContent} from './content';
import {displayName, type FileText, NO_SUCH_FILE, readText} from './text';

export function contentOf(file: string, text: string, at: Path): Content {
  return {file: displayName(file), format: formatOf(file, text), text, at};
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

/** A file that gives no config. */
export interface Failure {
  file: string;
  content: Content | undefined;
  fault: Fault;
}

export type FileReading = (ConfigFile | Failure) & {saved?: FileText};

/** Reads a file and, if it is code, runs it. With `awaits`, a config that is a promise is waited for. */
export async function readAnyFile(path: string, at: Path, awaits: boolean): Promise<FileReading> {
  const file = resolve(path);
  let content: Content | undefined;
  let saved: FileText | undefined;
  try {
    saved = readText(file);
    content = contentOf(file, saved.text, at);
    const read = isCode(content.format)
      ? await (require('./code-bundle') as typeof Code).runCode(file, content, saved, awaits)
      : readContent(content);
    return {...read, saved};
  } catch (fault) {
    if (!isFault(fault)) throw fault;
    return {file: displayName(file), content, fault, saved};
  }
}

/** The same for a file that is not run. `undefined` if it is optional and not there. */
export function readDataFile(
  path: string,
  at: Path,
  isOptional: boolean,
  isEnv = false,
): ConfigFile | Failure | undefined {
  const file = resolve(path);
  let content: Content | undefined;
  try {
    const {text} = readText(file);
    content = isEnv ? {file: displayName(file), format: ENV, text, at} : contentOf(file, text, at);
    if (isCode(content.format))
      throw new Fault(
        'unreadable',
        'It is code, which this program does not run as a config. Use JSON, YAML or TOML.',
      );
    return readContent(content);
  } catch (fault) {
    if (!isFault(fault)) throw fault;
    return isOptional && fault.message === NO_SUCH_FILE
      ? undefined
      : {file: displayName(file), content, fault};
  }
}

/** The options that an example file stands for. Code may export them, or just an example. */
export async function readExample(
  path: string,
  complete: boolean,
  layout: MessageOptions['layout'],
): Promise<ValidationOptions> {
  const read = await readAnyFile(path, [], true);
  const {content} = read;
  try {
    if (content && !isCode(content.format))
      return {
        exampleConfig: (require('./example-bundle') as typeof Examples).exampleOf(
          content,
          complete,
        ),
      } as ValidationOptions;
    if ('fault' in read) throw read.fault;
    if (complete)
      throw new Fault(
        'unreadable',
        'Only a data file can be asked to be complete. In code, use the rule "required".',
      );
    const {config} = read;
    if (!canBeRoot(shapeOf(config))) throw noOptions();
    return (
      hasOwn(config as object, 'exampleConfig') ? config : {exampleConfig: config}
    ) as ValidationOptions;
  } catch (fault) {
    throw isFault(fault)
      ? errorOfFailure({file: displayName(resolve(path)), content, fault}, {layout})
      : fault;
  }
}

/** The text of a file that holds one value, less its last line break. */
export function readValueFile(path: string): {text: string} | {reason: string} {
  try {
    return {text: readText(resolve(path)).saved.replace(/^\ufeff|\r?\n$/g, '')};
  } catch (fault) {
    return {reason: (fault as Fault).message};
  }
}

/** @param settings Tell which options are secret. */
export function issuesOfFailure(
  {file, content, fault}: Failure,
  settings?: Settings,
): Array<Issue> {
  return issuesOfFault(
    file,
    content?.text ?? '',
    fault,
    diagnosisOf(content, fault).mistakes,
    settings,
  );
}

export function errorOfFailure(failure: Failure, options?: MessageOptions): Error {
  const error = errorOf(issuesOfFailure(failure), options);
  // It tells a file that can't be had from one whose content is at fault.
  return failure.fault.kind === 'unreadable'
    ? Object.defineProperty(error, 'code', {value: 'UNREADABLE'})
    : error;
}
