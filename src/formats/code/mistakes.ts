import {type Suspect, suspect} from '../../mistakes/search';
import {type Situation, tokensOf} from '../../mistakes/situation';
import type {Explanation, Range} from '../../support/source';
import {edit, editsOf, lineAt} from '../../text/lines';

const NOTHING = 'This file exports nothing, so none of its options count';

/** For code that ran, gave an empty config, and has no export that the parser can see. */
export function missingExport(text: string): Explanation | undefined {
  const code = text.replace(/\/\*[^]*?\*\/|(?<!:)\/\/.*|^#!.*|(["'])use strict\1;?/g, comment =>
    ' '.repeat(comment.length),
  );
  const start = code.search(/\S/);
  const slip = /(?<=^[ \t]*)(?:module\.(?!exports\b)[eE]x\w*|exports)(?=\s*=\s*[^=])/m.exec(code);
  if (slip && !/\bmodule\.exports\b/.test(code)) {
    const mended = edit(slip.index, slip.index + slip[0].length, 'module.exports');
    return {cause: NOTHING, advice: 'Write module.exports', range: mended, edits: [mended]};
  }
  if (start < 0 || /\bexports\b|\bexport\s/.test(code)) return undefined;
  const object = /^(?:const|let|var) .*= *(?:\w+\()?\{/m.exec(code);
  return {
    cause: NOTHING,
    advice: 'Export the config, with export default or module.exports',
    range: lineAt(text, object?.index ?? start),
  };
}

/** An object that is not exported in a way that parses. */
export function* exportSuspects(text: string, {token, before}: Situation): Iterable<Suspect> {
  const line = lineAt(text, (before.findLast(one => one.text === 'export') ?? token).start);
  const edits = editsOf(
    text,
    line,
    /(?<=^\s*export)(?: +(?:default *[=:]|de?f\w+))? *=? *(?=\{)/g,
    ' default ',
  );
  if (edits.length > 0)
    yield suspect('A config is exported by the words "export default"', 'Write', edits);
  if (before[0]?.text === '{')
    yield {
      cause: 'This is JSON, but the file is run as JavaScript',
      advice:
        'Put export default or module.exports = before it, or give the file the extension .json',
      range: before[0],
    };
}

function meantWord(name: string): string | undefined {
  if (/^(?:true|false|null)$/i.test(name)) return name.toLowerCase();
  if (name === 'None') return 'null';
  return /^(?:modules|Module|modul|moduel)$/.test(name) ? 'module' : undefined;
}

/** What the engine's words mean for someone who only wanted to write a config. */
export function explainRun(
  text: string,
  offset: number | undefined,
  reason: string,
): Explanation | undefined {
  const place = (pattern: RegExp): Range => {
    const match = pattern.exec(text);
    const start = match?.index ?? offset ?? 0;
    return {start, end: start + (match?.[0].length ?? 1)};
  };
  const name = /\b([\w$]+) is not defined/.exec(reason)?.[1] ?? '';
  if (/^(?:module|exports|require|__dirname|__filename)$/.test(name)) {
    const instead =
      name === 'require' ? 'import' : name.startsWith('__') ? 'import.meta.url' : 'export default';
    return {
      cause: `Node runs this file as an ES module, which has no ${name === 'module' ? 'module.exports' : name}`,
      advice: `Use ${instead}, or give the file the extension .cjs`,
      range: place(new RegExp(`(?<=^[^/\\n]*)\\b${name}\\b`, 'm')),
    };
  }
  const keyword = /Unexpected token '(export)'|Cannot use '?(import)/
    .exec(reason)
    ?.slice(1)
    .join('');
  if (keyword) {
    return {
      cause: `Node runs this file as CommonJS, which has no ${keyword}`,
      advice: `Use ${keyword === 'export' ? 'module.exports' : 'require()'}, or give the file the extension .mjs`,
      range: place(new RegExp(`(?<=^[ \\t]*)${keyword}\\b`, 'm')),
    };
  }
  const meant = meantWord(name);
  if (meant) {
    // Node stops at the first, and a fix never runs its own text to find the others.
    const edits = [...tokensOf('JavaScript', text)].flatMap(({text: token, start}) => {
      const word = token.replace(/\.exports$/, '');
      const right = meantWord(word);
      return right && right !== word ? [edit(start, start + word.length, right)] : [];
    });
    if (edits[0])
      return {
        cause: `JavaScript spells it ${meant}`,
        advice: `Write ${meant}`,
        range: edits[0],
        edits,
      };
  }
  const isValue =
    name !== '' &&
    offset !== undefined &&
    new RegExp(`[:[,]\\s*${name.replaceAll('$', '\\$')}\\b(?!\\()`).test(lineAt(text, offset).text);
  return isValue
    ? {
        cause: reason.replace(/\.$/, ''),
        advice: 'If it is text, put it in quotes',
        range: {start: offset, end: offset + 1},
      }
    : undefined;
}
