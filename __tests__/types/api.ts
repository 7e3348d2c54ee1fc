// Run by tsc against the built declarations. Each @ts-expect-error is something that must not compile.
import type {StandardJSONSchemaV1, StandardSchemaV1} from '@standard-schema/spec';
import api, {
  asIs,
  defaults,
  removed,
  check,
  checkCLIOptions,
  formatIssues,
  listOf,
  mapOf,
  multipleValidOptions,
  oneOf,
  option,
  parse,
  renamedTo,
  tupleOf,
  validate,
  validateCLIOptions,
} from 'config-by-example';
import type {ConfigOf, DeprecatedOptions, Issue, ValidationOptions} from 'config-by-example';
import {readConfigFile, sourceFile} from 'config-by-example/files';
import {toJSONSchema, toStandardSchema} from 'config-by-example/schema';
import {expectTypeOf} from 'expect-type';
import type * as JestValidate from 'jest-validate';
import {z} from 'zod';

export const example = {
  name: option('api', {required: true}),
  port: option(80, {default: 3000, min: 1}),
  debug: false,
  level: oneOf('info', 'debug'),
  mode: option(oneOf('a', 'b', null), {default: 'a'}),
  bail: multipleValidOptions(false, 3),
  tags: ['a'],
  any: null,
  env: {},
  since: new Date(),
  db: {host: option('h', {required: true}), pool: 1},
  log: {file: option('f', {default: 'out.log'})},
  tls: option({cert: option('c', {required: true})}, {required: false}),
  routes: listOf({path: option('/', {required: true}), weight: option(1, {default: 1})}),
  plugin: tupleOf(option('name', {required: true}), {debug: true}),
  headers: mapOf('value'),
  maxWorkers: 1,
};

interface Common {
  name: string;
  debug?: boolean;
  level?: 'info' | 'debug';
  bail?: boolean | number;
  tags?: string[];
  any?: unknown;
  env?: Record<string, unknown>;
  since?: Date;
  db: {host: string; pool?: number};
  tls?: {cert: string};
  plugin?: [string, {debug?: boolean}?];
  headers?: Record<string, string>;
  maxWorkers?: number;
}
interface Input extends Common {
  port?: number;
  mode?: 'a' | 'b' | null;
  log?: {file?: string};
  routes?: {path: string; weight?: number}[];
}
interface Output extends Common {
  port: number;
  mode: 'a' | 'b' | null;
  log: {file: string};
  routes?: {path: string; weight: number}[];
}

expectTypeOf<ConfigOf<typeof example>>().toEqualTypeOf<Input>();
expectTypeOf(parse({}, {exampleConfig: example})).toEqualTypeOf<Output>();
expectTypeOf(
  parse({}, {exampleConfig: option(example, {test: ({port}) => port > 1})}),
).toEqualTypeOf<Output>();
expectTypeOf(
  parse({}, {exampleConfig: {a: option(1, {default: 2})}, partial: true}),
).toEqualTypeOf<{a?: number | null}>();

const result = check({}, {exampleConfig: example});
if (result.isValid) expectTypeOf(result.config).toEqualTypeOf<Output>();
else expectTypeOf(result.config).toBeUnknown();

const others = {
  pooled: [{a: 1}, {b: 'x'}],
  empty: [],
  nullable: multipleValidOptions('a', null),
  either: multipleValidOptions(oneOf('auto'), {size: option(1, {required: true})}),
  free: mapOf(),
  known: mapOf(1, {total: option(1, {default: 2})}),
  hook: (file: string) => file.length,
  nested: option(option([1], {min: 1}), {default: [2]}),
  maybe: option('a', {default: process.env.NAME}),
  pair: tupleOf('a', option(1, {default: 2})),
  anything: option(null, {required: true}),
};
const parsed = parse({}, {exampleConfig: others});
expectTypeOf(parsed.pooled).toEqualTypeOf<{a?: number; b?: string}[] | undefined>();
expectTypeOf(parsed.empty).toEqualTypeOf<unknown[] | undefined>();
expectTypeOf(parsed.nullable).toEqualTypeOf<string | null | undefined>();
expectTypeOf(parsed.either).toEqualTypeOf<'auto' | {size: number} | undefined>();
expectTypeOf(parsed.free).toEqualTypeOf<Record<string, unknown> | undefined>();
expectTypeOf(parsed.known.total).toEqualTypeOf<number>();
expectTypeOf(parsed.hook).toEqualTypeOf<((file: string) => number) | undefined>();
expectTypeOf(parsed.nested).toEqualTypeOf<number[]>();
expectTypeOf(parsed.maybe).toEqualTypeOf<string | undefined>();
expectTypeOf(parsed.pair).toEqualTypeOf<[string?, number?] | undefined>();
expectTypeOf(parsed.anything).toBeUnknown();

