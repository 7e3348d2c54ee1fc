// Damages real files, and holds the fix to what was there before. Skipped without ../shared/data.
import {readFileSync} from 'node:fs';
import path from 'node:path';
import {isDeepStrictEqual} from 'node:util';
import {check, mapOf, renamedTo} from 'config-by-example';
import {readConfigFile, readExampleFile} from 'config-by-example/files';
import {fixConfigFile} from 'config-by-example/fix';
import {figuresOf, ours, scoreBroken} from '../../bench/broken-score';
import {damagedFiles, realFiles, STRAYS} from '../../bench/damage';
import {DATA, hasData, readLines} from '../../bench/typo-score';
import {fileWith} from '../support';
import {randomFrom} from '../support/random';

const SEED = Number(process.env.SEED ?? 1);
const utf16 = text => Buffer.from(`\ufeff${text}`, 'utf16le');
const SAVED_FORMS = [
  text => Buffer.from(text),
  text => Buffer.from(`\ufeff${text}`),
  text => Buffer.from(text.replaceAll('\n', '\r\n')),
  text => Buffer.from(text.replaceAll('\n', '\r')),
  text =>
    Buffer.from(
      text.split('\n').reduce((all, line, index) => all + (index % 2 ? '\r\n' : '\n') + line),
    ),
  text => Buffer.from(text.trimEnd()),
  text => utf16(text.replaceAll('\n', '\r\n')),
  text => utf16(text).swap16(),
];

