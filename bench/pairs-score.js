// Scores working configs against their programs' own example files. The tests use it too.
const {readFileSync} = require('node:fs');
const path = require('node:path');
const {isDeepStrictEqual} = require('node:util');
const {DATA, readLines} = require('./typo-score');

const inPairs = name => path.join(DATA, 'pairs', name);
const readPairs = () =>
  readLines('pairs/index.jsonl').map(row => ({
    ...row,
    example: inPairs(row.example),
    config: inPairs(row.config),
  }));

/** A mistake covers what is inside it, and is found by an issue on a group that holds it. */
function isAbout({path: keys, message}, mistake) {
  // A key that is repeated keeps the file from being read, so its issue has no path.
  if (keys.length === 0) return message.includes(`Duplicate key "${mistake.split('.').at(-1)}"`);
  const forms = [keys, keys.filter(key => typeof key === 'string')].map(
    some => `${some.join('.')}.`,
  );
  const dotted = `${mistake.replace(/\[(\d+)\]/g, '.$1')}.`;
  return forms.some(form => form.startsWith(dotted) || dotted.startsWith(form));
}

/** The paths of a config's names that its example spells out too, and that are long enough to slip in. */
function namesToSlip(config, example, at = []) {
  if (config?.constructor?.name !== 'Object' || example?.constructor?.name !== 'Object') return [];
  return Object.keys(config)
    .filter(name => Object.hasOwn(example, name))
    .flatMap(name => [
      ...(/^[a-z_]{5,}$/i.test(name) ? [[...at, name]] : []),
      ...namesToSlip(config[name], example[name], [...at, name]),
    ]);
}

/** A letter dropped, doubled or swapped with the next, by turns. */
function slipped(name, turn) {
  const at = 1 + (turn % (name.length - 2));
  const [before, letter, next, after] = [
    name.slice(0, at),
    name[at],
    name[at + 1],
    name.slice(at + 2),
  ];
  return before + [next, letter + letter + next, next + letter][turn % 3] + after;
}

function renamed(config, [name, ...inside], to) {
  const rename = ([key, value]) =>
    key !== name
      ? [key, value]
      : inside.length > 0
        ? [key, renamed(value, inside, to)]
        : [to, value];
  return Object.fromEntries(Object.entries(config).map(rename));
}

/** @param api Has `check`, `readConfigFile`, `readExampleFile`, `fixConfigFile`, and `issuesOf(row)` as the command gives them. */
async function scorePairs(
  {check, readConfigFile, readExampleFile, fixConfigFile, issuesOf},
  rows = readPairs(),
) {
  const dataOf = file =>
    readConfigFile(file).then(
      ({config}) => config,
      () => undefined,
    );
  const examples = new Map();
  const scored = [];
  let turn = 0;
  for (const row of rows) {
    if (!examples.has(row.example))
      examples.set(row.example, [await readExampleFile(row.example), await dataOf(row.example)]);
    const [options, example] = examples.get(row.example);
    const issues = await issuesOf(row);
    const isReal = issue => row.mistakes.some(mistake => isAbout(issue, mistake));
    const falseIssues = issues.filter(issue => !isReal(issue));

    // An edit is harmful unless it is on the line of a real mistake.
    const realLines = issues.filter(isReal).map(({location}) => location.line);
    const {fixes} = await fixConfigFile(row.config, options, {
      guess: true,
      text: readFileSync(row.config, 'utf8'),
    });
    const harmful = fixes.filter(({line}) => !realLines.includes(line));

    const config = await dataOf(row.config);
    const slips = namesToSlip(config, example).flatMap(keys => {
      const typed = slipped(keys.at(-1), turn++);
      if (typed === keys.at(-1)) return [];
      const found = check(renamed(config, keys, typed), options).issues;
      return {
        keys,
        typed,
        isCaught: found.some(({suggestion}) => isDeepStrictEqual(suggestion, keys)),
      };
    });
    const found = row.mistakes.filter(mistake => issues.some(issue => isAbout(issue, mistake)));
    scored.push({...row, issues, falseIssues, harmful, slips, found});
  }
  return scored;
}

function figuresOfPairs(scored) {
  const all = name => scored.flatMap(row => row[name]);
  const right = scored.filter(({mistakes}) => mistakes.length === 0);
  return {
    right: right.length,
    silent: right.filter(({issues}) => issues.length === 0).length,
    falseIssues: all('falseIssues').length,
    falseErrors: all('falseIssues').filter(({severity}) => severity === 'error').length,
    falseHints: all('falseIssues').filter(({suggestion}) => suggestion).length,
    harmfulEdits: all('harmful').filter(({isGuess}) => !isGuess).length,
    harmfulGuesses: all('harmful').filter(({isGuess}) => isGuess).length,
    mistakes: all('mistakes').length,
    found: all('found').length,
    slips: all('slips').length,
    caught: all('slips').filter(({isCaught}) => isCaught).length,
  };
}

/** Runs the command once for each example, on all of its configs. */
function issuesByCommand(run) {
  const results = new Map();
  const rows = readPairs();
  for (const example of new Set(rows.map(row => row.example))) {
    const configs = rows.filter(row => row.example === example).map(({config}) => config);
    for (const {file, issues} of JSON.parse(
      run(['check', ...configs, '--example', example, '--format', 'json']),
    ))
      results.set(example + file, issues);
  }
  return ({example, config}) => results.get(example + config);
}

module.exports = {figuresOfPairs, issuesByCommand, readPairs, scorePairs};
