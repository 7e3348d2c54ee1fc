import {realpathSync} from 'node:fs';
import {createRequire} from 'node:module';
import {basename, dirname, extname, sep} from 'node:path';
import {pathToFileURL} from 'node:url';
import {compileFunction} from 'node:vm';
import type {Group} from '../objects';
import {attempt, isObject} from '../objects';
import {Fault} from './fault';
import {isModuleSyntax} from './formats/code';
import type {FileText} from './text';

/** Node runs a module once. A file whose text has changed needs a new URL to run again. */
const lastRun = new Map<string, {text: string; version: number}>();

/**
 * Runs a JS or TypeScript config. What it exports is boxed, or a promise there would be awaited
 * with ours.
 */
export async function runModule(
  path: string,
  {text, isUtf8}: FileText,
): Promise<{exported: unknown}> {
  const file = realpathSync(path);
  const extension = extname(file);
  const isTypeScript = /ts$/i.test(extension);
  // Node's own loader knows neither UTF-16 nor `.JS`.
  const needsHelp = !isUtf8 || extension !== extension.toLowerCase();
  if (needsHelp && isTypeScript) {
    throw new Fault(
      'unreadable',
      'Node runs TypeScript only from a UTF-8 file with a lower-case extension. Save it as one.',
    );
  }
  try {
    return needsHelp ? await runText(file, text) : await importFile(file, text);
  } catch (thrown) {
    const {code} = (thrown ?? {}) as NodeJS.ErrnoException;
    if (isTypeScript && code === 'ERR_UNKNOWN_FILE_EXTENSION') {
      throw new Fault(
        'unreadable',
        `Node ${process.versions.node} can't run TypeScript. Use Node 22.18 or later, run with a loader such as tsx, or write the config as .js or .json.`,
      );
    }
    if (needsHelp && /^ERR_(?:UNSUPPORTED_RESOLVE_REQUEST|INVALID_URL)/.test(code ?? '')) {
      throw new Fault(
        'unreadable',
        'It can import other files only as UTF-8 with a lower-case extension. Save it as that.',
      );
    }
    throw thrown;
  }
}

async function importFile(file: string, text: string): Promise<{exported: unknown}> {
  const last = lastRun.get(file);
  const isChanged = last !== undefined && last.text !== text;
  const version = (last?.version ?? 0) + Number(isChanged);
  lastRun.set(file, {text, version});
  if (isChanged) delete createRequire(file).cache[file];
  return exportOf(
    await import(pathToFileURL(file).href + (version > 0 ? `?version=${version}` : '')),
  );
}

async function runText(file: string, text: string): Promise<{exported: unknown}> {
  if (isModuleSyntax(text))
    return exportOf(await import(`data:text/javascript,${encodeURIComponent(text)}`));
  const module = {exports: {}};
  const run = compileFunction(
    text.replace(/^#!/, '//'),
    ['module', 'exports', 'require', '__filename', '__dirname'],
    {filename: file},
  );
  run.call(module.exports, module, module.exports, createRequire(file), file, dirname(file));
  return exportOf({default: module.exports});
}

function exportOf(namespace: Group): {exported: unknown} {
  if (!('default' in namespace)) return {exported: {...namespace}};
  const exported = namespace.default;
  // An ES module that was compiled to CommonJS.
  return {
    exported:
      isObject(exported) && exported.__esModule && 'default' in exported
        ? exported.default
        : exported,
  };
}

/** What a config's own code threw, at the line of the config that its stack names. */
export function faultOfRun(thrown: unknown, file: string, content: FileText | undefined): Fault {
  const stack = attempt(() => String((thrown as Error).stack), '');
  const names = [basename(file), encodeURI(basename(file))];
  const frame = stack
    .split('\n')
    .find(
      line =>
        /^\s+at /.test(line) &&
        names.some(name => line.includes(sep + name) || line.includes(`/${name}`)),
    );
  const [, line, column] = /:(\d+):(\d+)\)?$/.exec(frame ?? '') ?? [];
  const before = content?.text.split('\n').slice(0, Number(line) - 1);
  const offset =
    line && before
      ? before.reduce((sum, {length}) => sum + length + 1, Number(column) - 1)
      : undefined;
  const message = attempt(() => String((thrown as Error).message ?? thrown), String(typeof thrown));
  return new Fault('syntax', `Running it failed: ${message.split('\n', 1)[0]}`, offset);
}
