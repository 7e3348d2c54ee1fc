// Runs every row through the public calls, so that a mistake that a sieve keeps from its table fails here.
import {readdirSync, readFileSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {mapOf} from 'config-by-example';
import {fixConfigFile} from 'config-by-example/fix';
import {fileWith, ROOT} from '../../support';
import {EXAMPLE, issuesOfEnvFile, issuesOfFile} from '../../support/mistakes';
import {ROWS, WITHOUT_ID} from './rows';

const issuesOf = (extension, text) =>
  extension === 'env' ? issuesOfEnvFile(text) : issuesOfFile(`a.${extension}`, text);
const fixed = async (extension, text, guess) =>
  (
    await fixConfigFile(
      fileWith(`a.${extension}`, text),
      {exampleConfig: EXAMPLE},
      {guess, envPrefix: ''},
    )
  ).text;

const cases = [...Object.entries(ROWS), [undefined, WITHOUT_ID]].flatMap(([id, rows]) =>
  rows.map(([extension, text, line, words, {sure = text, guess = sure} = {}]) => ({
    id,
    extension,
    text,
    line,
    words,
    sure,
    guess,
  })),
);

test.each(cases)(
  '$id: $extension with $text',
  async ({id, extension, text, line, words, sure, guess}) => {
    const [first] = await issuesOf(extension, text);
    expect({
      id: first.printable.mistake,
      line: first.location.line,
      message: first.message,
      sure: await fixed(extension, text, false),
      guess: await fixed(extension, text, true),
    }).toEqual({id, line, message: expect.stringContaining(words), sure, guess});
  },
);

/** By id, the safety that each entry declares. The tables are private, so this reads their source. */
function declaredMistakes() {
  const source = readdirSync(path.join(ROOT, 'src'), {recursive: true})
    .filter(file => file.endsWith('.ts'))
    .map(file => readFileSync(path.join(ROOT, 'src', file), 'utf8'))
    .join('');
  const entries = source.matchAll(
    /\bid: '([\w-]+)',(?:\s*safety: '(\w+)',)?(?:\s*confirmedBy: '(\w+)')?/g,
  );
  // The oddities of a variable that passes as its type get their words from layers, and have no row.
  const oddities = source.matchAll(/^ {2}'(variable-(?!leading-zero|escape-in-path)[\w-]+)': \{/gm);
  return [
    ...[...entries].map(([, id, safety, confirmedBy]) => ({id, safety, confirmedBy})),
    ...[...oddities].map(([, id]) => ({id, safety: 'none'})),
  ];
}

const safetyOf = rows =>
  ['sure', 'guess'].find(safety => rows.some(row => row[4]?.[safety])) ?? 'none';

test('each mistake has an id of its own, and a row that is as safe as it says', () => {
  const shown = Object.entries(ROWS).map(([id, rows]) => [id, safetyOf(rows)]);
  const declared = declaredMistakes().map(({id, safety, confirmedBy}) => [
    id,
    confirmedBy ? 'sure' : safety,
  ]);
  expect(declared.sort()).toEqual(shown.sort());
});

test('what needs the example is never sure without it', async () => {
  const needy = declaredMistakes().filter(
    ({confirmedBy}) => confirmedBy && confirmedBy !== 'layout',
  );
  expect(needy.map(({id}) => id)).toContain('wrong-indent');
  for (const [extension, text] of needy.flatMap(({id}) => ROWS[id]))
    expect((await fixConfigFile(`a.${extension}`, {exampleConfig: mapOf()}, {text})).text).toBe(
      text,
    );
});

const HEAD = `# Mistakes that are explained

Each line has a sample of one kind of mistake, what the user is told, and what \`fix\` makes of the sample. Many of them are found in other formats too. A **sure** edit is made by default, and a **guess** only with \`--guess\`. A mistake with no edit is only explained. [Fixing](fixing.md) says when a sure edit becomes a guess. In the samples, \`⏎\` is a line break, \`⇥\` is a tab, and \`␣\` is one of several spaces.

<!-- Generated from __tests__/syntax/mistakes/rows.ts. -->
`;

const TABLE_HEAD = '| Sample | The message | Edit | Result |\n| --- | --- | --- | --- |\n';
const SECTIONS = {
  JSON: ['json', 'jsonc', 'json5'],
  YAML: ['yaml'],
  TOML: ['toml'],
  '.env': ['env'],
  'JavaScript and TypeScript': ['js', 'cjs', 'mjs', 'ts'],
};

/** A message with no file name, as the text of a table's cell. */
const prose = message =>
  message
    .replace(/^The file "[^"]*" could not be read\. /, '')
    .replace(/[\\`*_|<>&[\]$~]/g, '\\$&');

function code(text) {
  const line = text
    .replace(/\n$/, '')
    .replace(/(?<=^|\n) +| {2,}/g, spaces => '␣'.repeat(spaces.length))
    .replace(/[\u00a0\u200b-\u2060]/g, one =>
      /\p{P}/u.test(one)
        ? one
        : `<U+${one.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}>`,
    )
    .replaceAll('\n', '⏎')
    .replaceAll('\t', '⇥')
    .replaceAll('|', '\\|');
  return line.includes('`') ? `\`\`\`\` ${line} \`\`\`\`` : `\`${line}\``;
}

test('docs/mistakes.md is fresh', async () => {
  const confirmations = new Map(declaredMistakes().map(({id, confirmedBy}) => [id, confirmedBy]));
  const tables = new Map(Object.keys(SECTIONS).map(title => [title, TABLE_HEAD]));
  for (const [id, rows] of Object.entries(ROWS).sort()) {
    const safety = safetyOf(rows);
    const [extension, text, , , results] = rows.find(row => row[4]?.[safety]) ?? rows[0];
    const [{message}] = await issuesOf(extension, text);
    const edit = confirmations.get(id) ? 'sure if the example agrees' : safety;
    const cells = [code(text), prose(message), edit, results ? code(results[safety]) : ''];
    const title = Object.keys(SECTIONS).find(title => SECTIONS[title].includes(extension));
    tables.set(title, `${tables.get(title)}| ${cells.join(' | ')} |\n`);
  }
  const page = HEAD + [...tables].map(([title, table]) => `\n## ${title}\n\n${table}`).join('');
  const file = path.join(ROOT, 'docs/mistakes.md');
  if (process.env.UPDATE_DOCS) writeFileSync(file, page);
  expect(readFileSync(file, 'utf8')).toBe(page);
});
