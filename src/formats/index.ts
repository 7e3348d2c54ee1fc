import {LIMITS} from '../support/limits';
import type {SourceNode} from '../support/source';
import {parseCode} from './code';
import {Fault, isStackOverflow, tooDeep} from './fault';
import {parseJson} from './json';
import {parseJson5} from './json5';
import {parseToml} from './toml';
import {parseYaml} from './yaml';

/**
 * Text in, positions out: `undefined` for a file with nothing in it, a `Fault` for one that won't
 * parse.
 */
export interface Format {
  parse: (text: string) => SourceNode | undefined;
  /** Its config comes from running it, and the parser gives only positions. */
  isCode?: boolean;
}

const JSONC: Format = {parse: parseJson};
const YAML: Format = {parse: parseYaml};
const JAVASCRIPT: Format = {parse: text => parseCode(text, false), isCode: true};
const TYPESCRIPT: Format = {parse: text => parseCode(text, true), isCode: true};

/** YAML would make some sense of broken JSON, and so misread it. What starts like JSON must be JSON. */
const RC: Format = {
  parse: text => (/^\s*(?:\/[/*]|\{\s*["/])/.test(text) ? JSONC : YAML).parse(text),
};

const FORMATS = new Map<string, Format>([
  ['json', JSONC],
  ['jsonc', JSONC],
  ['json5', {parse: parseJson5}],
  ['yaml', YAML],
  ['yml', YAML],
  ['toml', {parse: parseToml}],
  ['js', JAVASCRIPT],
  ['cjs', JAVASCRIPT],
  ['mjs', JAVASCRIPT],
  ['ts', TYPESCRIPT],
  ['cts', TYPESCRIPT],
  ['mts', TYPESCRIPT],
]);

export function formatOf(file: string): Format {
  const [name, ...extensions] = file
    .replace(/^.*[\\/]/s, '')
    .toLowerCase()
    .replace(/^\./, '')
    .split('.') as [string, ...Array<string>];
  // `app.json.example` is JSON, but only a real extension makes a file code to run.
  const data = extensions
    .map(extension => FORMATS.get(extension))
    .findLast(format => format && !format.isCode);
  const format =
    FORMATS.get(extensions.at(-1) ?? '') ??
    data ??
    (extensions.length === 0 || name.endsWith('rc') ? RC : undefined);
  if (format) return format;
  const known = [...FORMATS.keys()].map(extension => `.${extension}`).join(', ');
  throw new Fault(
    'unreadable',
    `Its extension names no format that can be read. Use one of ${known}, or none.`,
  );
}

/** A parser takes about a kilobyte per value, so a small, dense file can cost more than a large one. */
function assertNotTooDense(text: string): void {
  const pieces = /[,;\n[{][\s,]*|[-?:"'\]}] |[.(*&!]/g;
  for (let count = 0; pieces.test(text); count++) {
    if (count < LIMITS.filePieces) continue;
    const limit = LIMITS.filePieces.toLocaleString('en-US');
    throw new Fault(
      'limit',
      `It has more than the limit of ${limit} line breaks and punctuation marks for a config file.`,
    );
  }
}

export function parseText(format: Format, text: string): SourceNode | undefined {
  assertNotTooDense(text);
  try {
    return format.parse(text);
  } catch (thrown) {
    throw isStackOverflow(thrown) ? tooDeep() : thrown;
  }
}
