import {node} from '../../support';

/** Which of a warning, an error and the text of formatIssues() have colour, with these streams on a terminal. */
function coloured(terminals, env = {}, before = '') {
  const script = `
    require('node:tty').isatty = stream => ${JSON.stringify(terminals)}.includes(stream);
    const {check, formatIssues, validate} = require('config-by-example');
    ${before};
    const options = {exampleConfig: {port: 1}, comment: require('chalk').bold('Docs')};
    const texts = [];
    console.warn = text => texts.push(text);
    try { validate({prot: 1, port: 'a'}, options); } catch (error) { texts.push(error.message); }
    texts.push(formatIssues(check({prot: 1}, options).issues, options));
    console.log(JSON.stringify(texts.map(text => text.includes('\\x1b['))));`;
  return JSON.parse(node(['-e', script], {env: {TERM: 'xterm', CI: undefined, ...env}}).stdout);
}

test.each([
  ['on a terminal', [1, 2], {}, [true, true, true]],
  ['under 2>log', [1], {}, [false, false, false]],
  ['under >log', [2], {}, [true, true, false]],
  ['under NO_COLOR', [1, 2], {NO_COLOR: '1'}, [false, false, false]],
  ['under NO_COLOR and >log', [2], {NO_COLOR: '1'}, [false, false, false]],
  ['under an empty NO_COLOR', [1, 2], {NO_COLOR: ''}, [true, true, true]],
  ['under FORCE_COLOR', [], {FORCE_COLOR: '1', NO_COLOR: '1'}, [true, true, true]],
])('colour %s', (_, terminals, env, expected) => {
  expect(coloured(terminals, env)).toEqual(expected);
});

test('a level that the host gave chalk stands', () => {
  expect(coloured([], {}, "require('chalk').level = 1")).toEqual([true, true, true]);
  expect(coloured([1, 2], {}, "require('chalk').level = 0")).toEqual([false, false, false]);
});

test.each([
  ['on a terminal', true],
  ['in a pipe', false],
])('for a host that has not loaded chalk, %s', (_, isTerminal) => {
  const script = `
    require('node:tty').isatty = () => ${isTerminal};
    process.stderr.isTTY = ${isTerminal};
    require('config-by-example').validate({prot: 1}, {exampleConfig: {port: 1}});`;
  const {stderr} = node(['-e', script], {env: {TERM: 'xterm', CI: undefined}});
  expect(stderr).toContain('Unknown option');
  expect(stderr.includes('\x1b[')).toBe(isTerminal);
});
