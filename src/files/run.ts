import {readFileSync, realpathSync} from 'node:fs';
import {createRequire} from 'node:module';
import {dirname, extname, sep} from 'node:path';
import {pathToFileURL} from 'node:url';
import {compileFunction} from 'node:vm';
import {attempt, type Group, isObject} from '../core/support';
import {isModuleSyntax} from '../syntax/formats/code/parse';
import {unreadable} from '../syntax/text/fault';
import type {FileText} from './text';

/**
 * Node runs a module once, and remembers a failure too, so only a new URL runs a config again.
 * These say what Node has loaded: the text of each config, and of each CommonJS file that one took in.
 */
const loaded = {
  configs: new Map<string, string>(),
  imports: new Map<string, string>(),
  commonJs: new Set<string>(),
  version: 0,
};

/** Node's codes for an import from a module that has no file. */
const CANNOT_RESOLVE = /^ERR_(?:UNSUPPORTED_RESOLVE_REQUEST|INVALID_URL)/;

/**
 * Runs a JS or TypeScript config. What it exports is boxed, or a promise there would be awaited
 * with ours.
 */
export async function runModule(
  path: string,
  {text, encoding}: FileText,
): Promise<{exported: unknown}> {
  const file = realpathSync(path);
  const extension = extname(file);
  const isTypeScript = /ts$/i.test(extension);
  // Node's own loader knows neither UTF-16 nor `.JS`.
  const needsHelp = encoding !== 'utf-8' || extension !== extension.toLowerCase();
  if (needsHelp && isTypeScript) {
    throw unreadable(
      'Node runs TypeScript only from a UTF-8 file with a lower-case extension. Save it as one.',
    );
  }
  try {
    return needsHelp ? await runText(file, text) : await importFile(file, text);
  } catch (thrown) {
    const {code} = (thrown ?? {}) as NodeJS.ErrnoException;
    // Jest, and other sandboxes, have no `import()` unless they are asked for it.
    if (String(code).startsWith('ERR_VM_DYNAMIC_IMPORT_CALLBACK_MISSING')) {
      if (!isTypeScript && !isModuleSyntax(text)) return runText(file, text);
      throw unreadable(
        'It needs import(), which is turned off here. Under Jest, run Node with --experimental-vm-modules.',
      );
    }
    if (isTypeScript && code === 'ERR_UNKNOWN_FILE_EXTENSION') {
      throw unreadable(
        `Node ${process.versions.node} can't run TypeScript. Use Node 22.18 or later, run with a loader such as tsx, or write the config as .js or .json.`,
      );
    }
    if (needsHelp && CANNOT_RESOLVE.test(code ?? '')) {
      throw unreadable(
        'It can import other files only as UTF-8 with a lower-case extension. Save it as that.',
      );
    }
    throw thrown;
  }
}

async function importFile(file: string, text: string): Promise<{exported: unknown}> {
  const load = createRequire(file);
  const {cache} = load;
  const {configs, imports, commonJs} = loaded;
  const textOf = (name: string): string => attempt(() => readFileSync(name, 'utf8'), '');
  const isEdited = (configs.get(file) ?? text) !== text;
  if (isEdited || [...imports].some(([name, old]) => textOf(name) !== old)) {
    for (const name of [file, ...configs.keys(), ...imports.keys()]) delete cache[name];
    configs.clear();
    imports.clear();
    loaded.version++;
  }
  const known = new Set([file, ...Object.keys(cache)]);
  configs.set(file, text);
  try {
    // Imported anew, module.exports = require(…) would get an empty object from Node.
    if (commonJs.has(file) && !/^[ \t]*(?:import|export)\s/m.test(text))
      return exportOf({default: load(file)});
    // A config is found at run time, and the comments tell a host's bundler so.
    const query = loaded.version > 0 ? `?version=${loaded.version}` : '';
    return exportOf(
      await import(/* webpackIgnore: true */ /* @vite-ignore */ pathToFileURL(file).href + query),
    );
  } catch (thrown) {
    // No text is this, so the next read starts afresh.
    configs.set(file, '\0');
    throw thrown;
  } finally {
    if (cache[file]) commonJs.add(file);
    for (const name of Object.keys(cache)) {
      if (!known.has(name) && !name.includes(`${sep}node_modules${sep}`))
        imports.set(name, textOf(name));
    }
  }
}

async function runText(file: string, text: string): Promise<{exported: unknown}> {
  if (isModuleSyntax(text))
    return exportOf(
      await import(
        /* webpackIgnore: true */ /* @vite-ignore */ `data:text/javascript,${encodeURIComponent(text)}`
      ),
    );
  const module = {exports: {}};
  const names = ['module', 'exports', 'require', '__filename', '__dirname'];
  const run = compileFunction(text.replace(/^#!/, '//'), names, {filename: file});
  run.call(module.exports, module, module.exports, createRequire(file), file, dirname(file));
  return exportOf({default: module.exports});
}

function exportOf(namespace: Group): {exported: unknown} {
  if (!('default' in namespace)) return {exported: {...namespace}};
  const exported = namespace.default;
  // An ES module that was compiled to CommonJS.
  const isCompiled = isObject(exported) && exported.__esModule && 'default' in exported;
  return {exported: isCompiled ? exported.default : exported};
}
