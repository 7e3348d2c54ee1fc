import {messageFrom, printableOf} from '../issues/printable';
import {joinWords, quotedPath} from '../issues/text';
import {isError, type Issue} from '../support/issue';
import {cached, type Path, sortedBy, startsWith} from '../support/objects';
import {counted} from '../support/values';

/**
 * The issues as their reader would count them, in file order. A required option that is missing
 * because its name is mistyped is one problem: the unknown name, with the severity of the other.
 */
export function problemsOf(issues: ReadonlyArray<Issue>): Array<Issue> {
  const typos = issues.filter(({code, suggestion}) => code === 'unknown' && suggestion);
  const lacks = new Map<Issue, Array<Issue>>();
  const apart = issues.filter(issue => {
    const {code, path} = issue;
    const typo =
      code === 'missing' && typos.find(({suggestion}) => startsWith(path, suggestion as Path));
    if (typo) cached(lacks, typo, () => []).push(issue);
    return !typo;
  });
  // What has lines goes first.
  const withLines = new Set(apart.flatMap(({location}) => (location?.line ? location.file : [])));
  const fileOf = (issue: Issue): string | undefined =>
    issue.location?.line ? issue.location.file : (printableOf(issue).layer ?? issue.location?.file);
  const files = [...new Set([...withLines, ...apart.flatMap(one => fileOf(one) ?? []), undefined])];
  const ranksOf = (issue: Issue): Array<number> => {
    const {line = Number.MAX_SAFE_INTEGER, column = 0} = issue.location ?? {};
    return [files.indexOf(fileOf(issue)), line, column];
  };
  return sortedBy(apart, ranksOf).map(issue => asRequired(issue, lacks.get(issue)));
}

function asRequired(typo: Issue, missing: Array<Issue> | undefined): Issue {
  if (!missing) return typo;
  const paths = missing.map(({path}) => path);
  const names = joinWords(paths.slice(0, 3).map(quotedPath), 'and');
  const own = printableOf(typo);
  const required = `, and ${names} ${paths.length > 1 ? 'are' : 'is'} required.`;
  const lead = own.sentence.map((part, index, {length}) =>
    typeof part === 'string' && index === length - 1 ? part.replace(/\.$/, '') : part,
  );
  const printable = {...own, sentence: [...lead, required]};
  const severity = missing.some(isError) ? 'error' : typo.severity;
  return {...typo, severity, message: messageFrom(printable), printable};
}

/** `2 errors, 1 warning` */
export function tallyText(issues: ReadonlyArray<Issue>): string {
  const errors = issues.filter(isError).length;
  return `${counted(errors, 'error')}, ${counted(issues.length - errors, 'warning')}`;
}
