// The cases of each mistake, under its id. docs/mistakes.md shows the first of each.
//
// A row has the extension, the text, the line to edit, and words of the message. Then comes the text
// as `fix` leaves it by default (`sure`) and with guesses (`guess`), wherever that changes it.

export const ROWS = {
  'alias-without-anchor': [['yaml', 'db: *base\n', 1, 'no anchor']],
  arithmetic: [
    ['json', '{"port": 2 * 60}', 1, 'only data'],
    ['json', '{"name": "a" + "b"}', 1, 'work anything out'],
  ],
  'backtick-before-name': [['yaml', 'port: 1\n`name`: a\n', 2, 'cannot start with a backtick']],
  backticks: [['yaml', 'name: `a`\n', 1, 'backtick']],
  'bare-none': [
    ['json', '{"port": None}', 1, 'spells it null', {sure: '{"port": null}'}],
    ['json', '{"name": None}', 1, 'spells it null', {guess: '{"name": null}'}],
    ['json', '{"name": none}', 1, 'in quotes', {guess: '{"name": "none"}'}],
  ],
  'name-as-number': [
    ['yaml', 'labels:\n  3.10: a\n', 2, 'the name 3.10', {guess: 'labels:\n  "3.10": a\n'}],
  ],
  'bad-date': [
    ['toml', 'name = 2024-13-45\n', 1, 'no valid date'],
    ['toml', 'name = 1979-05-27T07:32::00Z # note\n', 1, 'no valid date'],
  ],
  'bad-escape': [
    ['json', '{"name": "it\\\'s"}', 1, 'apostrophe', {guess: '{"name": "it\'s"}'}],
    ['toml', 'dir = "C:\\Users"', 1, 'single quotes', {sure: "dir = 'C:\\Users'"}],
    [
      'json',
      '{"dir": "\\\\host\\share"}',
      1,
      'Double each',
      {guess: '{"dir": "\\\\\\\\host\\\\share"}'},
    ],
    ['json', '{"name": "\\d+\\n"}', 1, 'Double each', {guess: '{"name": "\\\\d+\\n"}'}],
  ],
  'bare-leading-zero': [['json', '{"port": 080}', 1, 'start with a zero']],
  'bare-name': [['json', '{port: 1}', 1, 'double quotes', {sure: '{"port": 1}'}]],
  'bare-number-form': [
    ['json', '{"name": +49}', 1, 'in this form', {sure: '{"name": "+49"}'}],
    ['json', '{"port": 1_000}', 1, 'plain digits', {guess: '{"port": 1000}'}],
  ],
  'bare-odd-name': [['json', '{my key: 1}', 1, 'name needs quotes', {sure: '{"my key": 1}'}]],
  'bare-placeholder': [
    ['json', '{"port": ${PORT}}', 1, 'placeholder'],
    ['json', '{"include": [[PORT]]}', 1, 'placeholder'],
    ['json', '{"name": __NAME__}', 1, 'placeholder'],
  ],
  'bare-slipped-boolean': [
    ['json', '{"debug": ture}', 1, 'If you mean true', {guess: '{"debug": true}'}],
  ],
  'bare-text': [
    ['json5', '{name: shop}', 1, 'needs quotes', {sure: '{name: "shop"}'}],
    ['toml', 'name = two words\n', 1, 'Text needs quotes', {sure: 'name = "two words"\n'}],
    ['toml', 'name = 2020-2024\n', 1, 'Text needs quotes', {sure: 'name = "2020-2024"\n'}],
  ],
  'bare-text-in-code': [['cjs', 'module.exports = {name: shop};', 1, 'put it in quotes']],
  'bare-text-or-options': [['json', '{"name": a: b}', 1, 'needs quotes']],
  'bare-text-or-slip': [
    ['json', '{"name": 30s}', 1, 'put it in quotes', {guess: '{"name": "30s"}'}],
    ['json', '{"port": 30s}', 1, 'put it in quotes'],
  ],
  'bare-yes-or-no': [
    ['json', '{"debug": yes}', 1, 'only true and false', {sure: '{"debug": true}'}],
    ['json', '{"name": yes}', 1, 'only true and false', {sure: '{"name": "yes"}'}],
  ],
  'block-not-indented': [
    ['yaml', 'name: |\nsome text\n', 2, 'has to be indented'],
    ['yaml', 'name: |\nA=1\nport: 1\n', 2, 'has to be indented'],
  ],
  'bracket-left-open': [
    ['yaml', 'include: [\n  a,\nport: 1\n', 1, 'has no ]'],
    ['yaml', 'db: {\n  host: a,\nport: 1\n', 1, 'has no }'],
  ],
  'bracket-or-text': [
    ['yaml', 'include: [a\n', 1, 'has no ]', {guess: 'include: [a]\n'}],
    ['yaml', 'db: {a: {b: 1, c: 2}\n', 1, 'has no }', {guess: 'db: {a: {b: 1, c: 2}}\n'}],
  ],
  'brackets-not-indented': [['yaml', 'include: [a,\nb]\n', 2, 'inside the brackets']],
  'bullet-for-dash': [
    ['yaml', 'include:\n  * a\n  * b\n', 2, 'with a dash', {sure: 'include:\n  - a\n  - b\n'}],
  ],
  'character-for-space': [
    ['yaml', 'port: 1\nname:x shop\n', 2, 'A space is missing', {guess: 'port: 1\nname: x shop\n'}],
    [
      'yaml',
      'include:\n  - a\n  -x b\n',
      3,
      'A space is missing',
      {guess: 'include:\n  - a\n  - x b\n'},
    ],
  ],
  'closer-missing-before-comma': [
    [
      'json',
      '{\n  "include": [\n    "a"\n  ,\n  "port": 1\n}',
      4,
      'The ] is missing',
      {sure: '{\n  "include": [\n    "a"\n  ],\n  "port": 1\n}'},
    ],
  ],
  'closer-too-early': [
    [
      'json',
      '{\n  "db": {\n    "host": "a"}\n    "port": 1\n  }\n}',
      3,
      'too early',
      {guess: '{\n  "db": {\n    "host": "a",\n    "port": 1\n  }\n}'},
    ],
    [
      'json',
      '{\n  "db": {}\n    "port": 1\n  }\n}\n',
      2,
      'too early',
      {guess: '{\n  "db": {\n    "port": 1\n  }\n}\n'},
    ],
  ],
  'code-block-label': [['json', 'json\n{"port": 1}', 1, 'label', {guess: '{"port": 1}'}]],
  'code-fence': [['yaml', '```yaml\nport: 1\n```\n', 1, 'code fence', {guess: 'port: 1\n'}]],
  'code-fence-in-prose': [['json', '{"port": 1}\n```\nThat is all.', 2, 'code fence']],
  'code-for-value': [['json', '{"port": process.env.PORT}', 1, 'this is code']],
  'colon-for-equals': [
    ['toml', 'db = {host: "a"}\n', 1, 'not a colon', {sure: 'db = {host = "a"}\n'}],
    ['toml', 'port: 1\n', 1, 'not a colon', {sure: 'port = 1\n'}],
  ],
  'colon-in-text': [
    ['yaml', 'name: Step 1: go\n', 1, 'a colon and a space', {sure: 'name: "Step 1: go"\n'}],
  ],
  'colon-in-text-or-options': [
    [
      'yaml',
      'name: our shopdir: /srv\n',
      1,
      'If it is text',
      {guess: 'name: "our shopdir: /srv"\n'},
    ],
    [
      'yaml',
      'name: go title: The Go runtime\n',
      1,
      'If it is text',
      {guess: 'name: "go title: The Go runtime"\n'},
    ],
    [
      'yaml',
      'name: A b max_size: c d e\n',
      1,
      'If it is text',
      {guess: 'name: "A b max_size: c d e"\n'},
    ],
  ],
  'colon-in-wrapped-text': [
    ['yaml', 'name: one\n  two\n  see it at: x\n', 3, 'goes on with the text'],
  ],
  'colon-without-space': [
    ['yaml', 'db: {host:a}\n', 1, 'after the colon', {sure: 'db: {host: a}\n'}],
    [
      'yaml',
      'name:a\nport:1\ndebug: true\n',
      1,
      'after the colon',
      {sure: 'name: a\nport: 1\ndebug: true\n'},
    ],
    [
      'yaml',
      'name:|\n  A=1\n  B=2\nport: 1\n',
      1,
      'space is missing',
      {sure: 'name: |\n  A=1\n  B=2\nport: 1\n'},
    ],
  ],
  'comma-in-number': [
    ['json', '{"port": 8,080}', 1, 'no comma'],
    ['yaml', 'port: 1,5\n', 1, 'no comma'],
  ],
  'commonjs-in-module': [
    ['mjs', 'const a = require("a");', 1, 'Use import'],
    ['mjs', 'export default {dir: __dirname};', 1, 'import.meta.url'],
    ['mjs', 'module.exports = {};', 1, 'as an ES module'],
  ],
  'curly-quotes': [
    ['json', '{“port”: 1}', 1, 'curly quote (U+201C)', {sure: '{"port": 1}'}],
    ['json', '{"name": «a»}', 1, 'angle quote', {sure: '{"name": "a"}'}],
  ],
  'curly-quotes-in-text': [['yaml', 'name: ‘a’\n', 1, 'become part of the text']],
  'cut-short': [['json', '{"db": {"port": 1,', 1, 'cut short']],
  'dash-beside-name': [['yaml', 'include: - a\n', 1, "can't start on the line"]],
  'dash-without-space': [
    ['yaml', 'include:\n  -a\n  -b\n', 2, 'after the dash', {guess: 'include:\n  - a\n  - b\n'}],
  ],
  'dashes-for-value': [
    ['yaml', 'db:\n  - host: a\n', 2, 'A dash makes a list', {guess: 'db:\n    host: a\n'}],
    [
      'yaml',
      'db:\n  - host: a\n  - port: 1\n',
      2,
      'Remove the dashes',
      {guess: 'db:\n    host: a\n    port: 1\n'},
    ],
  ],
  'diff-mark': [['json', '{\n+ "port": 1\n}', 2, "diff's +", {guess: '{\n "port": 1\n}'}]],
  'digit-for-switch': [['yaml', 'debug: 1,\n', 1, 'only true and false', {guess: 'debug: true\n'}]],
  'doubled-colon': [['json', '{"name":: "a"}', 1, 'typed twice', {sure: '{"name": "a"}'}]],
  'doubled-equals': [['toml', 'port == 1\n', 1, 'a single =', {sure: 'port = 1\n'}]],
  'doubled-opener': [
    ['json', '{"include": [["a"]}', 1, 'typed twice'],
    ['toml', 'include = [["a"]\nport = 1\n', 1, 'typed twice'],
    ['yaml', 'include: [[a, b]\n', 1, 'typed twice'],
    ['toml', 'include =[ [\n  "a",\n]\n', 1, 'typed twice'],
  ],
  'doubled-quote': [['json', '{"name": ""a"}', 1, 'typed twice', {sure: '{"name": "a"}'}]],
  'early-closer': [['json', '{"port": 1},\n"name": "a"}', 1, 'more follows']],
  'element-starts-with-symbol': [
    ['yaml', 'include: [*.ts]\n', 1, 'needs quotes', {sure: 'include: ["*.ts"]\n'}],
  ],
  ellipsis: [['json', '{\n"port": 1,\n ...\n}', 3, 'These dots']],
  'env-curly-quotes': [['env', 'NAME=“a”\n', 1, 'curly quote']],
  'env-escape-in-path': [['env', 'DIR="C:\\new"\n', 1, 'line breaks', {guess: "DIR='C:\\new'\n"}]],
  'env-foreign-comment': [['env', '// note\n', 1, 'starts with #', {guess: '# note\n'}]],
  'env-hash-in-value': [['env', 'NAME=a#b\n', 1, 'starts a comment', {guess: "NAME='a#b'\n"}]],
  'env-lost-line-break': [
    ['env', 'NAME=shopDB_HOST=a\n', 1, 'next variable'],
    ['env', 'NAME="a"PORT=80\n', 1, 'next variable'],
  ],
  'env-merge-conflict': [['env', '<<<<<<< ours\nPORT=1\n', 1, 'merge conflict']],
  'env-missing-equals': [['env', 'PORT 1\n', 1, 'has no =', {sure: 'PORT=1\n'}]],
  'env-odd-character': [['env', 'PORT＝1\n', 1, 'full-width', {sure: 'PORT=1\n'}]],
  'env-quote-over-variables': [['env', 'NAME="a\nDIR=b"\n', 1, 'variables below']],
  'env-set-twice': [['env', 'PORT=1\nPORT=2\n', 2, 'set twice']],
  'env-stray-line': [['env', 'some stray words\n', 1, 'sets nothing']],
  'env-text-after-quote': [['env', 'NAME="a" b\n', 1, 'follows its closing quote']],
  'env-unclosed-quote': [['env', 'NAME="shop\n', 1, 'not closed', {guess: 'NAME="shop"\n'}]],
  'env-word-before-name': [['env', 'set PORT=1\n', 1, 'no word before it', {sure: 'PORT=1\n'}]],
  'equals-for-colon': [
    ['yaml', 'port = 1\n', 1, 'not =', {sure: 'port: 1\n'}],
    ['yaml', 'db:\n  host=a\n', 2, 'not =', {sure: 'db:\n  host: a\n'}],
    ['yaml', 'port: 1\nname=gold:yes\n', 2, 'not =', {guess: 'port: 1\nname: gold:yes\n'}],
    [
      'yaml',
      'jobs:\n  - run = a\n    os: b\n',
      2,
      'not =',
      {guess: 'jobs:\n  - run: a\n    os: b\n'},
    ],
  ],
  'escape-in-path': [
    ['json', '{"dir": "logs\\temp"}', 1, 'is a tab', {guess: '{"dir": "logs\\\\temp"}'}],
    [
      'json',
      '{"dir": "E:\\new\\table"}',
      1,
      'a line break',
      {guess: '{"dir": "E:\\\\new\\\\table"}'},
    ],
  ],
  'escape-in-pattern': [
    ['json', '{"name": "\\bword"}', 1, 'backspace', {guess: '{"name": "\\\\bword"}'}],
    [
      'cjs',
      "module.exports = {name: '\\d+'};",
      1,
      'a pattern',
      {guess: "module.exports = {name: '\\\\d+'};"},
    ],
  ],
  'escaped-quotes': [
    ['json', '{\\"port\\": 1}', 1, 'backslashes before them', {guess: '{"port": 1}'}],
  ],
  'export-without-default': [
    ['mjs', 'export {port: 1};', 1, 'export default', {guess: 'export default {port: 1};'}],
  ],
  'export-word': [['toml', 'export port = 1\n', 1, 'has no export', {sure: 'port = 1\n'}]],
  'foreign-assignment': [
    ['json', '{"name" = "a"}', 1, 'not =', {sure: '{"name": "a"}'}],
    ['cjs', 'module.exports = {name = "a"};', 1, 'not =', {sure: 'module.exports = {name: "a"};'}],
    ['json', '{"name" => "a"}', 1, 'not =>', {sure: '{"name": "a"}'}],
  ],
  'foreign-comment': [
    [
      'cjs',
      'module.exports = {\n# note\nport: 1};',
      2,
      'starts with //',
      {guess: 'module.exports = {\n// note\nport: 1};'},
    ],
    ['json', '{\n; note\n"port": 1}', 2, 'not ;', {guess: '{\n// note\n"port": 1}'}],
    [
      'toml',
      'include = [\n  "a", // note\n]\n',
      2,
      'starts with #',
      {guess: 'include = [\n  "a", # note\n]\n'},
    ],
    ['json', '{\n# note\n"port": 1}', 2, 'not #', {guess: '{\n// note\n"port": 1}'}],
  ],
  'foreign-keyword': [['toml', 'debug = FALSE\n', 1, 'lower case', {sure: 'debug = false\n'}]],
  'foreign-separator': [
    ['json', '{"name": "a";\n"port": 1;}', 1, 'by commas', {sure: '{"name": "a",\n"port": 1}'}],
    [
      'json',
      '{"name": "a"."port": 1}',
      1,
      'not by a full stop',
      {guess: '{"name": "a","port": 1}'},
    ],
  ],
  'foreign-word-in-code': [
    [
      'cjs',
      'module.exports = {debug: True};',
      1,
      'spells it true',
      {sure: 'module.exports = {debug: true};'},
    ],
    [
      'cjs',
      'modules.exports = {name: None};',
      1,
      'spells it module',
      {sure: 'module.exports = {name: null};'},
    ],
  ],
  'group-in-quotes': [
    [
      'json',
      '{"db": "{\\"host\\": \\"a\\"}"}',
      1,
      'In quotes it is text',
      {guess: '{"db": {"host": "a"}}'},
    ],
  ],
  'hash-without-space': [
    ['yaml', 'name: "a"# note\n', 1, 'space before its #', {sure: 'name: "a" # note\n'}],
  ],
  'header-bracket': [['toml', '[db\nhost = "a"\n', 1, 'header', {sure: '[db]\nhost = "a"\n'}]],
  'header-with-symbols': [['toml', '[my db]\n', 1, 'needs quotes']],
  'html-entity': [['json', '{&quot;port&quot;: 1}', 1, 'web page', {guess: '{"port": 1}'}]],
  'invisible-character': [['json', '{"name": "a\u200b"}', 1, 'U+200B', {guess: '{"name": "a"}'}]],
  'item-without-dash': [
    ['yaml', 'include:\n  - a\n  b\n', 3, 'A dash is missing', {guess: 'include:\n  - a\n  - b\n'}],
  ],
  'items-as-one': [
    [
      'yaml',
      'include:\n  - a\n   - b\n',
      3,
      'read as one item',
      {guess: 'include:\n  - a\n  - b\n'},
    ],
  ],
  'javascript-for-json': [
    ['json', 'module.exports = {"port": 1};', 1, 'This is JavaScript', {sure: '{"port": 1}'}],
  ],
  'json-for-javascript': [['cjs', '{\n"port": 1}', 1, 'This is JSON']],
  'leading-zero': [['yaml', 'port: "0640"\n', 1, 'leading zero', {guess: 'port: 640\n'}]],
  'line-break-in-quotes': [
    ['json', '{"name": "a\nb"}', 1, 'end on its line'],
    ['json', '{"name": "a\n\nb c",\n"port": 1}', 1, 'end on its line'],
  ],
  'line-break-in-text': [['json5', '{name: "a\nb"}', 1, 'past the end of its line']],
  'lines-below-empty-pair': [
    [
      'json',
      '{\n  "db": {},\n    "port": 1\n  }\n}\n',
      2,
      'too early',
      {sure: '{\n  "db": {\n    "port": 1\n  }\n}\n'},
    ],
  ],
  'list-below-value': [['yaml', 'include: a, b\n- c\n', 1, 'a list follows']],
  'list-closed-early': [
    ['toml', 'include = [\n  "a",\n  "b"]\n]\n', 4, 'closes nothing'],
    ['toml', 'include = [\n  "a"]\n  "b",\n]\n', 3, 'in no list'],
    ['toml', 'include = ["a"]\n  "b"]\n', 2, 'closes nothing'],
  ],
  'list-for-table': [
    ['toml', '[[db]]\nhost = "a"\n', 1, 'single brackets', {guess: '[db]\nhost = "a"\n'}],
  ],
  'list-for-value': [['json', '{"port": [80]}', 1, 'make a list', {guess: '{"port": 80}'}]],
  'list-in-parentheses': [
    ['json', '{"include": ("a", "b")}', 1, 'square brackets', {sure: '{"include": ["a", "b"]}'}],
  ],
  'dash-in-name': [
    ['yaml', 'jobs:\n  -run: a\n', 2, 'Add the space', {guess: 'jobs:\n  - run: a\n'}],
  ],
  'list-without-dashes': [
    ['yaml', 'include:\n  a\n  b\n', 2, 'A dash is missing', {sure: 'include:\n  - a\n  - b\n'}],
    [
      'yaml',
      'jobs:\n  run: a\n  when: b\n',
      2,
      'A dash is missing',
      {sure: 'jobs:\n  - run: a\n    when: b\n'},
    ],
  ],
  'list-without-opener': [
    ['json', '{"include": "a"]}', 1, 'has no [', {sure: '{"include": ["a"]}'}],
    ['json', '{"name": "a"]}', 1, 'If the value is a list'],
  ],
  'lone-closer': [
    ['yaml', 'db:\n  host: a\n}\n', 3, 'closes nothing', {guess: 'db:\n  host: a\n\n'}],
  ],
  'lone-name': [['toml', 'debug\n', 1, 'has no value']],
  'lone-quote': [
    ['json', '{"port": 1",\n"name": "a"}', 1, 'Remove it'],
    ['json', '{"debug": true,"\n"name": "a"}', 1, 'Remove it'],
    ['toml', 'name = "a"\'\n', 1, 'Remove it'],
    ['toml', 'include = [\n  "a",\'\n]\n', 2, 'Remove it'],
    ['yaml', 'include: [a]"\n', 1, 'Remove it'],
    ['toml', '"db.port = 1\n', 1, 'Remove it'],
    ['toml', 'name "= "a"\n', 1, 'Remove it'],
    ['yaml', 'include:\n  "- a\n', 2, 'Remove it'],
  ],
  'lost-opening-line': [['json', '{\n    "host": "a"\n  }\n}\n', 3, 'line that opens them']],
  'lost-digits': [['yaml', 'port: 1e999\n', 1, 'too long']],
  'mark-after-config': [['json', '{"port": 1},', 1, 'Remove the comma', {sure: '{"port": 1}'}]],
  'mark-after-value': [
    ['yaml', 'name: "a",\nport: 1\n', 1, 'ends with its value', {sure: 'name: "a"\nport: 1\n'}],
    ['yaml', 'include:\n  - "a";\n', 2, 'ends with its value', {sure: 'include:\n  - "a"\n'}],
  ],
  'mark-in-text': [['yaml', 'name: a,\n', 1, 'part of the text', {guess: 'name: a\n'}]],
  'marks-around-value': [
    ['yaml', 'port: 1 // note\n', 1, 'a comment starts', {guess: 'port: 1 # note\n'}],
    ['yaml', 'port: 1,\n', 1, 'typed around it', {sure: 'port: 1\n'}],
    ['yaml', 'port: “1”\n', 1, 'curly quote', {sure: 'port: 1\n'}],
  ],
  'merge-conflict': [
    ['json', '{\n<<<<<<< ours\n"port": 1\n=======\n>>>>>>> theirs\n}', 2, 'merge conflict'],
  ],
  'mismatched-bracket': [
    ['json', '{"include": ["a"}}', 1, 'does not match', {sure: '{"include": ["a"]}'}],
    ['json', '{"include": ["a"]]}', 1, 'closes nothing', {sure: '{"include": ["a"]}'}],
    ['json', '{\n  "include": [\n    "a",{\n  ]\n}\n', 4, 'Close that with }'],
    ['toml', 'include = {]\n', 1, 'does not match'],
  ],
  'misplaced-quote': [['yaml', 'name: "[a]("b")\n', 1, 'Move that quote']],
  'missing-colon': [
    ['json', '{"name" "a"}', 1, 'A colon is missing', {sure: '{"name": "a"}'}],
    ['toml', 'db = {host "a"}\n', 1, 'An = is missing', {sure: 'db = {host = "a"}\n'}],
  ],
  'missing-comma': [
    ['json', '{"include": ["a" "b"]}', 1, 'A comma is missing', {sure: '{"include": ["a", "b"]}'}],
    [
      'yaml',
      '{"port": 1\n "name": "a"}',
      1,
      'A comma is missing',
      {sure: '{"port": 1,\n "name": "a"}'},
    ],
    ['toml', 'include = ["a" "b"]\n', 1, 'A comma is missing', {sure: 'include = ["a", "b"]\n'}],
  ],
  'missing-element-opener': [
    [
      'json',
      '{"jobs": [{"run": "a"},\n  "run": "b"}, {"run": "c"]}',
      2,
      'opens this element',
      {guess: '{"jobs": [{"run": "a"},\n{\n  "run": "b"}, {"run": "c"}]}'},
    ],
  ],
  'missing-equals': [
    ['toml', 'port 1\n', 1, 'An = is missing', {sure: 'port = 1\n'}],
    ['toml', 'name ">=3"\n', 1, 'An = is missing', {sure: 'name = ">=3"\n'}],
  ],
  'missing-group-opener': [
    ['json', '{"db": "host": "a"}}', 1, 'The { that opens', {sure: '{"db": { "host": "a"}}'}],
  ],
  'missing-opener': [
    [
      'json',
      '{\n  "include":\n    "a"\n  ]\n}',
      2,
      'The [ that opens',
      {sure: '{\n  "include": [\n    "a"\n  ]\n}'},
    ],
    [
      'json',
      '{\n  "db":\n    "port": 1\n  }\n}',
      2,
      'The { that opens',
      {sure: '{\n  "db": {\n    "port": 1\n  }\n}'},
    ],
  ],
  'missing-outer-braces': [
    ['json', '"port": 1\n', 1, 'inside { }', {sure: '{\n"port": 1\n}\n'}],
    ['json', '  "port": 1\n}', 1, 'Add the { above', {sure: '{\n  "port": 1\n}'}],
    ['json5', 'port: 1\n}', 1, 'inside { }', {sure: '{\nport: 1\n}'}],
  ],
  'missing-quote': [
    ['json', '{\n"name": "a,\n"port": 1}', 2, 'no partner', {sure: '{\n"name": "a",\n"port": 1}'}],
    ['json', '{\n"name: "a"\n}', 2, 'no partner', {sure: '{\n"name": "a"\n}'}],
    ['toml', 'name = "a\n', 1, 'no partner', {guess: 'name = "a"\n'}],
    ['toml', 'name = `a` b"\n', 1, 'no partner', {sure: 'name = "`a` b"\n'}],
    ['json5', "{name: 'a,\nport: 1}", 1, 'no partner', {sure: "{name: 'a',\nport: 1}"}],
    ['yaml', 'include: ["a, "b"]\n', 1, 'no partner', {sure: 'include: ["a", "b"]\n'}],
    [
      'toml',
      'include = ["a", "b]\nport = 1\n',
      1,
      'no partner',
      {sure: 'include = ["a", "b"]\nport = 1\n'},
    ],
    [
      'toml',
      'include = [\n  "a,\n  "b",\n]\n',
      2,
      'no partner',
      {sure: 'include = [\n  "a",\n  "b",\n]\n'},
    ],
    ['toml', "[db.host']\n", 1, 'no partner'],
  ],
  'missing-value': [['json', '{"port": , "name": "a"}', 1, 'A value is missing']],
  'mixed-quotes': [
    ['json', '{\n"name": "a\'\n}', 2, 'not of one kind', {sure: '{\n"name": "a"\n}'}],
  ],
  'module-in-commonjs': [
    ['cjs', 'export default {};', 1, 'as CommonJS'],
    ['cjs', 'import a from "a";', 1, 'Use require()'],
  ],
  'name-after-name': [['json', '{"name": "port": 1}', 1, 'A value is missing']],
  'name-starts-with-symbol': [
    [
      'yaml',
      'labels:\n  @name: a\n',
      2,
      'A name that starts with @',
      {sure: 'labels:\n  "@name": a\n'},
    ],
  ],
  'name-typed-twice': [
    ['yaml', 'name: name: a and b\n', 1, 'typed twice', {guess: 'name: a and b\n'}],
  ],
  'name-with-no-value': [['json', '{"include": {"a", "b"}}', 1, 'has no value']],
  'name-with-symbols': [
    ['json5', '{db host: "a"}', 1, 'name needs quotes'],
    ['json5', '{my key: 2}', 1, 'name needs quotes', {sure: '{"my key": 2}'}],
  ],
  'names-in-list': [['json', '{\n"db": [\n"host": "a"\n]}', 2, 'values with no names']],
  'next-item-without-dash': [
    [
      'yaml',
      'jobs:\n  - run: a\n    run: b\n',
      3,
      'add the dash',
      {guess: 'jobs:\n  - run: a\n  - run: b\n'},
    ],
  ],
  'no-export': [['mjs', 'const config = {port: 1};', 1, 'exports nothing']],
  'no-null': [['toml', 'name = null\n', 1, 'no null']],
  'no-such-value': [['json', '{"port": Infinity}', 1, 'has no Infinity']],
  'not-a-number': [['cjs', 'const more = {port: NaN};\nmodule.exports = {...more};', 2, 'NaN']],
  'number-for-switch': [
    ['yaml', 'debug: 1\n', 1, 'a number for true or false', {guess: 'debug: true\n'}],
  ],
  'number-form': [
    ['yaml', 'port: 8 080\n', 1, 'plain digits', {guess: 'port: 8080\n'}],
    ['json', '{"port": "1e3"}', 1, 'plain digits', {guess: '{"port": 1000}'}],
  ],
  'number-without-unit': [['yaml', 'timeout: 300\n', 1, 'has a unit', {guess: 'timeout: "300"\n'}]],
  'octal-as-decimal': [['yaml', 'port: 0640\n', 1, 'not as octal']],
  'odd-character': [
    ['json', '{"name"： "a"}', 1, 'full-width colon (U+FF1A)', {sure: '{"name": "a"}'}],
    ['json', '{"port": −1}', 1, 'minus sign (U+2212)', {guess: '{"port": -1}'}],
    ['yaml', 'include:\n  – a\n', 2, 'en dash (U+2013)', {sure: 'include:\n  - a\n'}],
    ['yaml', 'name：a\nport: 1\n', 1, 'full-width colon', {sure: 'name: a\nport: 1\n'}],
    ['json', '{\n\u00a0"port": 1}', 2, 'no-break space', {sure: '{\n "port": 1}'}],
    ['json', '{"port":\u200b 1}', 1, 'zero-width', {sure: '{"port": 1}'}],
    [
      'json',
      '{"port": 1,\u2028"name": "a"}',
      1,
      'line separator',
      {sure: '{"port": 1,\n"name": "a"}'},
    ],
    ['json', '{"port": １}', 1, 'full-width character', {sure: '{"port": 1}'}],
  ],
  'odd-character-before-name': [
    [
      'yaml',
      'db:\n\u00a0\u00a0port: 1\n',
      2,
      'is indented with a no-break',
      {sure: 'db:\n  port: 1\n'},
    ],
  ],
  'odd-character-in-name': [
    ['yaml', 'pоrt: 1\n', 1, 'Cyrillic', {guess: 'port: 1\n'}],
    ['json', '{"pοrt": 1}', 1, 'Greek', {guess: '{"port": 1}'}],
    ['yaml', 'name\u2060: a\n', 1, 'word joiner', {sure: 'name: a\n'}],
    ['yaml', '“name”: a\n', 1, 'curly quote', {guess: 'name: a\n'}],
  ],
  'odd-escape': [
    ['json', '{"name": "\\$5"}', 1, 'If you mean the backslash', {guess: '{"name": "\\\\$5"}'}],
  ],
  'options-on-one-line': [
    ['yaml', 'db: host: a\n', 1, 'each option on its own line'],
    ['yaml', 'name: when: a and b\n', 1, 'each option on its own line'],
    ['yaml', 'name: shop  title: Our own shop\n', 1, 'each option on its own line'],
  ],
  'options-share-line': [
    ['toml', 'name = "a" port = 1\n', 1, 'share this line'],
    ['toml', 'debug = trueport = 1\n', 1, 'share this line'],
    ['toml', "name = 'a'version = 'b'\n", 1, 'share this line'],
    ['toml', 'debug = true db.port = 1\n', 1, 'share this line'],
    ['toml', 'name = "<a>"version = "1"\n', 1, 'share this line'],
  ],
  'other-format': [
    ['json', 'name: a\n', 1, 'written like YAML'],
    ['yaml', '[db]\nhost = a\n', 1, 'written like TOML'],
    ['toml', '{"port": 1}', 1, 'written like JSON'],
    ['json', 'port = 1\n', 1, 'written like TOML'],
    ['toml', 'db:\n  host: a\n', 1, 'written like YAML'],
  ],
  'other-quotes': [
    [
      'json',
      "{'debug': False, 'port': None}",
      1,
      'double quotes',
      {sure: '{"debug": false, "port": null}'},
    ],
    ['json', '{"name": `a "b"`}', 1, 'double quotes', {guess: '{"name": "a \\"b\\""}'}],
    ['json', "{\"name\": 'it\\'s'}", 1, 'double quotes', {guess: '{"name": "it\'s"}'}],
  ],
  placeholder: [['yaml', 'port: ${PORT}\n', 1, 'placeholder']],
  'placeholder-in-brackets': [
    ['yaml', 'include: [${DIR}]\n', 1, 'for a map', {guess: 'include: ["${DIR}"]\n'}],
  ],
  'quote-before-slashes': [
    ['json', '{\n"dir": "https:"//a.b",\n"port": 1}', 2, 'read as a comment'],
  ],
  'quoted-text-not-indented': [['yaml', 'name: "one\nport: two"\n', 2, 'inside the quotes']],
  'quoted-value': [['yaml', 'port: "80"\n', 1, 'Remove the quotes', {sure: 'port: 80\n'}]],
  'quotes-in-text': [
    ['json', '{\n"name": "a "b" c"\n}', 2, 'inside a text', {guess: '{\n"name": "a \\"b\\" c"\n}'}],
  ],
  'repeated-table': [['toml', '[db]\n[db]\n', 2, 'already defined']],
  'second-config': [['json', '{"port": 1}\n{"name": "a"}', 2, 'A second config']],
  'semicolon-for-colon': [
    ['yaml', 'port; 1\nname: a\n', 1, 'semicolon', {sure: 'port: 1\nname: a\n'}],
  ],
  'several-in-one-text': [
    ['yaml', 'include: a, b\n', 1, 'several values', {guess: 'include: [a, b]\n'}],
    ['json', '{"include": "[a, b]"}', 1, 'several values', {guess: '{"include": ["a", "b"]}'}],
  ],
  'slashes-in-text': [
    ['yaml', 'name: a // note\n', 1, 'starts with #', {guess: 'name: a # note\n'}],
  ],
  'slipped-boolean': [
    ['yaml', 'debug: flase\n', 1, 'If you mean false', {guess: 'debug: false\n'}],
  ],
  'slipped-export': [
    ['cjs', 'exports = {port: 1};', 1, 'exports nothing', {sure: 'module.exports = {port: 1};'}],
  ],
  'stray-after-colon': [
    ['yaml', 'include:.\n  - a\n', 1, 'the value is below'],
    ['yaml', 'db:l\n  host: a\n', 1, 'the value is below'],
  ],
  'stray-after-quote': [['yaml', 'name: "a"g\n', 1, 'stray character', {guess: 'name: "a"\n'}]],
  'stray-symbol': [['yaml', 'include: ]\n', 1, 'cannot start with ]']],
  'stray-text': [
    ['json', '{"name": "a"x,\n"port": 1}', 1, 'follows the end of a value'],
    ['json', 'Here it is:\n```json\n{}\n```', 1, 'belongs to no option'],
    ['json', '{"jobs": [l\n {"run": "a"}]}', 1, 'belongs to no option'],
    ['toml', 'name = "a".\n', 1, 'follows the end'],
    ['toml', 'port = 1\n,\n', 2, 'belongs to no option'],
    ['json', '{"jobs": [{}1, {}]}', 1, 'follows the end'],
    ['json', '{"include": [\n"a"[\n]}', 2, 'follows the end'],
  ],
  'stray-words': [
    ['yaml', 'port: 1\nsome stray words here\n', 2, 'put # before a comment'],
    ['yaml', 'port: 1\nProduction settings\nname: a\n', 2, 'put # before a comment'],
  ],
  'surplus-closer': [
    ['json', '{\n  "db": {\n    }\n  }\n}', 3, 'closes nothing', {sure: '{\n  "db": {\n  }\n}'}],
  ],
  'surplus-comma': [
    [
      'json',
      '{\n"port": 1,,\n"name": "a"}',
      2,
      'a comma too many',
      {sure: '{\n"port": 1,\n"name": "a"}'},
    ],
    ['yaml', 'include: [a,, b]\n', 1, 'comma too many', {sure: 'include: [a, b]\n'}],
  ],
  'switch-for-word': [
    ['yaml', 'restart: false\n', 1, 'word for on or off', {guess: 'restart: "false"\n'}],
  ],
  'symbol-or-text': [['yaml', 'name: {{ app }}\n', 1, 'for a map', {guess: 'name: "{{ app }}"\n'}]],
  'tab-before-spaces': [
    [
      'yaml',
      'include:\n  - a\n\t  - b\n',
      3,
      'Remove the tab',
      {guess: 'include:\n  - a\n  - b\n'},
    ],
    [
      'yaml',
      'db:\n  host: a\n\t  port: 1\n',
      3,
      'with a tab',
      {sure: 'db:\n  host: a\n  port: 1\n'},
    ],
  ],
  'tab-indent': [
    ['yaml', 'db:\n\thost: a\n\tport: 1\n', 2, 'with a tab', {sure: 'db:\n  host: a\n  port: 1\n'}],
    ['yaml', 'db:\n  host: a\n\tport: 1\n', 3, 'with a tab', {sure: 'db:\n  host: a\n  port: 1\n'}],
    [
      'yaml',
      'jobs:\n  - run: a\n  \twhen: b\n',
      3,
      'with a tab',
      {sure: 'jobs:\n  - run: a\n    when: b\n'},
    ],
    [
      'yaml',
      'jobs:\n  - run: a\n\t  when: b\n',
      3,
      'with a tab',
      {sure: 'jobs:\n  - run: a\n    when: b\n'},
    ],
    [
      'yaml',
      'name: |\n      one\n\ttwo\n',
      3,
      'with a tab',
      {guess: 'name: |\n      one\n      two\n'},
    ],
  ],
  'table-for-list': [
    ['toml', '[jobs]\nrun = "a"\n', 1, 'double the brackets', {sure: '[[jobs]]\nrun = "a"\n'}],
  ],
  template: [
    ['yaml', 'port: 1\n<% if ci %>\nname: a\n<% end %>\n', 2, 'is a template'],
    ['yaml', 'db:\n  {{- if .db }}\n  port: 1\n  {{- end }}\n', 2, 'is a template'],
    ['json', '{\n{% if a %}\n"port": 1\n}', 2, 'is a template'],
    ['yaml', 'name: <%= ENV[\'CI\'] ? "a" : "b" %>\n', 1, 'is a template'],
    ['yaml', 'name: "<%= ENV["CI"] %>"\n', 1, 'is a template'],
  ],
  'text-after-alias': [['yaml', 'name: &a b\ninclude:\n  - *a - *a\n', 3, 'follow an alias']],
  'text-after-quote': [
    ['yaml', 'name: "a" b\n', 1, 'after its closing quote', {guess: 'name: \'"a" b\'\n'}],
  ],
  'text-as-group': [
    ['yaml', 'include:\n  - Note: a\n', 2, 'as a group', {sure: 'include:\n  - "Note: a"\n'}],
    ['yaml', 'name: {app}\n', 1, 'in braces', {sure: 'name: "{app}"\n'}],
  ],
  'text-as-list': [['yaml', 'name: [draft]\n', 1, 'make a list']],
  'text-beside-block-header': [['yaml', 'name: > some text\n', 1, 'on the next line']],
  'text-cut-by-comment': [
    ['yaml', 'name: issue #12\n', 1, 'the text ends there', {guess: 'name: "issue #12"\n'}],
  ],
  'text-starts-with-symbol': [
    ['yaml', 'name: @a/b\\c\n', 1, 'needs quotes', {sure: "name: '@a/b\\c'\n"}],
    ['yaml', 'include:\n  - !lib/*.js\n', 2, 'for a tag', {sure: 'include:\n  - "!lib/*.js"\n'}],
  ],
  'toml-colour-as-comment': [
    ['toml', 'color = #fff\n', 1, 'starts a comment', {sure: 'color = "#fff"\n'}],
  ],
  'toml-foreign-comment': [
    ['toml', '; note\nport = 1;\n', 1, 'starts with #', {guess: '# note\nport = 1\n'}],
  ],
  'toml-list-without-brackets': [
    ['toml', 'include = "a", "b"\n', 1, 'square brackets', {sure: 'include = ["a", "b"]\n'}],
  ],
  'toml-name-with-symbols': [['toml', 'a/b = 1\n', 1, 'needs quotes', {sure: '"a/b" = 1\n'}]],
  'toml-prose': [
    ['toml', 'port = 1\nNote: this is the port to use\n', 2, 'put # before it'],
    ['toml', 'This is the port to use\nport = 1\n', 1, 'is no option'],
  ],
  'toml-quote-in-text': [
    ['toml', "name = 'it's'\n", 1, 'inside a text', {sure: 'name = "it\'s"\n'}],
  ],
  'unclosed-bracket-somewhere': [
    [
      'json',
      '{\n  "db": {\n    "port": 1,\n  "name": "a"\n}',
      2,
      'has no }',
      {sure: '{\n  "db": {\n    "port": 1\n  },\n  "name": "a"\n}'},
    ],
    ['json', '{"db": {"host": "a"}', 1, 'has no }', {sure: '{"db": {"host": "a"}}'}],
    [
      'json',
      '{\n"db": {\n"host": "a",\n"name": "b"\n}',
      1,
      'has no }',
      {sure: '{\n"db": {\n"host": "a"\n},\n"name": "b"\n}'},
    ],
    ['json', '{\n"db": {\n"host": "a",\n"port": 1\n}', 1, 'has no }'],
  ],
  'unclosed-comment': [['json', '{\n/* note\n"port": 1}', 2, 'not closed']],
  'unclosed-element': [
    [
      'json',
      '{"jobs": [\n  {\n    "run": "a"\n  {\n    "run": "b"\n  }\n]}',
      4,
      'not closed',
      {sure: '{"jobs": [\n  {\n    "run": "a"\n  },\n  {\n    "run": "b"\n  }\n]}'},
    ],
  ],
  'unclosed-inner-bracket': [
    [
      'json',
      '{\n  "db": {\n    "port": 1\n}',
      2,
      'has no }',
      {sure: '{\n  "db": {\n    "port": 1\n  }\n}'},
    ],
    [
      'json',
      '{\n  "db": {\n    "port": 1,\n}',
      2,
      'has no }',
      {sure: '{\n  "db": {\n    "port": 1\n  },\n}'},
    ],
  ],
  'unclosed-last-bracket': [
    ['json', '{\n  "port": 1\n', 1, 'has no }', {guess: '{\n  "port": 1\n}\n'}],
  ],
  'unclosed-list': [
    [
      'toml',
      'include = [\n  "a"\nport = 1\n',
      1,
      'has no ]',
      {sure: 'include = [\n  "a"\n]\nport = 1\n'},
    ],
    [
      'json',
      '{"include": ["a", "port": 1}',
      1,
      'has no ]',
      {sure: '{"include": ["a"], "port": 1}'},
    ],
    [
      'json',
      '{\n  "include": ["a",\n  "port": 1\n}',
      2,
      'has no ]',
      {sure: '{\n  "include": ["a"],\n  "port": 1\n}'},
    ],
    [
      'json5',
      '{\n  include: [\n    "a",\n  port: 1,\n}',
      2,
      'has no ]',
      {sure: '{\n  include: [\n    "a"\n  ],\n  port: 1,\n}'},
    ],
  ],
  'unclosed-long-text': [
    ['toml', 'name = """\nThis is the text of it\nport = 1\n', 1, 'Add """ where'],
    ['toml', "port = 1\nname = '''a''\n", 2, "The ''' on this line"],
  ],
  'unclosed-quote': [
    ['yaml', 'name: "a\nport: 1\n', 1, 'not closed', {sure: 'name: "a"\nport: 1\n'}],
    [
      'yaml',
      'name: "it\'s ours\nport: 1\n',
      1,
      'not closed',
      {sure: 'name: "it\'s ours"\nport: 1\n'},
    ],
  ],
  'unclosed-quote-after-mark': [
    ['yaml', 'name: "a,\nport: 1\n', 1, 'not closed', {guess: 'name: "a,"\nport: 1\n'}],
    ['yaml', 'name: "a. \nport: 1\n', 1, 'not closed', {guess: 'name: "a." \nport: 1\n'}],
  ],
  'unclosed-quote-before-hash': [['yaml', 'name: "a #b\nport: 1\n', 1, 'not closed']],
  'uneven-header': [
    ['toml', '[[jobs]\nrun = "a"\n', 1, 'do not match', {sure: '[[jobs]]\nrun = "a"\n'}],
    ['toml', '[db]]\nhost = "a"\n', 1, 'do not match', {sure: '[db]\nhost = "a"\n'}],
  ],
  unit: [['yaml', 'port: 80ms\n', 1, 'A unit']],
  'unknown-tag': [
    ['yaml', 'name: !secret db\n', 1, '!secret'],
    ['yaml', 'name: !!python/name:a.b\n', 1, 'knows the tag'],
    ['yaml', 'include: !a/b\n  - c\n', 1, 'knows the tag'],
  ],
  'unquoted-pem': [['env', 'NAME=-----BEGIN KEY-----\nabc\n-----END KEY-----\n', 1, 'PEM block']],
  'unquoted-text': [
    ['yaml', 'name: true\n', 1, 'as a boolean', {sure: 'name: "true"\n'}],
    ['toml', 'version = 2024-01-01\n', 1, 'as a date', {sure: 'version = "2024-01-01"\n'}],
    ['json5', "{name: 'a', version: 1.10}", 1, 'in quotes', {sure: "{name: 'a', version: '1.10'}"}],
  ],
  'value-as-anchor': [['yaml', 'name: &co\n', 1, 'for an anchor', {guess: 'name: "&co"\n'}]],
  'value-as-comment': [['yaml', 'name: #room-1\n', 1, 'is not set', {guess: 'name: "#room-1"\n'}]],
  'value-below-name': [
    ['toml', 'name =\n  "a"\n', 1, 'on the line of its name', {sure: 'name = "a"\n'}],
  ],
  'value-for-list': [
    ['json', '{"jobs": {"run": "a"}}', 1, 'single value', {sure: '{"jobs": [{"run": "a"}]}'}],
    ['yaml', 'include: a\n', 1, 'in a list', {sure: 'include: [a]\n'}],
  ],
  'value-with-no-name': [['json', '{"jobs": {{"run": "a"}}}', 1, 'needs a name']],
  'variable-form': [['env', 'PORT=80ms\n', 1, 'digits alone']],
  'variable-not-expanded': [['env', 'PORT=${PORT}\n', 1, 'was not expanded']],
  'variable-not-filled': [['env', 'PORT=undefined\n', 1, 'when it has no value']],
  'variable-from-object': [['env', 'PORT="[object Object]"\n', 1, 'an object in place of text']],
  'variable-with-comment': [['env', 'PORT="80 # the port"\n', 1, 'part of the value']],
  'variable-in-quotes': [['env', 'PORT=\'"80"\'\n', 1, 'part of the value']],
  'variable-not-json': [['env', 'DB={host\n', 1, 'read as JSON']],
  'variable-not-switch': [['env', 'DEBUG=maybe\n', 1, 'neither on nor off']],
  'variable-with-return': [['env', 'PORT="80\\r"\n', 1, 'a carriage return']],
  'variable-raw-password': [['env', 'URL=pg://app:a/b@db\n', 1, 'Percent-encode the password']],
  'variable-padded': [['env', 'PORT="80 "\n', 1, 'ends in a space']],
  'variable-slipped-boolean': [
    ['env', 'DEBUG=ture\n', 1, 'If you mean true', {guess: 'DEBUG=true\n'}],
  ],
  'variable-too-long': [['env', 'PORT=12345678901234567890\n', 1, 'too long']],
  'web-page': [['json', '<!DOCTYPE html>\n<html>', 1, 'HTML']],
  'word-for-null': [['yaml', 'port: None\n', 1, 'leave the option out']],
  'word-for-switch': [['yaml', 'debug: n\n', 1, 'only true and false', {sure: 'debug: false\n'}]],
  'words-for-list': [
    ['json', '{"include": "a b"}', 1, 'If it is one value', {guess: '{"include": ["a b"]}'}],
    ['yaml', 'include: a/<%= dir %>\n', 1, 'single value'],
  ],
  'wrapped-text-not-indented': [
    ['yaml', 'name: one\ntwo\nthree\nport: 1\n', 2, 'go on with the text'],
    ['yaml', 'name: a shop that\nsells things.\nport: 1\n', 2, 'go on with the text'],
  ],
  'wrong-indent': [
    ['yaml', ' name: a\nport: 1\n', 1, 'left margin', {sure: 'name: a\nport: 1\n'}],
    ['yaml', 'db: localhost\n  port: 1\n', 2, 'indented 2 spaces more'],
    ['yaml', 'db:\n  host: a\n port: 1\n', 3, '0 or 2 spaces'],
    [
      'yaml',
      '---\ndb:\n   host: a\n  port: 1\n  # note\nname: a\n',
      4,
      'spaces',
      {guess: '---\ndb:\n   host: a\n   port: 1\n  # note\nname: a\n'},
    ],
    ['yaml', 'include:\n  - a\n - b\n', 3, 'by 2 spaces', {guess: 'include:\n  - a\n  - b\n'}],
    [
      'yaml',
      'jobs:\n  - run: a\n  when: b\n',
      3,
      'by 4 spaces',
      {sure: 'jobs:\n  - run: a\n    when: b\n'},
    ],
    ['yaml', 'include:\n- linux\n  args: 1\n', 3, 'needs a name with a colon'],
  ],
  'yaml-doubled-quote': [
    ['yaml', 'include:\n- "C#""\n', 2, 'typed twice', {guess: 'include:\n- "C#"\n'}],
  ],
  'yaml-foreign-comment': [
    ['yaml', '// note\nport: 1\n', 1, 'starts with #', {guess: '# note\nport: 1\n'}],
  ],
  'yaml-list-without-brackets': [
    ['yaml', 'include: "a", "b"\n', 1, 'square brackets', {sure: 'include: ["a", "b"]\n'}],
  ],
  'yaml-missing-colon': [
    ['yaml', 'name shop\nport: 1\n', 1, 'A colon is missing', {sure: 'name: shop\nport: 1\n'}],
    ['yaml', 'db\n  host: a\n', 1, 'A colon is missing', {sure: 'db:\n  host: a\n'}],
    [
      'yaml',
      'jobs:\n  - run a\n    when: b\n',
      2,
      'A colon is missing',
      {sure: 'jobs:\n  - run: a\n    when: b\n'},
    ],
    ['yaml', 'port: 1\nour settings\nname: a\n', 2, 'A colon is missing'],
  ],
  'yaml-missing-comma': [
    ['yaml', 'include: ["a" "b"]\n', 1, 'A comma is missing', {sure: 'include: ["a", "b"]\n'}],
  ],
  'yaml-mixed-quotes': [
    ['yaml', 'name: "a\'\nport: 1\n', 1, 'not of one kind', {sure: 'name: "a"\nport: 1\n'}],
    ['yaml', 'name: "a`\n', 1, 'not of one kind', {sure: 'name: "a"\n'}],
  ],
  'yaml-quote-in-text': [
    ['yaml', 'name: "a"b"\n', 1, 'inside a text', {guess: 'name: "a\\"b"\n'}],
    ['yaml', "name: 'it's'\n", 1, 'inside a text', {guess: "name: 'it''s'\n"}],
    ['yaml', 'name: "a "b" c"\n', 1, 'backslash before it', {guess: 'name: "a \\"b\\" c"\n'}],
  ],
  'yaml-surplus-closer': [
    ['yaml', 'jobs: [a, run: b, c]]\n', 1, 'closes nothing'],
    ['yaml', 'include: [a]]\n', 1, 'closes nothing', {sure: 'include: [a]\n'}],
  ],
  'yaml-unclosed-bracket': [
    ['yaml', 'include: [a, b\nport: 1\n', 1, 'has no ]', {sure: 'include: [a, b]\nport: 1\n'}],
    ['yaml', 'db: {host: a)\nport: 1\n', 1, 'has no }', {sure: 'db: {host: a}\nport: 1\n'}],
  ],
};

/** Cases that get the words of the parser or the reader, and no entry of a table. */
export const WITHOUT_ID = [
  ['yaml', 'jobs:\n  - run: a\n    when: b\n    when: c\n', 4, 'Duplicate key'],
  ['yaml', '{port: 1, // note\n name: a}', 1, 'neither JSON nor YAML'],
];
