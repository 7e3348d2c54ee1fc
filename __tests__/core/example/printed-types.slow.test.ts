// What an editor shows and what a declaration file holds, by the compiler's own API.
import path from 'node:path';
import ts from 'typescript';
import {ROOT} from '../../support';

const FILE = path.join(ROOT, 'host.mts').replaceAll('\\', '/');
const IMPORTS = `import {defaults, type Matches, listOf, mapOf, multipleValidOptions as M, oneOf, option, parse, tupleOf} from 'config-by-example';`;

function compile(code) {
  const options = {
    strict: true,
    declaration: true,
    module: ts.ModuleKind.Node16,
    target: ts.ScriptTarget.ES2022,
    types: [],
    skipLibCheck: true,
  };
  const host = ts.createCompilerHost(options);
  const {getSourceFile} = host;
  host.getSourceFile = (name, version) =>
    name === FILE
      ? ts.createSourceFile(name, IMPORTS + code, version)
      : getSourceFile(name, version);
  const program = ts.createProgram([FILE], options, host);
  const [checker, file] = [program.getTypeChecker(), program.getSourceFile(FILE)];
  const hovers = Object.fromEntries(
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(file))
      .map(symbol => [
        symbol.name,
        checker.typeToString(
          checker.getTypeOfSymbol(symbol),
          undefined,
          ts.TypeFormatFlags.NoTruncation,
        ),
      ]),
  );
  let declaration;
  program.emit(file, (_, text) => (declaration = text), undefined, true);
  const errors = ts
    .getPreEmitDiagnostics(program, file)
    .map(({messageText}) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  return {hovers, declaration, errors};
}

test('the result of parse reads as plain types', () => {
  const {hovers, errors} = compile(`
    const exampleConfig = {
      debug: option(false, {default: false}),
      level: option(oneOf('info', 'warn'), {default: 'info'}),
      bail: M(false, 1),
      maxWorkers: 1,
      db: {host: option('h', {required: true}), tags: listOf(oneOf('a', 'b'))},
      limits: mapOf(M(1, 'x')),
      plugin: tupleOf(oneOf('npm', 'git'), {on: true}),
      store: M({type: oneOf('s3'), bucket: 'b'}, {type: oneOf('disk')}),
    };
    const config = parse({}, {exampleConfig});
    export const {debug, level, db} = config;
    export const layer = parse({}, {exampleConfig: {debug: exampleConfig.debug}, partial: true});
    export const whole = config;`);
  expect(errors).toEqual([]);
  expect(hovers).toMatchObject({
    debug: 'boolean',
    level: '"info" | "warn"',
    db: '{ host: string; tags?: ("a" | "b")[] | undefined; }',
    layer: '{ debug?: boolean | null | undefined; }',
  });
  expect(hovers.whole).toContain('debug: boolean; level: "info" | "warn";');
  expect(hovers.whole).not.toMatch(/[A-Z]\w+(?<!Record)</);
});

test.each([
  [`option(1, {default: 'one'})`, `'number`],
  [`option(false, {default: 'no'})`, `'boolean`],
  [`option(oneOf('a', 'b'), {default: 'c'})`, `'"a" | "b"`],
  [`option(['a'], {default: 'a'})`, `'readonly ["a"] | readonly string[]`],
  [`option({port: 1}, {default: {port: 'x'}})`, `'number`],
])('the error for %s names the type that is wanted', (call, wanted) => {
  const {errors} = compile(`export const wrong = ${call};`);
  expect(errors).toEqual([expect.stringContaining(`is not assignable to type ${wanted}`)]);
  expect(errors[0]).not.toContain('never');
});

