import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** A folder of src/ may import only from those before it. docs/architecture.md says what each is for. */
const FOLDERS = `support example shape suggest walk flags text mistakes formats secrets issues print
  jest calls example-file files guides schema layers fix command`.split(/\s+/);
const NEED_NODE = ['files', 'layers', 'fix', 'command'];

const LONGEST_UNNAMED = 30;
/** The value of a constant, or a part of a named table. */
const NAMED = [
  'VariableDeclarator > Literal',
  'VariableDeclarator > ObjectExpression > Property > Literal',
  'VariableDeclarator > ArrayExpression > ArrayExpression > Literal',
].join(', ');

const oneWay = FOLDERS.map((folder, index) => {
  const refused = [
    {
      regex: `^(\\.\\./)+(${[...FOLDERS.slice(index + 1), 'index'].join('|')})(/|$)|^\\.\\./?$`,
      message: 'Imports between folders run one way.',
    },
    !NEED_NODE.includes(folder) && {regex: '^node:', message: 'This folder runs in a browser too.'},
    !['example', 'shape'].includes(folder) && {
      regex: '/example/marker$',
      message: 'Read a Shape, not a marker.',
    },
  ];

  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', {patterns: refused.filter(Boolean)}],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'TSImportType, ImportExpression[source.value]',
          message: 'Import it at the top, where its direction is checked.',
        },
        {
          selector: `Literal[regex.pattern=/^.{${LONGEST_UNNAMED + 1}}/]:not(${NAMED})`,
          message: 'Give a long regular expression a name.',
        },
      ],
    },
  };
});

export default typescript.config(
  {ignores: ['**/dist', 'coverage']},
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: {globals: {...globals.node, ...globals.jest}},
    rules: {
      eqeqeq: ['error', 'always', {null: 'ignore'}],
      'no-eval': 'error',
      'no-new-func': 'error',
      // require() is how code is kept from loading until there is something to say.
      '@typescript-eslint/no-require-imports': 'off',
    },
  },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', {allowExpressions: true}],
      'max-lines-per-function': ['error', {max: 60}],
    },
  },
  oneWay,
);
