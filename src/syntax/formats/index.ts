import {unreadable} from '../text/fault';
import {JAVASCRIPT, TYPESCRIPT} from './code';
import {ENV} from './env';
import type {Format} from './format';
import {JSON5, JSONC} from './json';
import {TOML} from './toml';
import {YAML} from './yaml';

const BY_EXTENSION = new Map<string, Format>([
  ['json', JSONC],
  ['jsonc', JSONC],
  ['json5', JSON5],
  ['yaml', YAML],
  ['yml', YAML],
  ['toml', TOML],
  ['js', JAVASCRIPT],
  ['cjs', JAVASCRIPT],
  ['mjs', JAVASCRIPT],
  ['ts', TYPESCRIPT],
  ['cts', TYPESCRIPT],
  ['mts', TYPESCRIPT],
]);

/** The first dot of a name, and the end of `app.yaml-example`. */
const TRIMMINGS = /^\.|(?<=\.\w+)[-_](?:example|sample|dist|template)$/g;
/** `.env`, `app.env.dist`, `.env-prod` or `env.example` */
const ENV_FILE = /\.env(?:\.|$)|^\.env-|^env\.(?:example|sample|dist|template)$/;

/** YAML would make some sense of broken JSON, and so misread it. What starts like JSON must be JSON. */
function formatOfRc(text: string): Format {
  return /^\s*(?:\/[/*]|\{\s*["/])/.test(text) ? JSONC : YAML;
}

export function formatOf(file: string, text: string): Format {
  const base = file.replace(/^.*[\\/]/s, '').toLowerCase();
  const [name = '', ...extensions] = base.replace(TRIMMINGS, '').split('.');
  const formats = extensions.map(extension => BY_EXTENSION.get(extension));
  const format =
    formats.at(-1) ??
    // `app.json.example` is JSON, but only a real extension makes a file code to run.
    formats.findLast(one => one && !one.isCode) ??
    (ENV_FILE.test(base) ? ENV : undefined) ??
    (extensions.length === 0 || name.endsWith('rc') ? formatOfRc(text) : undefined);
  if (format) return format;
  const known = [...BY_EXTENSION.keys()].map(extension => `.${extension}`).join(', ');
  throw unreadable(
    `Its extension names no format that can be read. Use one of ${known}, .env, or none.`,
  );
}
