import {realpathSync} from 'node:fs';
import {dirname, resolve} from 'node:path';
import {fileURLToPath} from 'node:url';
import {attempt, type IssueLocation} from '../core/support';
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

/** `/app/a.js:3:7` or `file:///app/a.mjs?version=1:3`. The groups are the file, the line and the column. */
const PATH = String.raw`((?:file://|/|[A-Za-z]:\\).*?)(?:\?[^:]*)?:(\d+)(?::(\d+))?`;
/** `    at load (/app/a.js:3:7)` */
const STACK_FRAME = new RegExp(String.raw`^\s+at (?:.*? \(|async )?${PATH}\)?$`);
/** `/app/a.js:3`, above the stack of Node's syntax error, or `/app/a.ts:3:7: ERROR: …` from esbuild. */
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
  const config = attempt(() => realpathSync(path), path);
  const error = attempt(() => errorIn(thrown)) ?? errorIn(typeof thrown);
  const {places, reason} = tracedIn(error, config);
  const faultIn = (file: string, offset: (text: string) => number | undefined): Fault => {
    const text = attempt(() => readText(file).text, '');
    return new Fault('thrown', `Running it failed: ${reason}`, offset(text), {
      text,
      imported: file === config ? undefined : displayName(file),
      quoted: reason.replace(/\.$/, ''),
    });
  };

  // The innermost place that the user wrote: the config, or a file of theirs that it imports.
  const place = places.find(({file}) => file === config || !LIBRARY_FILE.test(file));
  if (place) return faultIn(place.file, text => offsetOf(text, place));
  // Node does not say which ES module has a syntax error, so each is parsed to find it.
  const suspects = error.name === 'SyntaxError' ? [...importedBy(config)] : [];
  const [file, syntaxError] = suspects.find(([, fault]) => fault) ?? [config];
  return faultIn(file, () => syntaxError?.offset);
}

/** The places that an error names, innermost first, and its reason in one line. */
function tracedIn(
  {message, stack, position}: ReturnType<typeof errorIn>,
  config: string,
): {places: Array<Place>; reason: string} {
  const passesConfig = [config, encodeURI(config)].some(name => stack.includes(name));
  const places = position ? [position] : [];
  let [reason = ''] = message.split('\n', 1);
  for (const text of `${message}\n${stack}`.split('\n')) {
    const heading = HEADING.exec(text);
    const [, name, line, column = '1', esbuildReason] = heading ?? STACK_FRAME.exec(text) ?? [];
    if (name === undefined) continue;
    if (esbuildReason && places.length === 0) reason = esbuildReason;
    const file = attempt(() => fileURLToPath(name), name);
    // With no way through the config, a frame is the host's or ours.
    if (!heading && !passesConfig && !importedBy(config).has(file)) continue;
    // esbuild counts columns from 0.
    places.push({file, line: Number(line), column: Number(column) + (esbuildReason ? 1 : 0)});
  }
  return {places, reason};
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