// A marker passes for the value that it stands for.
interface MyConfig {
  mode: 'a' | 'b';
  port?: number;
  kind: 'x' | 'y';
  either: string | number;
  list: {id: number}[];
  pair: [string, {debug: boolean}];
  map: Record<string, number>;
  group: {on: boolean; names: string[]};
  nullable: 'a' | null;
}
export const annotated: MyConfig = {
  mode: oneOf('a', 'b'),
  port: option(1, {default: 2}),
  kind: option('x', {required: true}),
  either: multipleValidOptions('a', 1),
  list: listOf({id: 1}),
  pair: tupleOf('a', {debug: true}),
  map: mapOf(1),
  group: option({on: true, names: ['a']}, {required: false}),
  nullable: oneOf('a', null),
};
export const satisfying = {
  mode: oneOf('a'),
  port: option(1, {default: 2}),
} satisfies Partial<MyConfig>;
expectTypeOf(parse({}, {exampleConfig: satisfying})).toEqualTypeOf<{mode?: 'a'; port: number}>();
expectTypeOf(parse({}, {exampleConfig: annotated}).port).toEqualTypeOf<number | undefined>();

// An example that refers to itself needs an annotation, as any recursive value does.
interface Project {
  name: string;
  parent?: Project;
  projects?: Project[];
}
const project: Project = {name: 'a'};
project.projects = listOf(project);
expectTypeOf(parse({}, {exampleConfig: project}).projects?.[0]?.parent?.name).toEqualTypeOf<
  string | undefined
>();

// @ts-expect-error a required option is left out
export const incomplete: ConfigOf<typeof example> = {name: 'a'};
// @ts-expect-error not among the choices
export const wrongChoice: ConfigOf<typeof example>['level'] = 'warn';
// @ts-expect-error a tuple may not be longer
export const tooLong: ConfigOf<typeof example>['plugin'] = ['a', {}, 1];
// @ts-expect-error no such option
void parse({}, {exampleConfig: example}).prot;
// @ts-expect-error a default of the wrong type
option(1, {default: 'one'});
// @ts-expect-error a default that is not among the choices
option(oneOf('a', 'b'), {default: 'c'});
// @ts-expect-error no such rule
option(1, {min: 1, requried: true});
// @ts-expect-error a test is synchronous
option(1, {test: async () => true});
// @ts-expect-error the example is required
parse({}, {});
// @ts-expect-error a marker of the wrong type
export const mismatch: MyConfig['port'] = option('a');

option('a', {test: z.string()});
option(
  {a: 1},
  {
    test: value => (
      expectTypeOf(value).toEqualTypeOf<{a?: number}>(),
      {message: 'No.', path: ['a']}
    ),
  },
);

export function suggestionOf(issue: Issue) {
  if (issue.code === 'unknown')
    expectTypeOf(issue.suggestion).toEqualTypeOf<(string | number)[] | undefined>();
  return formatIssues([issue], {exampleConfig: example, comment: 'Docs'});
}

// Code that was typed against jest-validate still compiles.
declare const theirOptions: JestValidate.ValidationOptions;
declare const theirFlags: Parameters<typeof JestValidate.validateCLIOptions>;
export const options: ValidationOptions = theirOptions;
export const deprecations: DeprecatedOptions = {
  old: renamedTo('port', (seconds: number) => seconds * 1000),
  older: config => `${config.older}`,
};
expectTypeOf(validate({}, theirOptions)).toEqualTypeOf<ReturnType<typeof JestValidate.validate>>();
expectTypeOf(api.multipleValidOptions('a', 1)).toEqualTypeOf<string | number>();
validateCLIOptions(...theirFlags);
checkCLIOptions(
  {},
  {
    watch: {type: 'boolean', description: 'Watch.'},
    deprecationEntries: {old: argv => `${argv.old}`},
  },
  [],
  {allow: [/^x/]},
);

