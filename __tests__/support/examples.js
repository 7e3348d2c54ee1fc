// Generates examples with every marker, and JSON configs for them that are mostly right.

const NAMES = ['a', 'b', 'c', 'd'];
const SCALARS = ['', 'x', 'xyz', '😀😀', 0, 1, 2.5, -3, 10, true, false, null];

/** Each generated example comes with `make()`, which gives a value that is likely to fit it. */
function generate(random, library) {
  const {listOf, mapOf, multipleValidOptions: M, oneOf, option, renamedTo, tupleOf} = library;
  const junk = () => random.pick([...SCALARS, [], [1, 'x'], [null], {}, {a: 1}, {z: 'x'}]);
  const noisy = (make, depth) => (depth > 5 || random.chance(0.07) ? junk() : make(depth + 1));
  const many = (most, make) =>
    Array.from({length: random.below(most + 1)}, (_, index) => make(index));
  const enclosing = [];

  function scalar() {
    if (random.chance(0.08))
      return {example: library.asIs(random.pick([{a: 1}, [1], 's'])), make: junk};
    if (random.chance(0.08))
      return {example: option(oneOf('x', 'xyzw'), {open: true}), make: () => random.pick(SCALARS)};
    const example = random.pick(['s', 1, true, 's', 1, null, [], {}]);
    return {
      example,
      make: () =>
        typeof example === 'object'
          ? (example ?? junk())
          : random.pick(SCALARS.filter(one => typeof one === typeof example)),
    };
  }

  function group(level) {
    const example = {};
    const members = {};
    const make = depth => {
      const entries = random
        .some(Object.entries(members), 0.75)
        .map(([name, member]) => [name, random.chance(0.08) ? null : noisy(member.make, depth)]);
      const extra = random
        .some(['z', '//', '$schema', 'old', 'was'], 0.04)
        .map(name => [name, junk()]);
      return Object.fromEntries(random.shuffle([...entries, ...extra]));
    };
    enclosing.push({example, make});
    for (const name of new Set([random.pick(NAMES), ...random.some(NAMES.slice(0, 3), 0.5)])) {
      members[name] = any(level + 1);
      example[name] = members[name].example;
    }
    return {...enclosing.pop(), members};
  }

  function withRules(inner) {
    const rules = Object.fromEntries(
      random.some(
        [
          ['required', random.chance(0.7)],
          ['min', random.below(2)],
          ['max', 2 + random.below(9)],
          ['integer', true],
          ['pattern', /^x/],
          ['deprecated', 'Old.'],
          ['description', 'Text.'],
          ['secret', true],
        ],
        0.2,
      ),
    );
    if (inner.members && random.chance(0.6)) rules.open = true;
    if (random.chance(0.3)) rules.default = inner.make(4) ?? undefined;
    return {...inner, example: option(inner.example, rules)};
  }

  function tagged(level) {
    const isTuple = random.chance(0.4);
    const all = ['p', 'q', 'r'].slice(random.below(2)).map(tag => {
      const {example, make} = group(level);
      const kind = random.chance(0.8) ? oneOf(tag) : tag;
      return isTuple
        ? {example: tupleOf(kind, example), make: depth => [noisy(() => tag, depth), make(depth)]}
        : {
            example: Object.assign(example, {kind}),
            make: depth => ({...make(depth), kind: noisy(() => tag, depth)}),
          };
    });
    return {
      example: M(...all.map(one => one.example)),
      make: depth => random.pick(all).make(depth),
    };
  }

  function any(level) {
    if (level > 3) return scalar();
    const inner = () => any(level + 1);
    const several = () => [inner(), ...many(2, inner)];
    return random.pick([
      scalar,
      scalar,
      () => group(level),
      () => group(level),
      () => withRules(inner()),
      () => withRules(inner()),
      () => withRules(scalar()),
      () => (level < 3 ? tagged(level + 1) : scalar()),
      () => (random.chance(0.4) ? random.pick(enclosing) : scalar()),
      (values = [random.pick(SCALARS), ...random.some(SCALARS, 0.2)]) => ({
        example: oneOf(...values),
        make: () => random.pick(values),
      }),
      (one = inner()) => ({
        example: listOf(one.example),
        make: depth => many(3, () => noisy(one.make, depth)),
      }),
      (all = several()) => ({
        example: all.map(one => one.example),
        make: depth => many(3, () => noisy(random.pick(all).make, depth)),
      }),
      (all = several()) => ({
        example: tupleOf(...all.map(one => one.example)),
        make: depth => many(all.length, index => noisy(all[index].make, depth)),
      }),
      (all = several()) => ({
        example: M(...all.map(one => one.example)),
        make: depth => random.pick(all).make(depth),
      }),
      (one = inner(), known = random.chance(0.4) ? group(level) : undefined) => ({
        example: mapOf(one.example, known?.example),
        make: depth => ({
          ...Object.fromEntries(many(2, index => [`k${index}`, noisy(one.make, depth)])),
          ...known?.make(depth),
        }),
      }),
    ])();
  }

  const root = group(0);
  const options = {exampleConfig: random.chance(0.15) ? option(root.example) : root.example};
  for (const name of ['strict', 'deep', 'partial'])
    if (random.chance(0.5)) options[name] = random.chance(name === 'partial' ? 0.4 : 0.6);
  if (random.chance(0.2)) options.allowNull = false;
  if (random.chance(0.05)) options.recursive = false;
  if (random.chance(0.15)) options.recursiveDenylist = random.some(['a', 'z', 'b.a', 'a.z'], 0.5);

  let moved;
  if (random.chance(0.15)) {
    options.deprecatedConfig = Object.fromEntries(
      random
        .some(['old', 'b', 'a.c'], 0.5)
        .map(name => [
          name,
          name === 'old' && random.chance(0.6) ? library.removed('Gone.') : () => 'Old.',
        ]),
    );
  } else if (random.chance(0.25)) {
    const [name, member] = random.pick(Object.entries(root.members));
    const [innerName, innerMember] = random.pick(Object.entries(member.members ?? {})) ?? [];
    moved = innerMember ?? member;
    options.deprecatedConfig = {was: renamedTo(innerName ? `${name}.${innerName}` : name)};
  }
  const makeConfig = () => {
    const config = random.chance(0.02) ? junk() : root.make(0);
    return moved && random.chance(0.5) ? {...config, was: noisy(moved.make, 1)} : config;
  };
  return {options, makeConfig};
}

module.exports = {generate};
