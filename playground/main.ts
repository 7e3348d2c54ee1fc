import {uncheckedNote} from '../src/command/unchecked';
import {printableOf} from '../src/core/issues';
import {placeText, tallyText} from '../src/core/print';
import {counted, type Issue, LIMITS} from '../src/core/support';
import {analyse, type Analysis, fileName, type Side} from './analysis';
import {Editor} from './editor';
import {hashOf, presetOf, stateOf, TABS} from './link';
import type {State} from './presets';

const SIDES = ['example', 'config'] as const;
/** Long enough to wait for the next key. */
const PAUSE_MS = 150;

const byId = <Element extends HTMLElement>(id: string): Element =>
  document.getElementById(id) as Element;

/** All that was typed or linked goes onto the page through here or `textContent`, and so stays text. */
function element(tag: string, className: string, ...children: Array<string | Node>): HTMLElement {
  const made = Object.assign(document.createElement(tag), {className});
  made.append(...children);
  return made;
}

const picker = byId<HTMLSelectElement>('format');
const guess = byId<HTMLInputElement>('guess');
const editors = {
  example: new Editor(byId('example'), 'Example', onEdit),
  config: new Editor(byId('config'), 'Config', onEdit),
};
let tab: (typeof TABS)[number] = 'issues';
let timer: number | undefined;

function current(): State {
  return {
    format: picker.value as State['format'],
    example: editors.example.text,
    config: editors.config.text,
  };
}

function onEdit(): void {
  byId('fixed').hidden = byId('undo').hidden = true;
  // A link in the address bar would bring back the old texts.
  if (location.hash) history.replaceState(null, '', location.href.replace(/#.*/s, ''));
  clearTimeout(timer);
  timer = window.setTimeout(refresh, PAUSE_MS);
}

function load(state: State): void {
  picker.value = state.format;
  for (const side of SIDES) {
    editors[side].show(state[side], state.format);
    byId(`${side}-name`).textContent = fileName(state, side);
  }
  refresh();
}

function refresh(): Analysis {
  clearTimeout(timer);
  const state = current();
  const analysis = analyse(state);
  const {issues, outputs, unchecked = 0} = analysis;
  for (const side of SIDES) editors[side].underline(side === analysis.side ? issues : []);
  const wanted = whatToPaste(state);
  byId('list').replaceChildren(...(wanted ? [element('li', '', wanted)] : rowsOf(analysis)));
  byId('status').textContent = wanted ? '' : `${tallyText(issues)}.${uncheckedNote(unchecked)}`;
  for (const name of TABS) {
    byId(name).hidden = name !== tab;
    Object.assign(byId(`tab-${name}`), {
      ariaSelected: String(name === tab),
      tabIndex: name === tab ? 0 : -1,
    });
  }
  if (tab !== 'issues')
    byId(tab).textContent =
      outputs?.[tab]() ?? 'The example has a mistake. The Issues tab says where.';
  return analysis;
}

function whatToPaste({example, config}: State): string | undefined {
  const wanted = [
    example.trim() === '' &&
      'Paste an example into the first editor: a config with every option set.',
    config.trim() === '' && 'Paste the config to check into the second editor.',
  ];
  return wanted.filter(Boolean).join(' ') || undefined;
}

function rowsOf({issues, side}: Analysis): Array<HTMLElement> {
  if (issues.length === 0) return [element('li', 'added', 'No issues.')];
  const rows = issues.slice(0, LIMITS.printedIssues).map(issue => rowOf(issue, side));
  const more = issues.length - rows.length;
  return more > 0 ? [...rows, element('li', '', `And ${more} more, which are not listed.`)] : rows;
}

function rowOf(issue: Issue, side: Side): HTMLElement {
  const {headline, notes} = printableOf(issue).brief;
  const place = issue.location ? `${placeText(issue.location)} ` : '';
  const button = element(
    'button',
    '',
    place,
    element('b', issue.severity, issue.severity),
    `: ${[headline, ...notes].join('\n')}`,
  );
  button.onclick = () => editors[side].goTo(issue);
  return element('li', '', button);
}

/** Replaces the visitor's text, and offers to bring it back. */
function replaceWith(state: State): void {
  const before = current();
  load(state);
  byId('undo').hidden = false;
  byId('undo').onclick = () => {
    load(before);
    byId('fix').focus();
  };
}

function fix(): void {
  tab = 'issues';
  const fixed = refresh().fix?.(guess.checked);
  const {fixes = [], skipped = []} = fixed ?? {};
  if (fixed && fixes.length > 0) replaceWith({...current(), config: fixed.text});
  // The check that an edit starts has just been made, and must not write over the status.
  clearTimeout(timer);

  const lines = fixes.length > 0 ? (fixed?.diff('unknown').split(/(?<=\n)/) ?? []) : [];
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
  const remaining = fixed?.issues.length ? ` Still there: ${tallyText(fixed.issues)}.` : '';
  byId('status').textContent = made + declined + remaining;
}

function openLink(): void {
  const link = location.href;
  const state = stateOf(location.hash);
  ({tab, guess: guess.checked} = state);
  load(state);
  // Loading counts as an edit, which has taken the link out of the address bar.
  history.replaceState(null, '', link);
}

async function copyLink(): Promise<void> {
  refresh();
  history.replaceState(null, '', hashOf({...current(), tab, guess: guess.checked}));
  const isCopied = await navigator.clipboard?.writeText(location.href).then(
    () => true,
    () => false,
  );
  byId('status').textContent =
    `${isCopied ? 'The link is copied.' : 'Copy the link from the address bar.'} It holds both texts, secrets too.`;
}

for (const [index, name] of TABS.entries()) {
  const button = byId(`tab-${name}`);
  button.onclick = () => {
    tab = name;
    refresh();
  };
  button.onkeydown = ({key}) => {
    const to = {ArrowLeft: index - 1, ArrowRight: (index + 1) % TABS.length, Home: 0, End: -1}[key];
    const next = to === undefined ? undefined : byId(`tab-${TABS.at(to)}`);
    next?.click();
    next?.focus();
  };
}
picker.onchange = () => load(current());
byId('load').onclick = () => replaceWith(presetOf(picker.value));
byId('fix').onclick = fix;
byId('link').onclick = copyLink;
window.onhashchange = openLink;
openLink();
