// Every one-letter slip of every longer name in an example. The suggestion tests use it too.
const ROWS = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'];

function neighbours(letter) {
  const lower = letter.toLowerCase();
  const row = ROWS.findIndex(keys => keys.includes(lower));
  if (row < 0) return [];
  const column = ROWS[row].indexOf(lower);
  const around = [
    [0, -1],
    [0, 1],
    [-1, 0],
    [-1, 1],
    [1, -1],
    [1, 0],
  ];
  const keys = around.flatMap(([down, right]) => ROWS[row + down]?.[column + right] ?? []);
  return letter === lower ? keys : keys.map(key => key.toUpperCase());
}

function slipsOf(name) {
  return new Set(
    [...name].flatMap((letter, index) => {
      const [before, after] = [name.slice(0, index), name.slice(index + 1)];
      const swapped = before + after.slice(0, 1) + letter + after.slice(1);
      return [
        swapped,
        ...['', letter + letter, ...neighbours(letter)].map(typed => before + typed + after),
      ];
    }),
  );
}

/** Yields, per name of five letters or more, its group's path and the slips that are no option there. */
function* slipsIn(group, at = []) {
  for (const [name, example] of Object.entries(group)) {
    if (name.length >= 5 && name !== '$schema')
      yield {at, name, slips: [...slipsOf(name)].filter(slip => !Object.hasOwn(group, slip))};
    if (example) yield* slipsIn(example, [...at, name]);
  }
}

/** How many slips `check` leads back to their name. `every` thins out the names, for a quick run. */
function scoreSlips(check, examples, every = 1) {
  const tally = {right: 0, wrong: 0, missed: 0};
  for (const exampleConfig of Object.values(examples)) {
    for (const {at, name, slips} of [...slipsIn(exampleConfig)].filter(
      (_, index) => index % every === 0,
    )) {
      const typed = Object.fromEntries(slips.map(slip => [slip, null]));
      const config = at.reduceRight((value, key) => ({[key]: value}), typed);
      for (const {suggestion} of check(config, {exampleConfig}).issues) {
        tally[
          suggestion
            ? suggestion.join('.') === [...at, name].join('.')
              ? 'right'
              : 'wrong'
            : 'missed'
        ]++;
      }
    }
  }
  return tally;
}

module.exports = {scoreSlips};
