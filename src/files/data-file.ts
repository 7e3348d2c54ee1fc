// Reads a file that is not run. It knows no format, so a host that only reads variables ships no other parser.
import {resolve} from 'node:path';
import type {Path} from '../core/support';
import type {Content, Format} from '../syntax/formats/format';
import {Fault, isFault, unreadable} from '../syntax/text/fault';
import {type ConfigFile, diagnosing, readContent} from './content';
import type {Failure} from './diagnosis';
import {displayName, readText} from './text';

/** `undefined` if it is optional and not there. A .env file is optional, and a folder of its name, often a Python environment, is none. */
export function readDataFile(
  path: string,
  at: Path,
  kind: 'required' | 'optional' | 'env',
  formatOf: (file: string, text: string) => Format,
): ConfigFile | Failure | undefined {
  const file = resolve(path);
  let content: Content | undefined;
  try {
    const {text} = readText(file, kind === 'env' || undefined);
    content = {file: displayName(file), format: formatOf(file, text), text, at};
    if (content.format.isCode)
      throw unreadable(
        'It is code, which this program does not run as a config. Use JSON, YAML or TOML.',
      );
    return readContent(content);
  } catch (fault) {
    if (!isFault(fault)) throw fault;
    const isAbsent = fault.code === 'missing' || (kind === 'env' && fault.code === 'folder');
    return isAbsent && kind !== 'required' ? undefined : {file: displayName(file), content, fault};
  }
}

/** The text of a file that holds one value, less its last line break. */
export function readValueFile(path: string): string | Fault {
  try {
    return readText(resolve(path)).saved.replace(/^\ufeff|\r?\n$/g, '');
  } catch (fault) {
    return fault as Fault;
  }
}

export {diagnosing};
