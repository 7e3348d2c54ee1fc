import {attempt, valueAt} from '../core/support';
import type {Content} from '../syntax/formats/format';
import {dataOf, nodeAt} from '../syntax/text/data';
import {isFault} from '../syntax/text/fault';
import {parseText} from '../syntax/text/parse';
import {type ConfigFile, configFileOf} from './content';
import {runModule} from './run';
import {faultOfRun} from './run-fault';
import type {FileText} from './text';

/** Runs a config. Throws a `Fault` for one that gives none. */
export async function runCode(
  file: string,
  content: Content,
  saved: FileText,
  awaits: boolean,
): Promise<ConfigFile> {
  let root;
  let syntaxFault;
  try {
    root = parseText(content.format, content.text);
  } catch (thrown) {
    // Node has the last word on syntax, but the parser knows where.
    if (isFault(thrown) && thrown.kind === 'limit') throw thrown;
    if (isFault(thrown)) syntaxFault = thrown;
  }
  const node = nodeAt(root, content.at);
  // Only to find repeated keys, which running the code would hide.
  if (node) dataOf(node);
  try {
    const {exported} = await runModule(file, saved);
    return configFileOf(content, root, valueAt(awaits ? await exported : exported, content.at));
  } catch (thrown) {
    if (isFault(thrown)) throw thrown;
    const isSyntax = attempt(() => (thrown as Error).name === 'SyntaxError');
    throw isSyntax && syntaxFault ? syntaxFault : faultOfRun(thrown, file);
  }
}
