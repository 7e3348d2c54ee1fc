import {readConfigFile} from 'config-by-example/files';
import {fileWith} from '../../support';

test.each(['[a.]\nb = 1\n', 'a. = 1\n'])(
  'TOML refuses a name that ends in a dot: %j',
  async text => {
    await expect(readConfigFile(fileWith('a.toml', text))).rejects.toThrow('could not be read');
  },
);

test('YAML keeps the empty line after an escaped line break', async () => {
  const {config} = await readConfigFile(fileWith('a.yaml', 'a: "b\\\n\n  c"\n'));
  expect(config).toEqual({a: 'b\nc'});
});
