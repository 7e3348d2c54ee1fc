import {printableOf} from '../issues/printable';
import {bold, boldPath, phrase, plain, remark, type Span} from '../issues/text';
import {printChoice} from '../issues/value';
import {bulleted, classicMessage, kindOf, type Message, TITLES, withPlace} from '../print/classic';
import {paint, type Stream} from '../print/paint';
import {isError, type Issue} from '../support/issue';
import {LIMITS} from '../support/limits';
import type {MessageOptions} from '../support/options';
import {bodyOf, factsOf, WORKERS} from './texts';

function isFlag(issue: Issue): boolean {
  return factsOf(issue)?.kind === 'flag';
}

/** One warning or all errors, in the classic layout, under the heading that jest-validate gives them. */
export function jestMessage(
  issues: Array<Issue>,
  options: MessageOptions | undefined,
  stream?: Stream,
): Message {
  const [first] = issues as [Issue];
  if (isFlag(first)) return flagMessage(issues, options, stream);
  if (issues.length > 1 || !isError(first) || factsOf(first)?.kind !== 'workers')
    return classicMessage(issues, options, stream, bodyOf);
  // The last paragraph stands where a comment goes, and the host's own comment is left out.
  const [text = '', ...rest] = withPlace(WORKERS, first).split('\n\n');
  return {title: 'Validation Error', text, comment: rest.join('\n\n')};
}

function flagMessage(
  issues: Array<Issue>,
  options: MessageOptions | undefined,
  stream?: Stream,
): Message {
  const [first] = issues as [Issue];
  const unknown = issues
    .slice(0, LIMITS.printedIssues)
    .filter(issue => issue.code === 'unknown' && isFlag(issue));
  const message = classicMessage(issues, options, stream, issue => {
    if (unknown.length < 2 || !unknown.includes(issue)) return bodyOf(issue);
    return issue === unknown[0] ? unknownFlagsBody(unknown) : [];
  });
  if (!options?.title?.[kindOf(issues)] && issues.every(isFlag))
    message.title = flagTitle(issues, stream);
  if (options) return message;
  // Jest passes no settings, and its users expect its link.
  const heading =
    first.code === 'deprecated'
      ? [bold('CLI Options Documentation:')]
      : [bold('CLI Options Documentation'), ':'];
  return {...message, comment: paint(phrase`  ${heading}\n  https://jestjs.io/docs/cli\n`, stream)};
}

function flagTitle(issues: Array<Issue>, stream?: Stream): string {
  const [first] = issues as [Issue];
  const facts = factsOf(first);
  if (first.code === 'deprecated' && issues.length === 1)
    return (facts?.kind === 'flag' && facts.entry) || bulleted(TITLES.deprecation, stream);
  const adjective = issues.every(({code}) => code === 'unknown') ? 'Unrecognized' : 'Invalid';
  return bulleted(`${adjective} CLI Parameter${issues.length > 1 ? 's' : ''}`, stream);
}

function unknownFlagsBody(issues: Array<Issue>): Array<Span> {
  const names = `[${issues.map(({path}) => printChoice(path[0])).join(', ')}]`;
  const hints = issues.flatMap(issue => {
    const said = plain(printableOf(issue).remarks.flat());
    return said ? remark`${boldPath(issue.path)}: ${said}` : [];
  });
  const below = hints.length > 0 ? ['\n', ...hints] : [];
  return phrase`  Following options were not recognized:\n  ${bold(names)}${below}`;
}
