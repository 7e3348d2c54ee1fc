import {hasOwn} from '../../../core/support';
import {MISREAD_VALUES} from '../../mistakes/misread';
import {
  firstMistake,
  type Match,
  type Refusal,
  type Scene,
  type Suspect,
  suspectsIn,
  type Table,
  write,
} from '../../mistakes/mistake';
import {ODD_NAMES} from '../../mistakes/names';
import {pasted} from '../../mistakes/pasted';
import {ALL_IN_BRACKETS, situationOf} from '../../mistakes/punctuation';
import {unexplained} from '../../mistakes/search';
import {replaceStart, type Situation, tokensOf} from '../../mistakes/situation';
import {QUOTE_IF_TEXT} from '../../mistakes/strings';
import {WRONG_TYPES} from '../../mistakes/wrong-lists';
import type {Explanation} from '../../text/explanation';
import {edit, editsOf, lineAt} from '../../text/lines';
import {looseTokensInBrackets} from '../../text/loose-tokens';
import type {Editing} from '../format';

// What a config needs in order to be a module, and what the engine's words mean for someone who only wanted to write one.

const COMMENT_OR_DIRECTIVE = /\/\*[^]*?\*\/|(?<!:)\/\/.*|^#!.*|(["'])use strict\1;?/g;
/** `module.export =` or `exports =` */
const SLIPPED_EXPORT = /\b(?<=^[ \t]*)(?:module\.(?!exports\b)[eE]x\w*|exports)(?=\s*=\s*[^=])/m;
const OBJECT_IN_VARIABLE = /^(?:const|let|var) .*= *(?:\w+\()?\{/m;
/** `module.exports` or `export default`, but not `export {}`. */
const ANY_EXPORT = /\bexports\b|\bexport\s(?!\s*\{\s*\})/;
const NOTHING = 'This file exports nothing, so none of its options count';

/** `code` is the text with its comments blanked out. */
const MISSING_EXPORTS: Table<{text: string; code: string}> = [
  {
    id: 'slipped-export',
    safety: 'sure',
    severity: 'senseless',
    cause: NOTHING,
    advice: 'Write module.exports',
    lead: 'Write',
    find({code}) {
      const slip = /\bmodule\.exports\b/.test(code) ? null : SLIPPED_EXPORT.exec(code);
      return slip && {edits: [edit(slip.index, slip.index + slip[0].length, 'module.exports')]};
    },
  },
  {
    id: 'no-export',
    safety: 'none',
    severity: 'senseless',
    cause: NOTHING,
    advice: 'Export the config, with export default or module.exports',
    find: ({text, code}) =>
      /\S/.test(code) &&
      !ANY_EXPORT.test(code) && {
        range: lineAt(text, OBJECT_IN_VARIABLE.exec(code)?.index ?? code.search(/\S/)),
      },
  },
];

/** For code that ran, gave an empty config, and has no export that the parser can see. */
export function missingExport({text}: Scene): Explanation | undefined {
  const code = text.replace(COMMENT_OR_DIRECTIVE, comment => ' '.repeat(comment.length));
  return firstMistake(MISSING_EXPORTS, {text, code});
}

/** What stands between `export` and `{`, if it is not just `default`. */
const AFTER_EXPORT = /(?<=^\s*export)(?: +(?:default *[=:]|de?f\w+))? *=? *(?=\{)/g;

const BAD_EXPORTS: Table<Situation> = [
  {
    id: 'export-without-default',
    safety: 'guess',
    cause: 'A config is exported by the words "export default"',
    ...write(),
    find({text, token, before}) {
      const {line} = before.findLast(one => one.text === 'export') ?? token;
      return {edits: editsOf(text, line, AFTER_EXPORT, ' default ')};
    },
  },
  {
    id: 'json-for-javascript',
    safety: 'none',
    cause: 'This is JSON, but the file is run as JavaScript',
    advice:
      'Put export default or module.exports = before it, or give the file the extension .json',
    find: ({before: [first]}) => first?.text === '{' && {range: first},
  },
];

/** The engine has no codes, so its words are all that there is to go by. */
const NOT_DEFINED = /(?<![\w$])([\w$]{1,200}) is not defined/;
const MODULE_SYNTAX = /Unexpected token '(export)'|Cannot use '?(import)/;

/** What an ES module has in place of each name of CommonJS. */
const IN_MODULES: Partial<Record<string, string>> = {
  module: 'export default',
  exports: 'export default',
  require: 'import',
  __dirname: 'import.meta.url',
  __filename: 'import.meta.url',
};

function undefinedName({fault}: Refusal): string {
  return NOT_DEFINED.exec(fault.message)?.[1] ?? '';
}

/** The first place of a word after a lead, or else where the engine stopped. */
function placeOf({text, offset}: Refusal, lead: string, word: string): Match {
  const found = text.search(new RegExp(`(?=\\b${word}\\b)(?<=^${lead})`, 'm'));
  const [start, length] = found < 0 ? [offset, 1] : [found, word.length];
  return {range: {start, end: start + length}, detail: word};
}

const SLIPPED_MODULE = /^(?:modules|Module|modul|moduel)$/;

function meantWord(name: string): string | undefined {
  if (/^(?:true|false|null)$/i.test(name)) return name.toLowerCase();
  if (name === 'None') return 'null';
  return SLIPPED_MODULE.test(name) ? 'module' : undefined;
}

const FAILED_RUNS: Table<Refusal> = [
  {
    id: 'commonjs-in-module',
    safety: 'none',
    cause: (_, name) =>
      `Node runs this file as an ES module, which has no ${name === 'module' ? 'module.exports' : name}`,
    advice: (_, name) => `Use ${IN_MODULES[name]}, or give the file the extension .cjs`,
    find: scene =>
      hasOwn(IN_MODULES, undefinedName(scene)) && placeOf(scene, '[^/\\n]*', undefinedName(scene)),
  },
  {
    id: 'module-in-commonjs',
    safety: 'none',
    cause: (_, keyword) => `Node runs this file as CommonJS, which has no ${keyword}`,
    advice: (_, keyword) =>
      `Use ${keyword === 'export' ? 'module.exports' : 'require()'}, or give the file the extension .mjs`,
    find(scene) {
      const match = MODULE_SYNTAX.exec(scene.fault.message);
      return match && placeOf(scene, '[ \\t]*', match.slice(1).join(''));
    },
  },
  {
    id: 'foreign-word-in-code',
    safety: 'sure',
    cause: (_, meant) => `JavaScript spells it ${meant}`,
    advice: (_, meant) => `Write ${meant}`,
    lead: 'Write',
    find(scene) {
      const detail = meantWord(undefinedName(scene));
      // Node stops at the first, and a fix never runs its own text to find the others.
      const edits = [...(detail ? tokensOf(scene.format, scene.text) : [])].flatMap(token => {
        const word = token.text.replace(/\.exports$/, '');
        const right = meantWord(word);
        return right && right !== word ? replaceStart(token, word.length, right) : [];
      });
      return {edits, detail};
    },
  },
  {
    id: 'bare-text-in-code',
    safety: 'none',
    cause: ({fault}) => unexplained(fault).cause,
    advice: QUOTE_IF_TEXT,
    find(scene) {
      const {text, fault, offset} = scene;
      const name = undefinedName(scene).replaceAll('$', '\\$');
      const isValue =
        name !== '' && new RegExp(`[:[,]\\s*${name}\\b(?!\\()`).test(lineAt(text, offset).text);
      return isValue && fault.offset !== undefined && {range: {start: offset, end: offset + 1}};
    },
  },
];

function refusals(scene: Refusal): Iterable<Suspect> {
  return scene.fault.code === 'repeated'
    ? []
    : suspectsIn([...BAD_EXPORTS, ...ALL_IN_BRACKETS], situationOf(scene));
}

export const CODE_EDITING: Editing = {
  refusals: [pasted, refusals],
  failedRuns: FAILED_RUNS,
  wrongTypes: WRONG_TYPES,
  misreadings: MISREAD_VALUES,
  names: ODD_NAMES,
  looseTokens: looseTokensInBrackets,
};