export const standard = toStandardSchema({exampleConfig: example});
export const asStandard: StandardSchemaV1 & StandardJSONSchemaV1 = standard;
expectTypeOf<StandardSchemaV1.InferOutput<typeof standard>>().toEqualTypeOf<Output>();
expectTypeOf<StandardSchemaV1.InferInput<typeof standard>>().toEqualTypeOf<Input>();
toJSONSchema({exampleConfig: example, source: sourceFile('a.json', {at: ['tool']})});
void readConfigFile('a.json').then(({config, source}) =>
  parse(config, {exampleConfig: example, source}),
);

// What real tools take.
interface Plugin {
  name: string;
  apply?: 'build' | 'serve';
  transform?(code: string): string;
}
const tool = {
  plugins: listOf(asIs<Plugin>({name: 'react'})),
  logger: option(asIs<Console>(console), {required: true, test: ({log}) => log.length >= 0}),
  use: option({baseURL: 'a', port: option(1, {default: 1})}, {open: true}),
  environment: option(oneOf('node', 'jsdom'), {open: true, default: 'node'}),
  address: option('0x', {secret: false, flag: false, env: false}),
  maxWorkers: option(4, {min: 1}),
};
const ofTool = parse({}, {exampleConfig: tool, deprecatedConfig: {old: removed('Gone.')}});
expectTypeOf(ofTool.plugins).toEqualTypeOf<Plugin[] | undefined>();
expectTypeOf(ofTool.logger).toEqualTypeOf<Console>();
expectTypeOf(ofTool.use.port).toEqualTypeOf<number>();
expectTypeOf(ofTool.use.other).toBeUnknown();
expectTypeOf(ofTool.environment).toEqualTypeOf<'node' | 'jsdom' | (string & {})>();
expectTypeOf(ofTool.maxWorkers).toEqualTypeOf<number | undefined>();
expectTypeOf(parse({}, {exampleConfig: defaults(tool)}).use.other).toBeUnknown();

type ToolConfig = {plugins?: (Plugin | false)[]; main?: Plugin; port?: number};
export const whole = {
  plugins: listOf(asIs<Plugin>({name: 'a'})),
  main: option(asIs<Plugin>({name: 'a'}), {description: 'The first.'}),
  port: 1,
} satisfies ToolConfig;

// The rules of an open oneOf take any string, and a default may be readonly.
option(oneOf('a', 'b'), {open: true, default: 'c', test: value => value === 'z'});
// @ts-expect-error it is not open
option(oneOf('a', 'b'), {test: value => value === 'z'});
option(listOf('a'), {default: ['x'] as ReadonlyArray<string>});
option(tupleOf('a', 1), {default: ['x', 1] as const});
export const withOwnDefault = <Value>(value: Value) => [
  option(value, {default: value}),
  option({size: value}, {default: {size: value}}),
];
export const readonlyOnes = {pair: tupleOf('a', 1), names: listOf('a')} satisfies {
  pair?: readonly [string, number];
  names?: ReadonlyArray<string>;
};

// The options for a first release, and minimist's own table.
parse({}, {exampleConfig: {a: 1}, allowNull: false, severity: 'warning'});
validateCLIOptions(
  {},
  {boolean: ['watch'], string: 'out', alias: {w: 'watch'}, stopEarly: true},
  [],
  {severity: 'warning', exit: true},
);

// The old example of a rename types what `convert` gets.
renamedTo('tls', isOn => expectTypeOf(isOn).toEqualTypeOf<boolean>(), false);
renamedTo('level', old => expectTypeOf(old).toEqualTypeOf<'a' | 'b'>(), oneOf('a', 'b'));
// @ts-expect-error a number has no such method
renamedTo('name', old => old.trim(), 1);
