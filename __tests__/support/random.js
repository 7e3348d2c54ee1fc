/** Seeded choices, for generators in which each choice depends on those before it. */
function randomFrom(seed) {
  let state = seed;
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const below = limit => Math.floor(next() * limit);
  return {
    below,
    chance: probability => next() < probability,
    pick: choices => choices[below(choices.length)],
    some: (choices, probability) => choices.filter(() => next() < probability),
    shuffle: items =>
      items
        .map(item => [next(), item])
        .sort((a, b) => a[0] - b[0])
        .map(([, item]) => item),
  };
}

module.exports = {randomFrom};
