import type * as Yaml from 'js-yaml';
import {LIMITS} from '../../../core/support';
import {applyEdits} from '../../text/edits';
import {Fault, tooDeep} from '../../text/fault';
import {FILE_LIMITS} from '../../text/limits';
import {BLOCK_HEADER, edit, lineAbove, lineAt, withoutComment} from '../../text/lines';

// People leave control characters in values, tabs between brackets, and a closing bracket below its
// key. The parser refuses those, so it is shown a text of the same length without them. Its events
// hold only offsets, and the values come from the real text.

// eslint-disable-next-line no-control-regex -- they are what it looks for
const UNPRINTABLE = /[\0-\x08\v\f\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]/g;
/** A `]` or `}` that starts its line. */
const LEADING_CLOSER = /^[ \t]*[\]}]/gm;

/** The parser's reason for a line between brackets that is not indented. */
const NOT_INDENTED = 'deficient indentation';

type Stumble = Yaml.YAMLException & {mark: {position: number}};

export function eventsOf(yaml: typeof Yaml, text: string): Array<Yaml.Event> {
  const parse = (shown: string): Array<Yaml.Event> | Stumble => {
    try {
      // The parser counts a level for a scalar too. `dataOf` holds the file to the exact limit.
      return yaml.parseEvents(shown, {maxDepth: LIMITS.depth + 10});
    } catch (thrown) {
      if (!(thrown as Stumble).mark) throw thrown;
      return thrown as Stumble;
    }
  };
  const printable = text.replace(UNPRINTABLE, 'x');
  let parsed = parse(printable);
  if (!Array.isArray(parsed) && parsed.reason === NOT_INDENTED) {
    const spaced = printable.replace(/\S.*/g, line => line.replaceAll('\t', ' '));
    parsed = withClosersJoined(spaced, parse);
  }
  if (Array.isArray(parsed)) return parsed;
  const {reason, mark} = parsed;
  if (reason.includes('maxDepth')) throw tooDeep(mark.position);
  // What the parser quotes of the text may be a secret.
  const words = reason.replace(/(?:: | ").*/s, '');
  throw new Fault('syntax', `${words.charAt(0).toUpperCase()}${words.slice(1)}.`, mark.position);
}

/**
 * Parses with each closing bracket put on the line of what comes before it. One parse for each would
 * take too long, so it starts with all likely ones, and the parser corrects that choice: a bracket
 * that turns out to be part of a text is put back, and one that it stumbles on is added.
 */
function withClosersJoined(
  text: string,
  parse: (shown: string) => Array<Yaml.Event> | Stumble,
): Array<Yaml.Event> | Stumble {
  const gaps = new Map<number, number>();
  for (const {0: lead, index} of text.matchAll(LEADING_CLOSER))
    gaps.set(index + lead.length - 1, endOfCodeAbove(text, index));
  const followsHeader = (end: number): boolean =>
    BLOCK_HEADER.test(text.slice(Math.max(end - 20, 0), end));
  const joined = new Map([...gaps].filter(([, end]) => !followsHeader(end)));

  for (let work = 0; ; work += text.length) {
    const blanks = Array.from(joined, ([closer, end]) =>
      edit(end, closer, ' '.repeat(closer - end)),
    );
    const parsed = parse(applyEdits(text, blanks));
    if (Array.isArray(parsed)) {
      const inText = insideScalars(parsed, [...joined.keys()]);
      if (inText.length === 0) return parsed;
      for (const closer of inText) for (const some of [joined, gaps]) some.delete(closer);
    } else {
      const {position} = parsed.mark;
      const end = gaps.get(position);
      const isNew = parsed.reason === NOT_INDENTED && end !== undefined && !joined.has(position);
      if (!isNew || work > FILE_LIMITS.repairWork) return parsed;
      joined.set(position, end);
    }
  }
}

/** Where the last thing ends that is above a line, and is no comment. */
function endOfCodeAbove(text: string, offset: number): number {
  for (let line = lineAbove(text, lineAt(text, offset)); line; line = lineAbove(text, line)) {
    const code = withoutComment(line.text).trimEnd();
    if (code !== '') return line.start + code.length;
  }
  return offset;
}

/** Those of the offsets that lie in a scalar. The events are in the order of the text. */
function insideScalars(events: Array<Yaml.Event>, offsets: Array<number>): Array<number> {
  const scalars = events.filter(event => 'valueEnd' in event);
  let index = 0;
  return offsets
    .sort((a, b) => a - b)
    .filter(offset => {
      while (Number(scalars[index]?.valueEnd) <= offset) index++;
      return Number(scalars[index]?.valueStart) <= offset;
    });
}
