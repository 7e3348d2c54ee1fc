// jest-validate's ways hold in `validate`, and nowhere else.
import {readdirSync, readFileSync} from 'node:fs';
import path from 'node:path';
import Ajv from 'ajv';
import {check, mapOf, option, parse} from 'config-by-example';
import {checkLayers, fromEnv} from 'config-by-example/layers';
import {toJSONSchema} from 'config-by-example/schema';
import {brief, capture, issuesOf, ROOT, run, SILENT} from '../../support';

const isTakenBySchema = (config, options) =>
  new Ajv({allowUnionTypes: true}).validate(toJSONSchema(options), config);

test('maxWorkers takes text only in validate, and only against a plain example', () => {
  const options = {exampleConfig: {maxWorkers: 4}};
  expect(run({maxWorkers: '50%'}, options.exampleConfig)).toEqual(SILENT);
  expect(brief(run({maxWorkers: '50%'}, {maxWorkers: option(4)}).error.issues)).toEqual([
    'type maxWorkers',
  ]);
  const layer = fromEnv({prefix: 'APP_', env: {APP_MAX_WORKERS: 'lots'}});
  expect(brief(checkLayers([layer], options).issues)).toEqual(['type maxWorkers']);
  expect(check({maxWorkers: 'lots'}, options).isValid).toBe(false);
  expect(isTakenBySchema({maxWorkers: 'lots'}, options)).toBe(false);
});

test('nothing outside jest-compat/ names maxWorkers', () => {
  const source = path.join(ROOT, 'src');
  const naming = readdirSync(source, {recursive: true}).filter(
    file =>
      file.endsWith('.ts') && readFileSync(path.join(source, file), 'utf8').includes('maxWorkers'),
  );
  expect([...new Set(naming.map(file => path.basename(path.dirname(file))))]).toEqual([
    'jest-compat',
  ]);
});

test.each(['recursive', 'condition'])('%s: undefined is off only in validate', name => {
  const [config, options] = [
    {db: {port: 'x'}},
    {exampleConfig: {db: {port: 1}}, [name]: undefined},
  ];
  expect(run(config, options.exampleConfig, options)).toEqual(SILENT);
  expect(brief(check(config, options).issues)).toEqual(['type db.port']);
  expect(checkLayers([{config}], options).isValid).toBe(false);
  expect(isTakenBySchema(config, options)).toBe(false);
});

test.each(['unknown', 'deprecate'])('%s: undefined is the default in parse', name => {
  const options = {exampleConfig: {a: 1}, deprecatedConfig: {old: () => 'Old.'}, [name]: undefined};
  expect(capture(() => parse({old: 1, other: 1}, options)).warnings).toHaveLength(2);
  expect(run({old: 1, other: 1}, {a: 1}, options).warnings).toHaveLength(
    name === 'unknown' ? 1 : 2,
  );
});

test('a deprecated name is still checked where the example has it', () => {
  const exampleConfig = {http: {timeout: 1}, limits: mapOf(1)};
  const options = {exampleConfig, deprecatedConfig: {timeout: () => 'Old.'}};
  const config = {timeout: 'a', http: {timeout: 'a'}, limits: {timeout: 'a'}};
  expect(brief(check(config, options).issues)).toEqual([
    'deprecated timeout',
    'deprecated http.timeout',
    'type http.timeout',
    'deprecated limits.timeout',
    'type limits.timeout',
  ]);
  expect(
    [config, {timeout: 'a', http: {timeout: 2}}].map(one => isTakenBySchema(one, options)),
  ).toEqual([false, true]);
  expect(run(config, exampleConfig, options).result.isValid).toBe(true);
});

test.each([false, true])('a comment is no entry of a map (partial: %p)', partial => {
  const options = {exampleConfig: {limits: mapOf(1), env: {}}, partial};
  expect(parse({limits: {'//': 'note', a: 1}, env: {'//': 'note'}}, options)).toEqual({
    limits: {a: 1},
    env: {'//': 'note'},
  });
});

test('deep, recursive, the denylist and condition work in check too', () => {
  const exampleConfig = {tags: ['a'], db: {port: 1}, hosts: mapOf({tls: {on: true}})};
  const config = {tags: [1], db: {port: 'x'}, hosts: {a: {tls: {on: 1}}, b: {tls: {on: 1}}}};
  const paths = options => issuesOf(config, exampleConfig, options).map(one => one.path.join('.'));
  expect(paths({deep: false})).toEqual(['db.port', 'hosts.a.tls.on', 'hosts.b.tls.on']);
  expect(paths({recursive: false})).toEqual([]);
  expect(paths({recursiveDenylist: ['db', 'hosts.a.tls']})).toEqual(['tags.0', 'hosts.b.tls.on']);
  expect(paths({condition: value => value !== 'x'})).toEqual(['db.port']);
});
