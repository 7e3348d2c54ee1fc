import path from 'node:path';
import * as library from 'config-by-example';
import {check, formatIssues} from 'config-by-example';
import {readConfigFile} from 'config-by-example/files';
import {fileWith, folderWith, node, ROOT} from '../support';
import {ODD_FILES, ODD_JOBS, oddCases} from '../support/odd-cases';

// How long each case takes is for `npm run bench:growth` to say. Here a small heap has to be enough.
const SMALL_HEAP = '--max-old-space-size=256';
const codesOf = issues => [...new Set(issues.map(({code}) => code))].join(' ');

test.each(Object.entries(oddCases(library)))('%s', async (name, make) => {
  const [config, options, codes] = await make();
  const {isValid, issues} = check(config, options);
  expect(codesOf(issues)).toBe(codes);
  expect(formatIssues(JSON.parse(JSON.stringify(issues))).length).toBeLessThan(400_000);

  const {stdout, stderr} = node([
    SMALL_HEAP,
    path.join(__dirname, '..', 'support', 'run-odd-case.js'),
    name,
  ]);
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual({
    // A near slip is an error only where the config is handed over.
    verdicts: [isValid || /^unknown( limit)?$/.test(codes), isValid, isValid],
    codes,
    isPolluted: false,
  });
});

test.each(Object.entries(ODD_FILES))('the file %s', async (name, make) => {
  const [content, codes] = make();
  const exampleConfig = {name: 'a'};
  const issues = await readConfigFile(fileWith(name, content)).then(
    ({config, source}) => check(config, {exampleConfig, source}).issues,
    error => error.issues,
  );
  expect(codesOf(issues)).toBe(codes);
  expect({}.polluted).toBeUndefined();

  const cwd = folderWith({[name]: content, 'example.json': JSON.stringify(exampleConfig)});
  const {stdout} = node(
    [
      SMALL_HEAP,
      path.join(ROOT, 'dist', 'command.js'),
      'check',
      name,
      '--example',
      'example.json',
      '--format',
      'json',
    ],
    {cwd},
  );
  expect(codesOf(JSON.parse(stdout)[0].issues)).toBe(codes);
});

test.each(Object.entries(ODD_FILES))(
  'the file %s is fixed, layered and read as an example, or refused',
  (name, make) => {
    const {stdout, stderr} = node([
      SMALL_HEAP,
      path.join(__dirname, '..', 'support', 'run-odd-file.js'),
      fileWith(name, make()[0]),
    ]);
    expect([stderr, stdout]).toEqual(['', '{"isPolluted":false}\n']);
  },
);

test.each(Object.entries(ODD_JOBS))('%s', (_, make) => {
  const [line, files, words] = make();
  const command = [SMALL_HEAP, path.join(ROOT, 'dist', 'command.js'), ...line.split(' ')];
  const {stdout, stderr} = node(command, {cwd: folderWith(files)});
  expect((stdout + stderr).slice(-300)).toContain(words);
});
