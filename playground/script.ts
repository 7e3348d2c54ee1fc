// Runs the visitor's JavaScript. Only the worker has this, and sandbox.ts says what that can reach.
import {type ModuleDeclaration, type Node, parse, type Statement} from 'acorn';
import {oneLine} from '../src/core/issues';
import {Fault} from '../src/syntax/text/fault';
import * as library from '../src/index';

declare function importScripts(url: string): void;

/** What a script gives: its export, and the two variables that an example may set in its place. */
export interface Exports {
  exported?: unknown;
  exampleConfig?: unknown;
  deprecatedConfig?: unknown;
  /** The options of its first call, if it is a program that checks a config. */
  called?: unknown;
}

/** A config that is just `{…}`, as it would be pasted from the middle of a file. */
export function isBareObject(text: string): boolean {
  return /^(?:\s|\/\/.*\n)*\{/.test(text);
}

/** The code is fine to a parser, so there is no mistake of syntax to search for. */
export function refusal(message: string, offset?: number): Fault {
  return new Fault('thrown', message, offset);
}

/**
 * Each edit keeps the length of what it replaces, so that an error's place is the visitor's. What the
 * imports and a list of exports do goes on the lines above and below.
 */
function asFunctionBody(text: string): string {
  let [above, body, below] = ['', text, ''];
  const put = (start: number, end: number, code = ''): void => {
    const blank = body.slice(start, end).replace(/[^\n]/g, ' ');
    body = body.slice(0, start) + code + blank.slice(code.length) + body.slice(end);
  };
  const typed = ({start, end}: Node): string => text.slice(start, end);
  for (const node of statementsOf(text)) {
    if (node.type === 'ImportDeclaration') {
      if (node.source.value !== 'config-by-example')
        throw refusal('Nothing can be imported here. The markers need no import.', node.start);
      for (const one of node.specifiers) {
        const name = one.local.name;
        const bound = one.type === 'ImportSpecifier' ? `{${typed(one.imported)}: ${name}}` : name;
        above += `const ${bound} = require('config-by-example');`;
      }
      put(node.start, node.end);
    } else if (node.type === 'ExportDefaultDeclaration')
      put(node.start, node.start + 'export default'.length, 'exports.value=');
    else if (node.type === 'ExportNamedDeclaration') {
      const whole = node.specifiers.find(({exported}) => typed(exported) === 'default');
      if (whole) below = `;exports.value = ${typed(whole.local)};`;
      put(node.start, node.declaration?.start ?? node.end);
    }
  }
  return `${above}\n${body}\n${below}`;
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
    throw refusal(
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
  const body = isBare ? `exports.value = (\n${object}\n)` : asFunctionBody(text);
  // The inner function lets the script declare any of these names itself.
  const code = `self.script = (module, require, {${Object.keys(library)}}) => { let exampleConfig, deprecatedConfig, {exports} = module; return (() => { ${body}
    ;return {exampleConfig, deprecatedConfig}; })(); };`;
  const url = URL.createObjectURL(new Blob([code], {type: 'text/javascript'}));
  const exports: {value?: unknown} = {};
  const module = {exports};
  const calls: Array<unknown> = [];
  const ours = {...library, ...listeningTo(calls)};
  const require = (name: string): unknown => {
    if (name === 'config-by-example') return ours;
    throw new Error('Nothing can be required here. The markers need no import.');
  };
  try {
    importScripts(url);
    const {script} = self as unknown as {script(...scope: Array<unknown>): Exports};
    const variables = script(module, require, ours);
    const hasNames = module.exports !== exports || Object.keys(exports).length > 0;
    return {
      ...variables,
      exported: 'value' in exports ? exports.value : hasNames ? module.exports : undefined,
      called: calls[0],
    };
  } catch (thrown) {
    // It is a program with a wrong config of its own, as the manual's are.
    if (thrown instanceof library.ValidationError && calls.length > 0) return {called: calls[0]};
    throw refusal(oneLine(String(thrown)), offsetOf(thrown, url, text));
  }
}

/** The calls that take an example, each of which keeps its options. */
function listeningTo(calls: Array<unknown>): object {
  const entries = (['check', 'parse', 'validate'] as const).map(name => [
    name,
    (config: unknown, options: library.ValidationOptions): unknown => {
      calls.push(options);
      return (library[name] as typeof library.validate)(config, options);
    },
  ]);
  return Object.fromEntries(entries);
}

/** The first frame of the stack that is in the script. Its text starts on the second line. */
function offsetOf(thrown: unknown, url: string, text: string): number | undefined {
  const frame = String((thrown as Error | undefined)?.stack).split(url)[1];
  const [, line, column] = /^:(\d+):(\d+)/.exec(frame ?? '') ?? [];
  if (line === undefined) return undefined;
  const above = text.split('\n').slice(0, Number(line) - 2);
  return above.reduce((sum, one) => sum + one.length + 1, Number(column) - 1);
}
