// The layers entry of a runtime with no file system, and the variables that such a runtime has.
import {option} from 'config-by-example';
import * as forNode from 'config-by-example/layers';
import * as portable from '../../src/layers/portable';
import {brief} from '../support';

const exampleConfig = {port: 1, db: {host: 'a'}, hosts: ['a'], key: option('a', {secret: true})};
const checkEnv = ({checkLayers, fromEnv}, env) =>
  checkLayers([fromEnv({prefix: 'A_', env})], {exampleConfig});

test('it has the names of the entry for Node', () => {
  expect(Object.keys(portable).sort()).toEqual(Object.keys(forNode).sort());
});

test("naming a file is the host's mistake", () => {
  const layers = [portable.fromFile(), portable.fromEnv({prefix: '', env: {}, files: ['.env']})];
  for (const layer of layers)
    expect(() => portable.checkLayers([layer], {exampleConfig})).toThrow(
      'files can be read only where there is a file system',
    );
});

test('a variable that names a file is an issue', () => {
  const {issues} = checkEnv(portable, {A_KEY_FILE: '/run/key'});
  expect(issues.map(({message}) => message)).toEqual([
    expect.stringContaining('There is no file system here.'),
  ]);
});

describe.each([
  ['for Node', forNode],
  ['portable', portable],
])('a variable that is no text, in the entry %s', (_, entry) => {
  test('is taken as it is', () => {
    const env = {A_PORT: 80, A_DB: {host: 'b'}, A_HOSTS: ['x,y', 'z']};
    expect(checkEnv(entry, env)).toEqual({
      isValid: true,
      issues: [],
      config: {port: 80, db: {host: 'b'}, hosts: ['x,y', 'z']},
    });
  });

  test('is checked', () => {
    const {issues} = checkEnv(entry, {
      A_PORT: {a: 1},
      A_DB: {hots: 'b'},
      A_OTHER: Object.create(null),
    });
    expect(brief(issues)).toEqual(['unknown A_OTHER', 'type port', 'unknown db.hots']);
    expect(JSON.stringify(issues)).not.toContain('[object Object]');
  });
});
