import {IN_QUOTES} from '../core/flags';
import {type Settings, takesTypeOf, witnessesOf} from '../core/shape';
import {fileMarkOf} from '../syntax/text/file-facts';
import type {Oddity} from '../syntax/text/source';
import {FROM_SCRIPT, KEPT_COMMENT, OBJECT_AS_TEXT} from '../syntax/text/unfilled';
import type {Settable} from './settable';

// What the text of a variable or a flag has in it that will be part of the value, and was hardly meant to be.
// Each only warns, also under `strict`. notes.ts has their words.

/** In a .env file, where people expect it to work: `${HOST}` or `$HOST`. A `$` before lower case is more likely part of a password. */
const REFERENCE = /\$\{|(?<!\\)\$[A-Z_][A-Z\d_]+\b/;

/** `${HOST}` anywhere, or `${host}` as all of it. Any other `$` may be part of a password or a template. */
const UNEXPANDED = /\$\{[A-Z_][A-Z\d_]*[:}-]|^\$\{\w+\}$/;

/** The first that fits is told. Those with `isOfScripts` are for text that no one typed as it is. */
const ODDITIES: Array<{oddity: Oddity; pattern: RegExp; isOfScripts?: boolean}> = [
  {oddity: 'unexpanded', pattern: UNEXPANDED, isOfScripts: true},
  {oddity: 'unfilledByScript', pattern: FROM_SCRIPT, isOfScripts: true},
  {oddity: 'objectAsText', pattern: OBJECT_AS_TEXT, isOfScripts: true},
  {oddity: 'comment', pattern: KEPT_COMMENT, isOfScripts: true},
  {oddity: 'quoted', pattern: new RegExp(`${IN_QUOTES.source.slice(0, -1)}\\s*$`)},
  {oddity: 'carriageReturn', pattern: /\r$/},
  {oddity: 'lastSpace', pattern: /[ \t]$/},
];

export function oddityOf(
  text: string,
  value: unknown,
  {shapes}: Settable,
  {root}: Settings,
  from: 'file' | 'process' | 'flag',
): Oddity | undefined {
  // A value of another type gets an error, which says this.
  if (!shapes.some(shape => takesTypeOf(shape, value))) return undefined;
  if (from === 'file' && REFERENCE.test(text)) return 'unexpanded';
  if (typeof value !== 'string' && !Array.isArray(value)) return undefined;
  if (from === 'flag') return IN_QUOTES.test(text) ? 'quoted' : undefined;
  const samples = shapes.flatMap(witnessesOf).filter(sample => typeof sample === 'string');
  return ODDITIES.find(({pattern, isOfScripts}) => {
    if (!pattern.test(text)) return false;
    if (!isOfScripts) return typeof value === 'string' || IN_QUOTES.test(text.trimEnd());
    // An example file's program may have a meaning for `null`, as Laravel has. So has one whose example is like this.
    return !(fileMarkOf(root) && text === 'null') && !samples.some(sample => pattern.test(sample));
  })?.oddity;
}
