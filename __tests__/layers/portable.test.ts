// The layers entry of a runtime with no file system, and the variables that such a runtime has.
import {option} from 'config-by-example';
import * as portable from 'config-by-example/layers';
import {brief} from '../support';

jest.mock('#files', () => require('../../src/layers/no-file-system'));

const exampleConfig = {port: 1, db: {host: 'a'}, hosts: ['a'], key: option('a', {secret: true})};
const checkEnv = env =>
  portable.checkLayers([portable.fromEnv({prefix: 'A_', env})], {exampleConfig});

test("naming a file is the host's mistake", () => {
  const layers = [
    portable.fromFile('a.json'),
    portable.fromEnv({prefix: '', env: {}, files: ['.env']}),
  ];
  for (const layer of layers)
    expect(() => portable.checkLayers([layer], {exampleConfig})).toThrow(
      'files can be read only where there is a file system',
    );
});

test('a variable that names a file is an issue', () => {
  const {issues} = checkEnv({A_KEY_FILE: '/run/key'});
  expect(issues.map(({message}) => message)).toEqual([
    expect.stringContaining('There is no file system here.'),
  ]);
});

describe('a variable that is no text', () => {
  test('is taken as it is', () => {
    const env = {A_PORT: 80, A_DB: {host: 'b'}, A_HOSTS: ['x,y', 'z']};
    expect(checkEnv(env)).toEqual({
      isValid: true,
      issues: [],
      config: {port: 80, db: {host: 'b'}, hosts: ['x,y', 'z']},
    });
  });

  test('is checked', () => {
    const {issues} = checkEnv({
      A_PORT: {a: 1},
      A_DB: {hots: 'b'},
      A_OTHER: Object.create(null),
    });
    expect(brief(issues)).toEqual(['unknown A_OTHER', 'type port', 'unknown db.hots']);
    expect(JSON.stringify(issues)).not.toContain('[object Object]');
  });
});