test.each([
  [
    `option(oneOf('a', 'b'), {default: 'c'})`,
    `Type '"c"' is not assignable to type '"a" | "b" | undefined'.`,
  ],
  [
    `option(M(false, oneOf('a')), {default: 'c'})`,
    `Type '"c"' is not assignable to type 'boolean | "a" | undefined'.`,
  ],
  [
    `option(listOf('a'), {default: 'a'})`,
    `Type 'string' is not assignable to type 'readonly string[]'.`,
  ],
  [`option(80, {requird: true})`, `Did you mean to write 'required'?`],
  [`option(80, {default: 1, descripton: ''})`, 'option() has no such rule'],
  [`option(80, {test: (text: string) => text !== ''})`, '(value: number) => TestResult'],
  [`oneOf(['a', 'b'])`, `'string[]' is not assignable to parameter of type 'string | number`],
  [
    `true satisfies Matches<{a: {b: string}}, {a?: {b?: string; c?: 1}}>`,
    `Type 'true' does not satisfy the expected type '"a.c: the example lacks this option"'.`,
  ],
])('the first line of the error for %s is short, and says what is wrong', (call, words) => {
  const [first] = compile(`export const wrong = ${call};`).errors[0].split('\n');
  expect(first).toContain(words);
  expect(first).not.toMatch(/Brand|NoInfer/);
  expect(first.length).toBeLessThan(220);
});

test('an example with nested alternatives has a small declaration', () => {
  const {declaration, errors} = compile(`
    export const example = option({
      name: option('api', {required: true}),
      debug: option(false, {default: false}),
      level: option(oneOf('debug', 'info', 'warn'), {default: 'info'}),
      targets: option(listOf(M(
        'name',
        tupleOf(oneOf('npm'), option({publish: option(true, {default: true}), tag: M(false, 'next')})),
        option({
          type: option(oneOf('s3'), {required: true}),
          auth: option(M(oneOf('env', 'role'), {key: option('k', {secret: true})}), {default: 'env'}),
          retry: option(M(false, option({times: option(3, {min: 1}), on: listOf(oneOf(500, 503))}))),
        }),
      )), {default: []}),
      services: mapOf(option({
        ports: listOf(M(80, '80:80', {target: option(80, {required: true}), mode: oneOf('host', 'ingress')})),
      })),
    });`);
  expect(errors).toEqual([]);
  expect(declaration.length).toBeLessThan(5000);
});

test('defaults makes plain values sure to be there, and reads as plain types', () => {
  const {hovers, errors} = compile(`
    const exampleConfig = defaults({
      port: option(8080, {flag: ['port', 'p'], env: ['PORT', 'HTTP_PORT']}),
      debug: false,
      tags: ['a'],
      free: {},
      db: {poolSize: 5, url: option('u', {required: true}), password: option('p', {secret: true})},
      cache: option({size: 1}, {description: 'A cache.'}),
      maybe: option({size: 1}, {required: false}),
      old: option(1, {deprecated: 'Gone.'}),
      level: oneOf('a', 'b'),
      bail: M(false, 1),
      list: listOf(1),
      marked: [{kind: oneOf('a')}],
      any: null,
    });
    export const config = parse({}, {exampleConfig});`);
  expect(errors).toEqual([]);
  expect(hovers.config.replaceAll(' | undefined', '')).toBe(
    '{ port: number; debug: boolean; tags: string[]; free: Record<string, unknown>; db: { poolSize: number; url: string; password?: string; }; cache: { size: number; }; ' +
      'maybe?: { size?: number; }; old?: number; level?: "a" | "b"; bail?: number | boolean; list?: number[]; marked?: { kind?: "a"; }[]; any?: unknown; }',
  );
});

const CONFIG = `interface Config {
  mode?: 'dev' | 'prod';
  db?: {host: string; port?: number};
  m: Record<string, {s?: 'x' | 'y'}>;
  jobs?: Array<{when?: 'a' | 'b'}>;
}`;
const FULL = `mode: oneOf('dev', 'prod'), db: {host: 'a', port: option(1, {default: 1})}, m: mapOf({s: oneOf('x', 'y')}), jobs: listOf({when: oneOf('a', 'b')})`;

test('satisfies keeps the inference', () => {
  const {hovers, errors} = compile(`${CONFIG}
    export const checked = parse({}, {exampleConfig: {${FULL}} satisfies Config});
    export const inferred = parse({}, {exampleConfig: {${FULL}}});`);
  expect(errors).toEqual([]);
  expect(hovers.checked).toBe(hovers.inferred);
  expect(hovers.checked).toContain('s?: "x" | "y"');
});

test('a generic helper may give an option its own example as the default', () => {
  const {hovers, errors} = compile(`
    const own = <T,>(value: T) => option(value, {default: value});
    export const config = parse({}, {exampleConfig: {port: own(80), name: own('a')}});`);
  expect([errors, hovers.config]).toEqual([[], '{ port: number; name: string; }']);
});
