import {LIMITS} from '../support/limits';
import type {Path} from '../support/objects';
import type {FormatName, SourceNode} from '../support/source';
import {dataOf, nodeAt} from '../text/data';
import {Fault, isStackOverflow, tooDeep} from '../text/fault';
import {parseCode} from './code/parse';
import {parseEnv} from './env/parse';
import {parseJson} from './json/parse';
import {parseJson5} from './json/parse-json5';
import {parseToml} from './toml/parse';
import {assertIsYaml, parseYaml} from './yaml/parse';

/**
 * Text in, positions out: `undefined` for a file with nothing in it, a `Fault` for one that won't
 * parse.
 */
export interface Format {
  name: FormatName;
  parse: (text: string) => SourceNode | undefined;
}

/** Its config comes from running it, and the parser gives only positions. */
export function isCode({name}: Format): boolean {
  return name === 'JavaScript';
}

const JSONC: Format = {name: 'JSON', parse: parseJson};
export const YAML: Format = {name: 'YAML', parse: parseYaml};
export const ENV: Format = {name: '.env', parse: parseEnv};
const JAVASCRIPT: Format = {
  name: 'JavaScript',
  parse: text => parseCode(text, false),
};
const TYPESCRIPT: Format = {name: 'JavaScript', parse: text => parseCode(text, true)};

const FORMATS = new Map<string, Format>([
  ['json', JSONC],
  ['jsonc', JSONC],
  ['json5', {name: 'JSON5', parse: parseJson5}],
  ['yaml', YAML],
  ['yml', YAML],
  ['toml', {name: 'TOML', parse: parseToml}],
  ['js', JAVASCRIPT],
  ['cjs', JAVASCRIPT],
  ['mjs', JAVASCRIPT],
  ['ts', TYPESCRIPT],
  ['cts', TYPESCRIPT],
  ['mts', TYPESCRIPT],
]);

/** YAML would make some sense of broken JSON, and so misread it. What starts like JSON must be JSON. */
function formatOfRc(text: string): Format {
  return /^\s*(?:\/[/*]|\{\s*["/])/.test(text) ? JSONC : YAML;
}

export function formatOf(file: string, text: string): Format {
  const base = file.replace(/^.*[\\/]/s, '').toLowerCase();
  const [name, ...extensions] = base
    .replace(/^\.|(?<=\.\w+)[-_](?:example|sample|dist|template)$/g, '')
    .split('.') as [string, ...Array<string>];
  // `app.json.example` is JSON, but only a real extension makes a file code to run.
  const data = extensions
    .map(extension => FORMATS.get(extension))
    .findLast(format => format && !isCode(format));
  const format =
    FORMATS.get(extensions.at(-1) ?? '') ??
    data ??
    (/\.env(?:\.|$)|^\.env-|^env\.(?:example|sample|dist|template)$/.test(base)
      ? ENV
      : undefined) ??
    (extensions.length === 0 || name.endsWith('rc') ? formatOfRc(text) : undefined);
  if (format) return format;
  const known = [...FORMATS.keys()].map(extension => `.${extension}`).join(', ');
  throw new Fault(
    'unreadable',
    `Its extension names no format that can be read. Use one of ${known}, .env, or none.`,
  );
}

/** A parser takes about a kilobyte per value, so a small, dense file can cost more than a large one. */
function countPieces(text: string): number {
  const pieces = /[,;\n[{][\s,]*|[-?:"'\]}] |[.(*&!]/g;
  let count = 0;
  while (count <= LIMITS.filePieces && pieces.test(text)) count++;
  return count;
}

/** What it takes to parse a text, in the unit of `LIMITS.repairWork`. */
export function parsingCost(text: string): number {
  return text.length + 20 * countPieces(text);
}

function assertNotTooDense(text: string): void {
  if (text.length > LIMITS.filePieces && countPieces(text) > LIMITS.filePieces) {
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

/** The tree of a whole file, and the data at a key path. Throws a `Fault` for a text that gives none. */
export function readData(
  format: Format,
  text: string,
  at: Path,
): {root: SourceNode | undefined; data: unknown} {
  const root = parseText(format, text);
  if (format.name === 'YAML' && root) assertIsYaml(text, root);
  const node = nodeAt(root, at);
  return {root, data: node && dataOf(node)};
}
