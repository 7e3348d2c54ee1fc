import {type Printable, printableOf} from '../issues/printable';
import {bold, indent, type Span, spansOf} from '../issues/text';
import type {Issue} from '../support/issue';
import {LIMITS} from '../support/limits';
import type {MessageOptions} from '../support/options';
import {drawFrame, placeText} from './frame';
import {overflowSentence} from './overflow';
import {paint, type Stream} from './paint';

// jest-validate's layout: a title, the text, and the host's comment.

export const TITLES = {
  deprecation: 'Deprecation Warning',
  error: 'Validation Error',
  warning: 'Validation Warning',
};

export interface Message {
  title: string;
  text: string;
  comment: string | undefined;
}

/** The bullet is bold of its own, inside the bold title. */
export function bulleted(title: string, stream?: Stream): string {
  return paint([bold('●'), ` ${title}`], stream);
}

export function kindOf([first]: Array<Issue>): keyof typeof TITLES {
  if (first?.severity === 'error') return 'error';
  return first?.code === 'deprecated' ? 'deprecation' : 'warning';
}

export function withPlace(text: string, issue: Issue): string {
  const {location} = issue;
  if (!location) return text;
  const {excerpt} = printableOf(issue);
  const place = `${location.line === undefined ? 'In ' : ''}${placeText(location)}`;
  return `${text.replace(/\n$/, '')}\n\n  ${place}${excerpt ? `\n${drawFrame(excerpt, '>')}` : ''}`;
}

export function classicBody({
  sentence,
  remarks,
  description,
  edit,
  fallback,
}: Printable): Array<Span> {
  const last = edit ?? fallback;
  return [
    '  ',
    ...spansOf(sentence),
    ...remarks.flat(),
    ...(description ? [`\n\n${indent(description)}`] : []),
    ...(last ? [`${description ? '\n' : ''}\n${indent(last)}`] : []),
  ];
}

/** One warning or all errors, with the title and the comment once. */
export function classicMessage(
  issues: Array<Issue>,
  options: MessageOptions | undefined,
  stream: Stream | undefined,
  bodyOf: (issue: Issue) => Array<Span>,
): Message {
  const textOf = (issue: Issue): string => withPlace(paint(bodyOf(issue), stream), issue);
  const texts = issues.slice(0, LIMITS.printedIssues).map(textOf);
  const rest = issues.slice(LIMITS.printedIssues);
  const last = rest.at(-1)?.code === 'limit' ? rest.pop() : undefined;
  if (rest.length > 0) texts.push(`  ${overflowSentence(rest.length, 'error')}`);
  if (last) texts.push(textOf(last));
  const kind = kindOf(issues);
  return {
    title: options?.title?.[kind] || bulleted(TITLES[kind], stream),
    text: texts.filter(Boolean).join('\n\n'),
    comment: options?.comment,
  };
}
