// Run by tsc, with strict on and off. Each line names the exact differences, or `true`.
import {
  asIs,
  type ConfigOf,
  defaults,
  listOf,
  mapOf,
  type Matches,
  multipleValidOptions as M,
  oneOf,
  option,
  tupleOf,
} from 'config-by-example';

/** `compare(example)<Type, Expected>(true)` compiles only if `Matches` gives exactly `Expected`. */
declare function compare<Example>(
  example: Example,
): <Type, Expected = true>(isSame: Same<Matches<Example, Type>, Expected>) => void;
type Same<Actual, Expected> = [Actual, Expected] extends [Expected, Actual]
  ? true
  : {actual: Actual};
const required = {required: true} as const;

// Scalars and literals.
const format = compare({format: oneOf('cjs', 'esm')});
format<{format?: 'cjs' | 'esm'}>(true);
format<{readonly format?: 'cjs' | 'esm' | null | undefined}>(true);
format<{format?: 'cjs' | 'esm' | 'iife'}, 'format: the example lacks iife'>(true);
format<{format?: 'cjs'}, 'format: the type lacks esm'>(true);
format<{format?: string}, 'format: the example lacks any other string'>(true);
format<{format?: 'cjs' | 'esm' | false}, 'format: the example lacks false'>(true);
format<{format?: 'cjs' | 'esm' | boolean}, 'format: the example lacks a boolean'>(true);
enum Format {
  Cjs = 'cjs',
  Esm = 'esm',
}
format<{format?: Format}>(true);
const target = compare({target: 'node'});
target<{target?: string}>(true);
target<{target?: 'node' | (string & {})}>(true);
target<{target?: `node${number}`}>(true);
target<
  {target?: 'node' | 'web'},
  'target: the example takes any string, and the type only some: use oneOf'
>(true);
target<{target?: number}, 'target: the type lacks a string' | 'target: the example lacks a number'>(
  true,
);
target<{target?: string | Array<string>}, 'target: the example lacks a list'>(true);
target<{target?: unknown}, 'target: the type takes anything, which in an example is null'>(true);
compare({a: oneOf(1, 2)})<{a?: 1 | '2'}, 'a: the type lacks 2' | 'a: the example lacks 2'>(true);
compare({a: option(oneOf('x'), {open: true})})<{a?: 'x' | 'y' | (string & {})}>(true);
compare({a: M(false, oneOf('x'))})<{a?: false | 'x'}, 'a: the type lacks true'>(true);
compare({a: M('x', null), b: null, maxWorkers: 1})<{
  a?: string;
  b?: unknown;
  maxWorkers?: number;
}>(true);
compare({a: null})<{a?: string}, 'a: the example takes anything, and the type does not'>(true);

// Options, and who requires them.
const db = compare({db: {host: 'a', pool: {size: 1}}});
db<{$schema?: string; db?: {host?: string; pool?: {size?: number}}}>(true);
db<
  {db?: {host?: string; pool?: {size?: number; idle?: number}}},
  'db.pool.idle: the example lacks this option'
>(true);
db<{db?: {pool?: {size?: number}}}, 'db.host: the type lacks this option'>(true);
db<{db?: {host: string; pool?: {size?: number}}}, 'db.host: only the type requires it'>(true);
db<{db?: Record<string, string>}, 'db: the example has a group, and the type a Record: use mapOf'>(
  true,
);
compare({db: {host: option('a', required)}})<
  {db?: {host: string}},
  'db: only the example requires it'
>(true);
compare({db: option({host: option('a', required)}, {required: false})})<{db?: {host: string}}>(
  true,
);
compare(defaults({port: 1, tags: ['a'], db: {on: true}}))<{
  port?: number;
  tags?: readonly string[];
  db?: {on?: boolean};
}>(true);
compare(option({a: 1}, {open: true}))<{a?: number; b?: string}>(true);
compare(option({a: 1}, {open: true}))<
  {a?: string},
  'a: the type lacks a number' | 'a: the example lacks a string'
>(true);

// Lists, tuples and maps.
const jobs = compare({
  jobs: listOf(option({run: 'a', os: oneOf('linux')}, {description: 'A job.'})),
});
jobs<{jobs?: ReadonlyArray<{run?: string; os?: 'linux'}>}>(true);
jobs<
  {jobs?: Array<{os?: 'linux' | 'mac'}>},
  'jobs[].run: the type lacks this option' | 'jobs[].os: the example lacks mac'
>(true);
compare({jobs: [{a: 1}, {b: 'x'}]})<{jobs?: Array<{a?: number; b?: string}>}>(true);
const pair = compare({pair: tupleOf(option('a', required), {on: true})});
pair<{pair?: readonly [string, {on?: boolean}?]}>(true);
pair<{pair?: [string]}, 'pair[1]: the type lacks this position'>(true);
pair<
  {pair?: [string, {on?: boolean; off?: boolean}?]},
  'pair[1].off: the example lacks this option'
