import path from 'node:path';
import {folderWith, node, ROOT} from '../support';

test('under a Jest with no import(), CommonJS is read, and an ES module is told what it needs', () => {
  const cwd = folderWith({
    'package.json': '{"jest": {"transform": {}}}',
    'c.cjs': 'module.exports = {port: require("./port.cjs")};',
    'port.cjs': 'module.exports = 1;',
    'm.mjs': 'export default {};',
    'host.test.js': `const {readConfigFile} = require(${JSON.stringify(path.join(ROOT, 'dist', 'files.js'))});
      test('reads', async () => {
        expect((await readConfigFile('c.cjs')).config).toEqual({port: 1});
        await expect(readConfigFile('m.mjs')).rejects.toThrow('--experimental-vm-modules');
      });`,
  });
  const {stderr, status} = node([require.resolve('jest/bin/jest')], {cwd});
  expect([stderr, status]).toEqual([expect.stringContaining('1 passed'), 0]);
});
