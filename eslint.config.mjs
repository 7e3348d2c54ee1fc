import path from 'node:path';
import {fileURLToPath} from 'node:url';
import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

const SOURCE = fileURLToPath(new URL('src', import.meta.url));

/** A folder of src/ may import only from those before it. docs/architecture.md says what each is for. */
const FOLDERS = ['core', 'syntax', 'files', 'layers', 'schema', 'fix', 'command'];
/** The other folders import from core/ only through these: core/index.ts, core/shape/index.ts and so on. */
const WAYS_IN = ['', 'flags', 'issues', 'print', 'secrets', 'shape', 'suggest', 'support', 'walk'];
const NEED_NODE = ['files', 'fix', 'command'];

const LONGEST_UNNAMED = 30;
/** The value of a constant, or a part of a named table or of a named pattern. */
const NAMED = [
  'VariableDeclarator > Literal',
  'VariableDeclarator > ObjectExpression > Property > Literal',
  'VariableDeclarator > ArrayExpression > ArrayExpression > Literal',
  'VariableDeclarator > CallExpression[callee.name="anyOf"] > Literal',
].join(', ');

/** The name in an import, a re-export or a `require`. */
const IMPORTED = [
  ':matches(ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration) > Literal',
  'CallExpression[callee.name="require"] > Literal',
].join(', ');

/** It resolves each path, since a pattern could not tell core/flags from layers/flags. */
const oneWay = {
  create(context) {
    const file = context.filename;
    const partsOf = name => path.relative(SOURCE, name).split(path.sep);
    const [folder, inner] = partsOf(file);
    function refusalOf(name) {
      if (name.startsWith('node:'))
        return !NEED_NODE.includes(folder) && 'This folder runs in a browser too.';
      if (!name.startsWith('.')) return false;
      const target = partsOf(path.resolve(path.dirname(file), name));
      // The declarations that we ship take their types from here, and so reach none of the core's insides.
      if (target.join('/') === 'index' && folder !== 'core') return false;
      if (!FOLDERS.slice(0, FOLDERS.indexOf(folder) + 1).includes(target[0]))
        return 'Imports between folders run one way.';
      const isWayIn = target[0] === 'core' && WAYS_IN.includes(target.slice(1).join('/'));
      if (folder !== 'core')
        return target[0] === 'core' && !isWayIn && 'Use one of the ways into core/.';
      if (isWayIn) return 'Inside core/, import the module itself.';
      const readsMarkers = ['example', 'shape', 'markers', 'jest-compat'].includes(inner);
      return (
        target.join('/') === 'core/example/marker' && !readsMarkers && 'Read a Shape, not a marker.'
      );
    }
    return {
      [IMPORTED](node) {
        const message = refusalOf(node.value);
        if (message) context.report({node, message});
      },
    };
  },
};

const inFolders = {
  files: FOLDERS.map(folder => `src/${folder}/**`),
  plugins: {layout: {rules: {'one-way': oneWay}}},
  rules: {
    'layout/one-way': 'error',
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
      {selector: '[accessibility="private"]', message: 'Use a # member.'},
    ],
  },
};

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
  inFolders,
);