const configOf = async (name, content) => (await readConfigFile(fileWith(name, content))).config;
const commentsOf = text =>
  (text.match(/(?<=^|\s)(?:#|\/\/|\/\*).*/gm) ?? []).map(one => one.trim()).sort();

async function fixedBytes(name, bytes, options) {
  const file = fileWith(name, bytes);
  await fixConfigFile(file, options, {guess: true, write: true});
  return readFileSync(file);
}

function optionsIn(config, path = []) {
  return Object.entries(config).flatMap(([name, value]) => [
    [...path, name],
    ...(value?.constructor?.name === 'Object' ? optionsIn(value, [...path, name]) : []),
  ]);
}

(hasData ? describe : describe.skip)('with ../shared/data', () => {
  test('each shared mistake is fixed to what was meant, or left alone', async () => {
    const exampleConfig = JSON.parse(
      readFileSync(path.join(DATA, 'mistakes.example.json'), 'utf8'),
    );
    for (const {file, text, meant} of readLines('mistakes.jsonl')) {
      const fixed = await fixedBytes(file, text, {exampleConfig});
      expect([text, meant ? await configOf(file, fixed) : String(fixed)]).toEqual([
        text,
        meant ?? text,
      ]);
    }
  });

  test('on files that people broke, no sure edit is wrong, and few guesses are', async () => {
    const us = ours({mapOf}, {readConfigFile}, {fixConfigFile});
    const scored = await scoreBroken(us, us.dataOf);
    const [sure, guess] = ['sure', 'guess'].map(way => figuresOf(scored, way));
    expect(scored.filter(row => row.sure === 'wrong').map(({source}) => source)).toEqual([]);
    expect(guess.wrong / guess.files).toBeLessThanOrEqual(0.04);
    expect(sure.near).toBeGreaterThanOrEqual(0.95);
    expect(sure.mended).toBeGreaterThanOrEqual(0.35);
    expect(guess.mended).toBeGreaterThanOrEqual(0.5);
  });

  test('damaged syntax is mended to the same config, or not at all', async () => {
    const random = randomFrom(SEED);
    let [refused, mended] = [0, 0];
    for (const {name, text, original} of random.some(
      damagedFiles(),
      Number(process.env.SHARE ?? 0.3),
    )) {
      if (
        await configOf(name, text).then(
          () => true,
          error => !error.issues[0].location.line,
        )
      )
        continue;
      const exampleConfig = await configOf(name, original);
      const fixed = String(await fixedBytes(name, text, {exampleConfig}));
      refused++;
      if (fixed === text) continue;
      mended++;
      expect([fixed, await configOf(name, fixed)]).toEqual([fixed, exampleConfig]);
    }
    expect(mended / refused).toBeGreaterThan(0.75);
  });

  test.each([
    ['ordinary damage', undefined, 0.1],
    ['a stray character', STRAYS, 0.1],
  ])(
    'after %s, with the file as its own example, a sure edit gives what was there',
    async (_, damages, share) => {
      const wrong = [];
      let mended = 0;
      for (const {name, text, original, line} of randomFrom(SEED).some(
        damagedFiles(damages),
        share,
      )) {
        const isRefused = await configOf(name, text).then(
          () => false,
          () => true,
        );
        if (!isRefused) continue;
        const options = await readExampleFile(fileWith(name, original));
        const fixed = (await fixConfigFile(name, options, {text})).text;
        if (fixed === text) continue;
        mended++;
        if (!isDeepStrictEqual(await configOf(name, fixed), await configOf(name, original)))
          wrong.push([text, fixed].map(one => one.split('\n')[line - 1]).join('  →  '));
      }
      expect(mended).toBeGreaterThan(20);
      expect(wrong).toEqual([]);
    },
    300_000,
  );

  test('a misspelt name or a requoted value comes back byte for byte, in each saved form', async () => {
    const random = randomFrom(SEED);
    const damages = [
      [/(?<=^[\s-]*"?)[a-z]\w{4,}(?="?(?::| =))/gm, name => name.toUpperCase()],
      [
        /(?<=^[\s-]*"?)[a-z]\w{4,}(?="?(?::| =))/gm,
        name => name.slice(0, 2) + name[3] + name[2] + name.slice(4),
      ],
      [/(?<=^[^#/\n]*[:=] )(?:\d+|true|false)(?=,?$)/gm, value => `"${value}"`],
    ];
    let [tried, restored] = [0, 0];
    for (const {name, text} of realFiles()) {
      const exampleConfig = await configOf(name, text);
      for (const save of SAVED_FORMS) {
        for (const [pattern, damage] of damages) {
          const match = random.pick([...text.matchAll(pattern)]);
          if (!match) continue;
          const damaged = save(
            text.slice(0, match.index) +
              damage(match[0]) +
              text.slice(match.index + match[0].length),
          );
          const fixed = await fixedBytes(name, damaged, {exampleConfig});
          expect([save(text), damaged].map(String)).toContain(String(fixed));
          tried++;
          restored += Number(fixed.equals(save(text)));
        }
      }
    }
    expect(restored / tried).toBeGreaterThan(0.85);
  });

  test('an option that is moved away and back gives the same config and all comments', async () => {
    const random = randomFrom(SEED);
    let [tried, restored] = [0, 0];
    for (const {name, text} of realFiles()) {
      const config = await configOf(name, text);
      const paths = optionsIn(config).filter(keys => !/[.$]/.test(keys.join('')));
      for (const save of SAVED_FORMS) {
        const from = random.pick(paths);
        const group = random.pick([[], ['made', 'anew'], ...paths.map(keys => keys.slice(0, -1))]);
        const [old, now] = [from.join('.'), [...group, 'movedHere'].join('.')];
        if (now.startsWith(`${old}.`)) continue;
        const move = (bytes, a, b) => {
          const exampleConfig = b.split('.').reduceRight((inner, key) => ({[key]: inner}), null);
          return fixConfigFile(fileWith(name, bytes), {
            exampleConfig,
            deprecatedConfig: {[a]: renamedTo(b)},
            allow: [/./],
          });
        };
        const away = await move(save(text), old, now);
        const back = await move(away.text, now, old);
        tried++;
        if (away.fixes.length === 0 || back.fixes.length === 0) continue;
        restored++;
        expect([old, now, await configOf(name, back.text), commentsOf(back.text)]).toEqual([
          old,
          now,
          config,
          commentsOf(text),
        ]);
        expect(check(await configOf(name, away.text), {exampleConfig: config}).issues).not.toEqual(
          [],
        );
      }
    }
    expect(restored / tried).toBeGreaterThan(0.7);
  });
});
