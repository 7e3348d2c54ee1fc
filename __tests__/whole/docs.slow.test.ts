// Runs the code in the README and the docs. A block whose first line is `// name` or `# name` is a
// file. Any other `js` block is a program, as is an `sh` block that calls the command, and a `text`
// block right after one is its output. A `ts` block has to compile.
// UPDATE_DOCS=1 rewrites the outputs.
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import {folderWith, node, ROOT} from '../support';

const PAGES = [
  'README.md',
  ...readdirSync(path.join(ROOT, 'docs')).flatMap(name =>
    name.endsWith('.md') ? `docs/${name}` : [],
  ),
];
const ONE_STREAM =
  'data:text/javascript,process.stderr.write=process.stdout.write.bind(process.stdout)';

function newProject() {
  const folder = folderWith({});
  mkdirSync(path.join(folder, 'node_modules'));
  symlinkSync(ROOT, path.join(folder, 'node_modules', 'config-by-example'), 'junction');
  for (const name of ['commander', 'minimist', 'yargs', 'zod'])
    symlinkSync(
      path.join(ROOT, 'node_modules', name),
      path.join(folder, 'node_modules', name),
      'junction',
    );
  return folder;
}

function outputOf(language, code, cwd) {
  const command = /^npx --no -- config-by-example (.*)\n$/.exec(code);
  if (command)
    return node([path.join(ROOT, 'dist', 'command.js'), ...command[1].split(' ')], {cwd}).stdout;
  if (language === 'ts') {
    writeFileSync(path.join(cwd, 'block.mts'), code);
    const tsc = [
      require.resolve('typescript/bin/tsc'),
      '--strict',
      '--noEmit',
      '--module',
      'node16',
      'block.mts',
    ];
    expect(node(tsc, {cwd}).stdout).toBe('');
  }
  if (language !== 'js') return undefined;
  const {stdout, status} = node(['--import', ONE_STREAM, '--input-type=module', '-e', code], {cwd});
  const isToExit = /exit: true|exitCode = 1/.test(code) && /error|Unrecognized/i.test(stdout);
  expect([code, status]).toEqual([code, isToExit ? 1 : 0]);
  return stdout;
}

function anchorsIn(file) {
  const headings = readFileSync(file, 'utf8').match(/(?<=^#+ ).*/gm);
  return headings.map(words =>
    words
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

test.each(PAGES)('%s shows what its code really prints, and links to what exists', page => {
  const file = path.join(ROOT, page);
  const text = readFileSync(file, 'utf8');
  const cwd = newProject();
  let output;
  const actual = text.replace(/^```(\w+)\n([^]*?)^```$/gm, (block, language, code) => {
    const name = /^(?:\/\/|#) ([\w.-]*\.\w+)\n/.exec(code)?.[1];
    const shown =
      language === 'text' && output !== undefined
        ? `\`\`\`text\n${output.trimEnd()}\n\`\`\``
        : block;
    if (name) writeFileSync(path.join(cwd, name), code);
    output = name ? undefined : outputOf(language, code, cwd);
    return shown;
  });
  if (process.env.UPDATE_DOCS) writeFileSync(file, actual);
  else expect(text).toBe(actual);

  const links = [...text.replace(/`[^`\n]+`/g, '').matchAll(/\]\((?!http)([^)#]*)#?([^)]*)/g)];
  const broken = links.filter(([, name, anchor]) => {
    const target = name ? path.join(path.dirname(file), name) : file;
    return !existsSync(target) || (anchor && !anchorsIn(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test.each(PAGES)('%s has no npx that would download a package', page => {
  expect(readFileSync(path.join(ROOT, page), 'utf8')).not.toMatch(/npx (?!--no --)/);
});

test('the reference has a heading for each public function', () => {
  const entries = ['', '/files', '/fix', '/layers', '/schema'];
  const names = entries.flatMap(entry => Object.keys(require(`config-by-example${entry}`)));
  const page = readFileSync(path.join(ROOT, 'docs/api.md'), 'utf8');
  const headings = page.replace(/^```\w+\n[^]*?^```$/gm, '').match(/(?<=^### `)\w+/gm);
  expect(headings.sort()).toEqual(names.sort());
});

test("the README's picture is of what the command really prints", () => {
  expect(readFileSync(path.join(ROOT, 'docs', 'check.svg'), 'utf8')).toBe(
    node(['scripts/picture.mjs']).stdout,
  );
});
