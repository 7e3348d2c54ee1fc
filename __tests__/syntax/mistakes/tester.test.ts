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
  return [...entries].map(([, id, safety, confirmedBy]) => ({id, safety, confirmedBy}));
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

Each line has a kind of mistake, a sample of it, and what \`fix\` makes of the sample. A **sure** edit is made by default, and a **guess** only with \`--guess\`. A mistake with no edit is only explained. [Fixing](fixing.md) says what confirms an edit, and when a sure one becomes a guess. In the samples, \`⏎\` is a line break, \`⇥\` is a tab, and \`␣\` is one of several spaces.

This page is generated from \`__tests__/syntax/mistakes/rows.ts\`.

| Mistake | Format | Sample | Edit | Result |
| --- | --- | --- | --- | --- |
`;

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

test('docs/mistakes.md is fresh', () => {
  const confirmations = new Map(declaredMistakes().map(({id, confirmedBy}) => [id, confirmedBy]));
  const lines = Object.entries(ROWS)
    .sort()
    .map(([id, rows]) => {
      const safety = safetyOf(rows);
      const [extension, text, , , results] = rows.find(row => row[4]?.[safety]) ?? rows[0];
      const edit = confirmations.get(id) ? `sure if confirmed by ${confirmations.get(id)}` : safety;
      return `| ${id} | ${extension} | ${code(text)} | ${edit} | ${results ? code(results[safety]) : ''} |\n`;
    });
  const [file, page] = [path.join(ROOT, 'docs/mistakes.md'), HEAD + lines.join('')];
  if (process.env.UPDATE_DOCS) writeFileSync(file, page);
  expect(readFileSync(file, 'utf8')).toBe(page);
});
