import {check} from 'config-by-example';
import {readConfigFile} from 'config-by-example/files';
import {checkLayers, fromEnv} from 'config-by-example/layers';
import {fileWith} from './index';

export const EXAMPLE = {
  name: 'a',
  port: 80,
  debug: false,
  version: '1.0',
  dir: '/srv',
  color: '#000',
  include: ['src'],
  db: {host: 'a', port: 1},
  jobs: [{run: 'a', when: 'b'}],
  timeout: '30m',
  restart: 'no',
  'dry-run': false,
  'a/b': 1,
  'my key': 1,
  labels: {},
  url: new URL('https://example.com'),
};

/** All that is said of a file, whether or not it parses. */
export const issuesOfFile = (name, text, options = {}) =>
  readConfigFile(fileWith(name, text)).then(
    ({config, source}) => check(config, {exampleConfig: EXAMPLE, source, ...options}).issues,
    error => error.issues ?? Promise.reject(error),
  );

export const issuesOfEnvFile = text =>
  checkLayers([fromEnv({prefix: '', env: {}, files: [fileWith('.env', text)]})], {
    exampleConfig: EXAMPLE,
  }).issues;
