// YAML as people lay it out, with closing brackets wherever they may stand: also inside text.

const WORDS = [
  'a',
  '<host>',
  'node>18',
  'x |',
  'y >',
  '1',
  'true',
  'k:#v',
  "it's",
  'a#b',
  '"q # ]"',
  "'s''s'",
  '"}"',
];
const COMMENTS = ['', '', '', ' # note', " # it's", ' # "]', '\t# |'];
const TEXT_LINES = ['# c', '}', ']', '] x', 'a: [', '', '\tb', 'echo "a # b"', 'x |', '  }'];

/** @param random From `randomFrom`. */
function generateYaml({pick}) {
  const times = (counts, make) => Array.from({length: pick(counts)}, (_, index) => make(index));
  const flow = (margin, depth) => {
    const [open, close] = pick(['[]', '{}']);
    const inner = `${margin}  `;
    const item = index =>
      (open === '{' ? `k${index}:${pick([' ', '\t'])}` : '') +
      (depth < 2 && pick([0, 0, 1]) ? flow(inner, depth + 1) : pick(WORDS));
    const items = times([0, 1, 2, 3], index => `\n${inner}${item(index)}`);
    const last = items.length > 0 ? pick(['', ',']) : '';
    const gap = pick(['', '', '\n', `\n${inner}# note`]);
    return `${open}${items.join(',')}${last}${pick(COMMENTS)}${gap}\n${margin}${close}`;
  };
  const block = margin =>
    pick(['|', '>', '|-', '>+', '| # note']) +
    times([1, 2, 3], () => `\n${margin}  ${pick(TEXT_LINES)}`).join('');
  const value = (margin, depth) =>
    pick([
      () => `${pick([' ', '\t'])}${flow(margin, 0)}${pick(COMMENTS)}`,
      () => ` ${flow(margin, 0)}`,
      () => ` ${block(margin)}`,
      () => ` \${{ a\n${margin}  }}`,
      () => ` "a${pick(['', ' # b', '\\', '\n'])}\n${margin}  ] c"`,
      () => ` 'a\n${margin}  }'`,
      () => ` ${pick(WORDS)}${pick(COMMENTS)}`,
      () => (depth < 2 ? `\n${group(`${margin}  `, depth + 1)}` : ''),
      () => `\n${margin}  - ${group(`${margin}    `, depth + 1).trimStart()}`,
    ])();
  const group = (margin, depth) =>
    times(depth > 2 ? [1] : [1, 2, 4], index => `${margin}n${index}:${value(margin, depth)}`).join(
      '\n',
    );
  return `${group('', 0)}\n`;
}

module.exports = {generateYaml};
