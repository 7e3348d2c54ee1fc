// Scores what is made of files that people really broke. The tests use it too.
const {mkdtempSync, rmSync, writeFileSync} = require('node:fs');
const {tmpdir} = require('node:os');
const path = require('node:path');
const {isDeepStrictEqual} = require('node:util');
const {readLines} = require('./typo-score');

/**
 * @param tool Has `lineOf(file, text)`, and for each way of fixing a function to the new text.
 * @param dataOf Reads a file, or gives `undefined`.
 * @returns Each row that the tool takes, with `isNear` and the verdict on each way of fixing.
 */
async function scoreBroken({takes = () => true, lineOf, fixers = {}}, dataOf) {
  const folder = mkdtempSync(path.join(tmpdir(), 'broken-'));
  const scored = [];
  for (const row of readLines('broken.jsonl').filter(({name}) => takes(name))) {
    const file = path.join(folder, row.name);
    const saved = text => (writeFileSync(file, text), file);
    const meant = await dataOf(saved(row.fixed));
    const line = await lineOf(saved(row.broken), row.broken);
    const verdicts = {};
    for (const [way, fix] of Object.entries(fixers)) {
      const text = await fix(saved(row.broken), row.broken);
      const isJudged = row.edit === 'wrong' || (!row.alsoChanged && row.edit !== 'doubtful');
      if (text === row.broken) verdicts[way] = 'left';
      else if (meant !== undefined && isDeepStrictEqual(await dataOf(saved(text)), meant))
        verdicts[way] = 'right';
      else verdicts[way] = isJudged ? 'wrong' : 'unjudged';
    }
    scored.push({
      ...row,
      ...verdicts,
      line,
      isNear: row.lines.some(one => Math.abs(one - line) <= 1),
    });
  }
  rmSync(folder, {recursive: true});
  return scored;
}

/** Ours, with an example that takes any config. */
function ours({mapOf}, {readConfigFile}, {fixConfigFile}) {
  const fixer = guess => async file =>
    (await fixConfigFile(file, {exampleConfig: mapOf()}, {guess})).text;
  return {
    lineOf: file =>
      readConfigFile(file).then(
        () => undefined,
        ({issues}) => issues[0].location.line,
      ),
    fixers: {sure: fixer(false), guess: fixer(true)},
    dataOf: file =>
      readConfigFile(file).then(
        ({config}) => config,
        () => undefined,
      ),
  };
}

/** The rows that were added for their wrong edit count towards no share. */
function figuresOf(scored, way) {
  const drawn = scored.filter(({isPicked}) => !isPicked);
  const share = (rows, passes) => rows.filter(passes).length / rows.length;
  return {
    files: scored.length,
    near: share(drawn, ({isNear}) => isNear),
    mended: share(
      drawn.filter(({alsoChanged}) => !alsoChanged),
      row => row[way] === 'right',
    ),
    wrong: scored.filter(row => row[way] === 'wrong').length,
  };
}

module.exports = {figuresOf, ours, scoreBroken};