>(true);
pair<{pair?: Array<string>}, 'pair: the example has a tuple, and the type a list'>(true);
const limits = compare({limits: mapOf({lines: 1})});
limits<{limits?: Record<string, {lines?: number}>}>(true);
limits<
  {limits?: {[name: string]: {lines?: number; max?: number}}},
  'limits.<name>.max: the example lacks this option'
>(true);
limits<
  {limits?: {a?: {lines?: number}}},
  'limits: the example takes any key, and the type only some'
>(true);

// Alternatives.
type S3 = {type: 's3'; bucket?: string};
type Disk = {type: 'disk'; path?: string};
const store = compare({
  store: M(
    {type: option(oneOf('s3'), required), bucket: 'b'},
    {type: option(oneOf('disk'), required), path: '/'},
  ),
});
store<{store?: S3 | Disk}>(true);
store<
  {store?: S3 | Disk | {type: 'ftp'}},
  "store: the example lacks one of the type's alternatives"
>(true);
store<{store?: S3}, "store: the type lacks one of the example's alternatives">(true);
store<{store?: S3 | (Disk & {mode?: number})}, 'store.mode: the example lacks this option'>(true);
compare({use: M('a', ['a'], tupleOf('a', option({}, required)))})<{
  use?: string | Array<string> | [string, object];
}>(true);

// What it does not look inside.
class Logger {
  level = 1;
  warn(text: string): void {
    console.warn(text);
  }
}
class Cache {
  #size = 0;
  get size(): number {
    return this.#size;
  }
}
interface Plugin {
  name: string;
  load?(id: string): void;
}
compare({
  env: {},
  plugins: listOf(asIs({name: 'a'})),
  hook: () => {},
  logger: new Logger(),
  cache: new Cache(),
  only: /a/,
  seen: new Set([1]),
})<{
  env?: {a: number};
  plugins?: Array<Plugin>;
  hook?: (id: string) => Promise<number>;
  logger?: Logger;
  cache?: Cache;
  only?: RegExp;
  seen?: ReadonlySet<string>;
}>(true);
compare({only: /a/})<{only?: RegExp | (() => boolean)}, 'only: the example lacks a function'>(true);

// A type that refers to itself.
interface Tree {
  name?: string;
  left?: Tree;
  right?: Tree;
  all?: Array<Tree>;
}
interface TreeExample {
  name: string;
  left: TreeExample;
  right: TreeExample;
  all: Array<TreeExample>;
}
compare({} as TreeExample)<Tree>(true);
compare({name: 'a', left: {}, right: {}, all: [{}]})<Tree>(true);

type Nest<Inner, Depth extends Array<0> = []> = Depth['length'] extends 9
  ? Inner
  : {a?: Nest<Inner, [...Depth, 0]>};
compare({a: {a: {a: {a: {a: {a: {a: {a: {a: {b: 1}}}}}}}}}})<
  Nest<{b?: number; c?: 1}>,
  'a.a.a.a.a.a.a.a.a.c: the example lacks this option'
>(true);

// An example matches the type that is inferred from it.
export const whole = {
  level: option(oneOf('a', 'b'), {default: 'a'}),
  db: {host: option('a', required)},
  limits: mapOf(1, {global: {lines: 1}}),
  use: option({url: 'a'}, {open: true}),
  plugins: listOf(M('a', tupleOf(oneOf('npm'), {on: true}))),
};
true satisfies Matches<typeof whole, ConfigOf<typeof whole>>;

// Where the check would take more than the type, or less.
compare({a: M(true, oneOf('terser'))})<{a?: boolean | 'terser'}>(true);
compare({a: M('a', 'b'), b: M({c: 1}, {c: 2})})<{a?: string; b?: {c?: number}}>(true);
compare({a: tupleOf('m', {})})<
  {a?: [string, object]},
  'a[0]: only the type requires it' | 'a[1]: only the type requires it'
>(true);
interface Named {
  name: string;
}
compare({a: listOf(asIs<Named | false>({name: 'a'}))})<
  {a?: Array<Named | false>},
  'a[]: asIs takes only the type of its sample: use multipleValidOptions'
>(true);
compare({a: listOf(M(asIs<Named>({name: 'a'}), oneOf(false)))})<{a?: Array<Named | false>}>(true);
compare({a: asIs<Named | RegExp>({name: 'a'})})<{a?: Named | RegExp}>(true);
compare({a: asIs<'x' | 'y'>('x')})<
  {a?: 'x' | 'y'},
  'a: the example takes any string, and the type only some: use oneOf'
>(true);
