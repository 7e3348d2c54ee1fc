// What lists an example's options agrees on them.
import {multipleValidOptions, oneOf, option} from 'config-by-example';
import {checkLayers, explainLayers, fromEnv} from 'config-by-example/layers';
import {toMarkdown, toSampleFile} from 'config-by-example/schema';

const issuesOf = (env, options) => checkLayers([fromEnv({prefix: 'APP_', env})], options).issues;

test('a name that is deprecated at any depth is offered nowhere', () => {
  const options = {
    exampleConfig: {db: {legacy: 1, host: 'a'}},
    deprecatedConfig: {legacy: () => 'Gone.'},
  };
  expect(issuesOf({APP_DB_LEGACX: '1'}, options)).toMatchObject([
    {message: 'Unknown variable APP_DB_LEGACX.'},
  ]);
  expect(explainLayers([], options)).not.toContain('legacy');
  expect(toSampleFile(options, {format: 'env'})).not.toContain('LEGACY');
});

test('where one alternative has an env rule, the docs and the sample name the variable that is read', () => {
  const store = multipleValidOptions(
    {kind: oneOf('disk'), url: 'a'},
    {kind: oneOf('redis'), url: option('a', {env: 'REDIS_URL'})},
  );
  const options = {exampleConfig: {store}};
  const pages =
    toMarkdown(options, {envPrefix: 'APP_'}) +
    toSampleFile(options, {format: 'env', envPrefix: 'APP_'});
  expect(new Set(pages.match(/\w+_URL/g))).toEqual(new Set(['REDIS_URL']));
  expect(issuesOf({APP_STORE_KIND: 'disk', REDIS_URL: 'b'}, options)).toEqual([]);
});

test('equal bounds read as one', () => {
  const options = {exampleConfig: {pin: option('1234', {min: 4, max: 4})}};
  expect(toSampleFile(options, {format: 'yaml'})).toContain('(exactly 4 characters)');
});
