import {isShown, MASK, maskedWords, type Secrecy, Secrets} from '../../core/secrets';
import {attempt, isGroup, isObject, type Key, quoted} from '../../core/support';
import type {Content} from '../../syntax/formats/format';
import {isSameData} from '../../syntax/text/data';
import {Fault, noOptions, tooManyAliases} from '../../syntax/text/fault';
import {TAGGED_VALUE} from '../../syntax/text/file-facts';
import {FILE_LIMITS} from '../../syntax/text/limits';
import {CONFLICT_MARKER} from '../../syntax/text/lines';
import {holdsVariables} from '../../syntax/text/notation';
import {readData} from '../../syntax/text/parse';
import type {Range} from '../../syntax/text/ranges';
import {type GroupNode, slotsIn, type SourceNode} from '../../syntax/text/tree';
import {Joiner} from './also';
import {isPlaceholder, Marking, TO_FILL_IN} from './marking';
import {type Outline, outlineOf} from './outline';
import {withMapsFound} from './pools';

// An example file as an example. The playground runs this too, so it needs no Node.

/** `<name>`, `${NAME}` or `{{ name }}`, as all of a value with no quotes. */
const BARE_PLACEHOLDER =
  /(?<=[:=-] {1,20})(?:<[\w -]+>|\$\{[\w:-]+\}|\{\{[\w .-]+\}\})(?=,? *(?:$|#|\/\/))/gm;

export interface ExampleFile {
  outline: Outline;
  isEnv: boolean;
}

/** @param files The example, and then any that only add to it. */
export function exampleOf(files: Array<ExampleFile>, complete: boolean): unknown {
  const [{outline, isEnv}, ...others] = files as [ExampleFile];
  const joiner = new Joiner({isEnv});
  const whole = (others as Array<ExampleFile>).reduce(
    (joined, other) => joiner.groups(joined, other.outline),
    withMapsFound(outline),
  );
  return new Marking(isEnv, complete).group(whole, 'top');
}

/** Throws a `Fault` for a text that gives no data. */
export function outlineOfFile({format, text: typed}: Content): ExampleFile {
  // Most formats refuse a bare placeholder, and a line that is commented out is not parsed by itself.
  const quotedOnes = holdsVariables(format) ? typed : typed.replace(BARE_PLACEHOLDER, quoted);
  // Quoting must not reach into a long string of a file that parses as it is.
  const dataIn = (one: string): unknown => attempt(() => readData(format, one, []).data ?? null);
  const own = quotedOnes === typed ? undefined : dataIn(typed);
  const text = own === undefined || isSameData(own, dataIn(quotedOnes)) ? quotedOnes : typed;
  const {root, data} = attempt(() => readData(format, text, [])) ?? readData(format, typed, []);
  if (data != null && !isGroup(data)) throw noOptions();
  if (root) assertFewAliases(root);
  if (holdsVariables(format)) assertWholeVariables(text, root as GroupNode);
  const outline = outlineOf(format, text, root);
  maskSecrets(outline, new Secrets().root);
  return {outline, isEnv: holdsVariables(format)};
}

/** `DB_HOST`, or `DB_HOST localhost`. A sentence that lacks its `#` hides no variable. */
const VARIABLE_WITHOUT_EQUALS = /^(?:export +)?[A-Z][A-Z\d_]+(?:$|[ :]+\S*$)/;
const VARIABLE_ON_NEXT_LINE = /\n(?:export +)?[A-Z][A-Z\d_]*=(?!=*$)/m;

/** The parser of a .env file refuses nothing. It would lose variables here, and the config would get the blame. */
function assertWholeVariables(text: string, {entries, unplaced = []}: GroupNode): void {
  const typed = ({start, end}: Range): string => text.slice(start, end).trimEnd();
  for (const line of unplaced) {
    if (CONFLICT_MARKER.test(typed(line)))
      throw new Fault('syntax', 'It has an unresolved merge conflict.', line.start);
    if (VARIABLE_WITHOUT_EQUALS.test(typed(line)))
      throw new Fault(
        'unsupported',
        'This line has no =. Write NAME=value, or start a comment with #.',
        line.start,
      );
  }
  const open = entries.find(({node}) => VARIABLE_ON_NEXT_LINE.test(`${typed(node)}.`));
  if (open) {
    const message =
      'This quote is not closed on its line, so it takes in the variables below. Close it.';
    throw new Fault('unsupported', message, open.node.start);
  }
}

function assertFewAliases(root: SourceNode): void {
  const seen = new Set<SourceNode>();
  const nodes = [root];
  let repeats = 0;
  for (const node of nodes) {
    if (seen.has(node) && ++repeats > FILE_LIMITS.aliasedExamples)
      throw tooManyAliases(node.start, FILE_LIMITS.aliasedExamples);
    seen.add(node);
    for (const inner of slotsIn(node)) nodes.push(inner.node);
  }
}

/** A number with its unit, a word for on and off, or nothing. Such a text tells its option's type. */
const TELLS_TYPE = /^(?:[\d.]{1,5} ?[a-z%]{0,7}|true|false|null|yes|no|on|off)?$/i;

/** People leave real secrets in example files. Only a value's type is needed, so the example never holds them. */
function maskSecrets(outline: Outline, secrecy: Secrecy, seen = new Set<unknown>()): void {
  const {value, options, elements, description} = outline;
  const isHidden = !isObject(value) && !isShown(value, secrecy) && !TELLS_TYPE.test(String(value));
  // Of a value with a tag nothing is known.
  if (typeof value === 'string' && !outline.isQuoted && TAGGED_VALUE.test(value))
    outline.value = null;
  else if (isHidden && !isPlaceholder(value) && !TO_FILL_IN.test(String(value)))
    outline.value = typeof value === 'string' ? MASK : '<secret>';
  if (description) outline.description = maskedWords(description);
  // Aliases share their insides.
  if (seen.has(options)) return;
  seen.add(options);
  const valueAt = (key: Key): unknown => (options.get(String(key)) ?? elements[Number(key)])?.value;
  for (const [key, inner] of [...options, ...elements.entries()])
    maskSecrets(inner, secrecy.inside(key, valueAt), seen);
}
