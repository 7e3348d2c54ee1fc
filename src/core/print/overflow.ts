import {createIssue, saying} from '../issues/printable';
import {isError, type Issue} from '../support/issue';
import {LIMITS} from '../support/limits';

/** Says how many of the issues are not printed. */
export function overflowSentence(count: number, severity: Issue['severity']): string {
  return `${count} more ${severity}${count === 1 ? ' is' : 's are'} not shown: the limit is ${LIMITS.printedIssues} at a time.`;
}

/** The one warning that stands for those past the limit on printing. */
export function overflowWarning(count: number, isCapped: boolean): Issue {
  const message = (isCapped ? 'At least ' : '') + overflowSentence(count, 'warning');
  return createIssue(saying('limit', [message]), 'warning', []);
}

/** The warnings to print, of all that there are. */
export function shownWarnings(issues: ReadonlyArray<Issue>): Array<Issue> {
  const warnings = issues.filter(issue => !isError(issue));
  const rest = warnings.length - LIMITS.printedIssues;
  if (rest <= 0) return warnings;
  return [
    ...warnings.slice(0, LIMITS.printedIssues),
    overflowWarning(rest, warnings.length > LIMITS.issues),
  ];
}
