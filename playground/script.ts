// Runs the visitor's JavaScript. Only the worker has this, and sandbox.ts says what that can reach.
import {type ModuleDeclaration, parse, type Statement} from 'acorn';
import {Fault} from '../src/syntax/text/fault';
import * as library from '../src/index';

declare function importScripts(url: string): void;

/** What a script gives: its export, and the two variables that an example may set in its place. */
export interface Exports {
  exported?: unknown;
  exampleConfig?: unknown;
  deprecatedConfig?: unknown;
}

/** A config that is just `{…}`, as it would be pasted from the middle of a file. */
export function isBareObject(text: string): boolean {
  return /^(?:\s|\/\/.*\n)*\{/.test(text);
}

/** Each edit keeps the length of what it replaces, so that an error's place is the visitor's. */
function asFunctionBody(text: string): string {
  let body = text;
  const put = (start: number, end: number, code = ''): void => {
    const blank = body.slice(start, end).replace(/[^\n]/g, ' ');
    body = body.slice(0, start) + code + blank.slice(code.length) + body.slice(end);
  };
  for (const node of statementsOf(text)) {
    if (node.type === 'ImportDeclaration') {
      if (node.source.value !== 'config-by-example')
        throw new Fault(
          'unsupported',
          'Nothing can be imported here. The markers need no import.',
          node.start,
        );
      put(node.start, node.end);
    } else if (node.type === 'ExportDefaultDeclaration')
      put(node.start, node.start + 'export default'.length, 'exports.value=');
    else if (node.type === 'ExportNamedDeclaration')
      put(node.start, node.declaration?.start ?? node.end);
  }
  return body;
}

function statementsOf(text: string, before = '', after = ''): Array<Statement | ModuleDeclaration> {
  try {
    return parse(before + text + after, {
      ecmaVersion: 'latest',
      sourceType: 'module',
      allowAwaitOutsideFunction: false,
    }).body;
  } catch (thrown) {
    const {message, pos = 0} = thrown as SyntaxError & {pos?: number};
    throw new Fault(
      'unsupported',
      `${message.replace(/ \(\d+:\d+\)$/, '')}.`,
      Math.min(pos - before.length, text.length),
    );
  }
}

/** Throws a `Fault` with the place of a syntax error, or of what was thrown. */
export function runScript(text: string): Exports {
  const isBare = isBareObject(text);
  const object = text.replace(/;\s*$/, '');
  if (isBare) statementsOf(object, '(', '\n)');
  const body = isBare ? `exports.value = (\n${object}\n)` : `\n${asFunctionBody(text)}`;
  // The inner function lets the script declare any of these names itself.
  const code = `self.script = (module, require, {${Object.keys(library)}}) => { let exampleConfig, deprecatedConfig, {exports} = module; return (() => { ${body}
    ;return {exampleConfig, deprecatedConfig}; })(); };`;
  const url = URL.createObjectURL(new Blob([code], {type: 'text/javascript'}));
  const exports: {value?: unknown} = {};
  const module = {exports};
  try {
    importScripts(url);
    const {script} = self as unknown as {script(...scope: Array<unknown>): Exports};
    const variables = script(module, requireOurs, library);
    const hasNames = module.exports !== exports || Object.keys(exports).length > 0;
    return {
      ...variables,
      exported: 'value' in exports ? exports.value : hasNames ? module.exports : undefined,
    };
  } catch (thrown) {
    throw new Fault('unsupported', String(thrown), offsetOf(thrown, url, text));
  }
}

function requireOurs(name: string): unknown {
  if (name === 'config-by-example') return library;
  throw new Error('Nothing can be required here. The markers need no import.');
}

/** The first frame of the stack that is in the script. Its text starts on the second line. */
function offsetOf(thrown: unknown, url: string, text: string): number | undefined {
  const frame = String((thrown as Error | undefined)?.stack).split(url)[1];
  const [, line, column] = /^:(\d+):(\d+)/.exec(frame ?? '') ?? [];
  if (line === undefined) return undefined;
  const above = text.split('\n').slice(0, Number(line) - 2);
  return above.reduce((sum, one) => sum + one.length + 1, Number(column) - 1);
}
