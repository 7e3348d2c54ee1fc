import {realpathSync} from 'node:fs';
import {dirname, resolve} from 'node:path';
import {fileURLToPath} from 'node:url';
import type {IssueLocation} from '../core/support/issue';
import {attempt} from '../core/support/objects';
import {importsOf} from '../syntax/formats/code/parse';
import {Fault, isFault} from '../syntax/text/fault';
import {displayName, readText} from './text';

type Place = Required<IssueLocation>;

/** What Node, tsx (by esbuild) and Bun say of an error. */
interface Thrown {
  name?: string;
  message?: string;
  stack?: string;
  errors?: Array<Thrown>;
  position?: Place;
}

const PATH = String.raw`((?:file://|/|[A-Za-z]:\\).*?)(?:\?[^:]*)?:(\d+)(?::(\d+))?`;
const STACK_FRAME = new RegExp(String.raw`^\s+at (?:.*? \(|async )?${PATH}\)?$`);
/** Node heads the stack of a syntax error so, and esbuild each error of its message. */
const HEADING = new RegExp(`^${PATH}(?:: ERROR: (.*))?$`);

function errorIn(thrown: unknown): Thrown & {message: string; stack: string} {
  const [first] = (thrown as Thrown).errors ?? [];
  const {
    name,
    message = thrown,
    stack,
    position,
  } = first?.position ? first : (Object(thrown) as Thrown);
  return {name, message: String(message), stack: String(stack), position};
}

/** Why a config could not be run, at the line of the file where it went wrong. */
export function faultOfRun(thrown: unknown, path: string): Fault {
  const file = attempt(() => realpathSync(path), path);
  const error = attempt(() => errorIn(thrown)) ?? errorIn(typeof thrown);
  const passesConfig = [file, encodeURI(file)].some(name => error.stack.includes(name));
  let [reason = ''] = error.message.split('\n', 1);

  const places = error.position ? [error.position] : [];
  for (const text of `${error.message}\n${error.stack}`.split('\n')) {
    const heading = HEADING.exec(text);
    const [, name, line, column = '1', words] = heading ?? STACK_FRAME.exec(text) ?? [];
    if (name === undefined) continue;
    if (words && places.length === 0) reason = words;
    const named = attempt(() => fileURLToPath(name), name);
    // esbuild counts columns from 0. With no way through the config, a frame is the host's or ours.
    if (heading || passesConfig || importedBy(file).has(named))
      places.push({file: named, line: Number(line), column: Number(column) + (words ? 1 : 0)});
  }
  const place = places.find(one => one.file === file || !LIBRARY_FILE.test(one.file));
  const at = (name: string, offset: (text: string) => number | undefined): Fault => {
    const text = attempt(() => readText(name).text, '');
    return new Fault('thrown', `Running it failed: ${reason}`, offset(text), {
      text,
      imported: name === file ? undefined : displayName(name),
      quoted: reason.replace(/\.$/, ''),
    });
  };
  if (place) return at(place.file, text => offsetOf(text, place));
  // Node does not say which ES module has a syntax error.
  const broken =
    error.name === 'SyntaxError' ? [...importedBy(file)].find(([, fault]) => fault) : undefined;
  return at(broken?.[0] ?? file, () => broken?.[1]?.offset);
}

/** A file of any package, or our own in a checkout. */
const LIBRARY_FILE = /[\\/]node_modules[\\/]|[\\/]dist[\\/][\w-]+\.chunk\.js$/;

function offsetOf(text: string, {line, column}: Place): number {
  return text
    .split('\n', line - 1)
    .reduce((sum, {length}) => sum + length + 1, Math.max(column - 1, 0));
}

/** A file and those that it imports by relative paths, each with its syntax error if it has one. */
function importedBy(config: string): Map<string, Fault | undefined> {
  const files = new Map<string, Fault | undefined>([[config, undefined]]);
  for (const file of files.keys()) {
    try {
      for (const name of importsOf(readText(file).text, /ts$/.test(file))) {
        const imported = resolve(dirname(file), name);
        if (/^\..*\.[cm]?[jt]s$/.test(name) && !files.has(imported)) files.set(imported, undefined);
      }
    } catch (thrown) {
      if (isFault(thrown) && thrown.kind === 'syntax') files.set(file, thrown);
    }
  }
  return files;
}
