// The list of messages, and the report of a fix.
import {briefOf, placeText, tallyText} from '../src/core/print';
import {counted, type Issue, LIMITS} from '../src/core/support';
import type {Analysis} from './analysis';
import {button, byId, element} from './page';
import {type Side, SIDES, type State} from './state';

export function whatToPaste({example, config}: State): string | undefined {
  const wanted = [
    example.trim() === '' &&
      'Paste an example into the first editor: a config with every option set.',
    config.trim() === '' && 'Paste the config to check into the second editor.',
  ];
  return wanted.filter(Boolean).join(' ') || undefined;
}

export function rowsOf(
  {issues}: Analysis,
  goTo: (side: Side, issue: Issue) => void,
): Array<HTMLElement> {
  const all = SIDES.flatMap(side => issues[side].map(issue => ({side, issue})));
  const rows = all.slice(0, LIMITS.printedIssues).map(({side, issue}) => {
    const {headline, notes} = briefOf(issue);
    const place = issue.location ? `${placeText(issue.location)} ` : '';
    const severity = element('b', issue.severity, issue.severity);
    const words = `: ${[headline, ...notes].join('\n')}`;
    return element(
      'li',
      '',
      button(() => goTo(side, issue), 'issue', place, severity, words),
    );
  });
  const more = all.length - rows.length;
  return more > 0 ? [...rows, element('li', '', `And ${more} more, which are not listed.`)] : rows;
}

/** Shows the diff and what was left, and returns the same in a line. */
export function reportFix(fixed: Analysis['fixed'], after: Analysis): string {
  const {fixes = [], skipped = [], diff = ''} = fixed ?? {};
  const issues = SIDES.flatMap(side => after.issues[side]);
  const lines = fixes.length > 0 ? diff.split(/(?<=\n)/) : [];
  const classOf = (line: string): string =>
    ({'- ': 'removed', '+ ': 'added'})[line.slice(0, 2)] ?? '';
  byId('diff').replaceChildren(...lines.map(line => element('span', classOf(line), line)));
  byId('diff').hidden = lines.length === 0;
  const left = skipped.slice(0, LIMITS.printedIssues).map(({line, message, reason}) => {
    const why = reason ?? 'It is a guess, and "with guesses" is off.';
    return element('li', '', `Not fixed, on line ${line}: ${message} ${why}`);
  });
  byId('skipped').replaceChildren(...left);
  byId('fixed').hidden = false;

  const made = fixes.length > 0 ? `Made ${counted(fixes.length, 'edit')}.` : 'Nothing was changed.';
  const declined = skipped.length > 0 ? ` Left ${counted(skipped.length, 'edit')} unmade.` : '';
  return made + declined + (issues.length > 0 ? ` Still there: ${tallyText(issues)}.` : '');
}
