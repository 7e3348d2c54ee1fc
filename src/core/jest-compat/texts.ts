// jest-validate's own texts, which tools have in their snapshots. Only the classic layout has them.
import {printableOf} from '../issues/printable';
import {bold, indent, phrase, remark, safeText, type Span} from '../issues/text';
import {classicBody} from '../print/classic';
import type {Issue} from '../support/issue';
import type {Path} from '../support/objects';
import type {JestFacts, WrongType} from './facts';

export function factsOf(issue: Issue): JestFacts | undefined {
  return printableOf(issue).jest as JestFacts | undefined;
}

export const WORKERS =
  'maxWorkers has to be of type string or number\n\nmaxWorkers=50% or\nmaxWorkers=3';

/** The text of an issue in the classic layout. */
export function bodyOf(issue: Issue): Array<Span> {
  const facts = factsOf(issue);
  switch (facts?.kind) {
    case 'type':
      return wrongTypeBody(issue, facts);
    case 'unknown':
      return unknownBody(issue, facts.name, facts.value);
    case 'workers':
      return [indent(WORKERS)];
    default:
      return facts?.text === undefined ? classicBody(printableOf(issue)) : [facts.text];
  }
}

function unknownBody(issue: Issue, name: string, value: string | undefined): Array<Span> {
  const own = printableOf(issue);
  const shown = value === undefined ? [] : [' with value ', bold(value)];
  const sentence = phrase`Unknown option ${bold(name)}${shown} was found.`;
  // A hint that needs no further remark is one within the same group.
  const isTypo =
    own.remarks.length === 1 && (issue.suggestion as Path)?.length === issue.path.length;
  const advice = remark`This is probably a typing mistake. Fixing it will remove this message.`;
  return classicBody({...own, sentence, remarks: isTypo ? [...own.remarks, advice] : own.remarks});
}

function wrongTypeBody(issue: Issue, facts: WrongType): Array<Span> {
  const {description, remarks, fallback} = printableOf(issue);
  const {name, examples, skipped} = facts;
  const expected = facts.expected.flatMap((text, index): Array<Span> => [
    index === 0 ? '' : ' or ',
    {style: 'expected', text},
  ]);
  const received: Span = {style: 'received', text: facts.received};
  const blocks = examples?.printed.map(text => nested(examples.path, text)) ?? [];
  const advice = [
    ...remarks.slice(skipped).flat(),
    ...(fallback && !examples ? remark`${fallback}` : []),
  ];
  return [
    ...phrase`  Option ${bold(name)} must be of type:\n    ${expected}\n  but instead received:\n    ${received}`,
    ...(description ? [`\n\n${indent(description)}`] : []),
    ...(examples ? ['\n\n  Example:\n'] : []),
    ...blocks.flatMap((block, index) => (index > 0 ? ['\n\n  or\n\n', ...block] : block)),
    ...(advice.length > 0 ? ['\n', ...advice] : []),
  ];
}

/** A printed value inside the groups and lists that lead to it, as the user must type it. */
function nested(path: Path, text: string): Array<Span> {
  const margin = (level: number): string => `\n${'  '.repeat(level + 1)}`;
  return [
    '  ',
    ...path.flatMap((key, level) =>
      typeof key === 'number'
        ? [`[${margin(level + 1)}`]
        : [`{${margin(level + 1)}`, bold(`"${safeText(key)}"`), ': '],
    ),
    bold(text),
    ...path.map((key, level) => margin(level) + (typeof key === 'number' ? ']' : '}')).reverse(),
  ];
}
