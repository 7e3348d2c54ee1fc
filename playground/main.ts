import {uncheckedNote} from '../src/command/unchecked';
import {briefOf} from '../src/core/issues/printable';
import {placeText} from '../src/core/print/frame';
import {tallyText} from '../src/core/print/problems';
import type {Issue} from '../src/core/support/issue';
import {LIMITS} from '../src/core/support/limits';
import {analyse, type Analysis, fileName, type Side} from './analysis';
import {Editor} from './editor';
import {hashOf, presetOf, stateOf} from './link';
import type {State} from './presets';

const SIDES = ['example', 'config'] as const;
const TABS = ['issues', 'schema', 'docs', 'sample'] as const;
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
  byId('fixed').hidden = true;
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
  const rows = issues.slice(0, LIMITS.printedIssues).map(issue => rowOf(issue, analysis.side));
  byId('list').replaceChildren(
    ...(rows.length > 0 ? rows : [element('li', 'added', 'No issues.')]),
  );
  byId('status').textContent = `${tallyText(issues)}.${uncheckedNote(unchecked)}`;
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
  history.replaceState(null, '', hashOf(state));
  return analysis;
}

function rowOf(issue: Issue, side: Side): HTMLElement {
  const {headline, notes} = briefOf(issue);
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

function fix(): void {
  tab = 'issues';
  const before = current();
  const fixed = refresh().fix?.(byId<HTMLInputElement>('guess').checked);
  if (!fixed || fixed.fixes.length === 0) {
    byId('status').textContent = `Nothing was changed. ${fixed?.skipped[0]?.reason ?? ''}`;
    return;
  }
  load({...before, config: fixed.text});
  const lines = fixed.diff('unknown').split(/(?<=\n)/);
  byId('diff').replaceChildren(
    ...lines.map(line =>
      element('span', {'- ': 'removed', '+ ': 'added'}[line.slice(0, 2)] ?? '', line),
    ),
  );
  byId('fixed').hidden = false;
  byId('undo').onclick = () => {
    load(before);
    byId('fix').focus();
  };
}

async function copyLink(): Promise<void> {
  refresh();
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
picker.onchange = () => load(presetOf(picker.value));
byId('fix').onclick = fix;
byId('link').onclick = copyLink;
window.onhashchange = () => load(stateOf(location.hash));
load(stateOf(location.hash));
