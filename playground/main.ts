import {uncheckedNote} from '../src/command/unchecked';
import {tallyText} from '../src/core/print';
import {attempt} from '../src/core/support';
import type {Analysis, Job} from './analysis';
import {Editor} from './editor';
import {hashOf, TABS, type Visit, visitOf} from './link';
import {reportFix, rowsOf, whatToPaste} from './messages';
import {button, byId, element} from './page';
import {LONGEST_SECONDS, Sandbox} from './sandbox';
import {
  fileName,
  type Format,
  FORMAT_NAMES,
  formatOn,
  hasOtherCode,
  inFormat,
  presetOf,
  SIDES,
  type State,
} from './state';

/** Long enough to wait for the next key. */
const PAUSE_MS = 150;

const pickers = {
  format: byId<HTMLSelectElement>('format'),
  example: byId<HTMLSelectElement>('example-format'),
};
const guess = byId<HTMLInputElement>('guess');
const editors = {
  example: new Editor(byId('example'), 'Example', onTyping),
  config: new Editor(byId('config'), 'Config', onTyping),
};
const sandbox = new Sandbox();

let visit: Visit;
/** What Undo goes back through. The typing between two buttons is one step. */
let earlier: Array<State> = [];
let isTyping = false;
let timer: number | undefined;

function stateOf({format, isScript, example, config}: Visit): State {
  return {format, isScript, example, config};
}

/** Browsers limit how often this may be called. The check after the last key calls it again. */
function remember(url = location.href): void {
  attempt(() => history.replaceState(visit, '', url));
}

/** Takes new texts. A link in the address bar would then be of the old ones. */
function change(state: Partial<State>): void {
  visit = {...visit, ...state, isCut: false};
  byId('fixed').hidden = true;
  byId('copied').textContent = '';
  remember(location.href.replace(/#.*/s, ''));
}

function onTyping(): void {
  if (!isTyping && earlier.length > 0) earlier.push(stateOf(visit));
  isTyping = true;
  change({example: editors.example.text, config: editors.config.text});
  sandbox.stop();
  clearTimeout(timer);
  timer = window.setTimeout(refresh, PAUSE_MS);
}

function show(state: State): void {
  isTyping = false;
  change(state);
  for (const side of SIDES) editors[side].show(state[side], formatOn(state, side));
}

/** Replaces the visitor's text, and offers to bring it back. */
function replaceWith(state: State): Promise<unknown> {
  earlier.push(stateOf(visit));
  show(state);
  return refresh();
}

function showControls(): void {
  pickers.format.value = visit.format;
  pickers.example.value = visit.isScript ? 'js' : 'file';
  pickers.example.disabled = visit.format === 'js';
  guess.checked = visit.guess;
  byId('undo').hidden = earlier.length === 0;
  byId('cut').hidden = !visit.isCut;
  byId('consent').hidden = !needsConsent();
  for (const side of SIDES) byId(`${side}-name`).textContent = fileName(visit, side);
  for (const name of TABS) {
    const isOpen = name === visit.tab;
    Object.assign(byId(`tab-${name}`), {ariaSelected: String(isOpen), tabIndex: isOpen ? 0 : -1});
  }
  byId('output').setAttribute('aria-labelledby', `tab-${visit.tab}`);
}

function needsConsent(): boolean {
  return visit.isUntrusted && hasOtherCode(visit);
}

/** In place of any result. */
function say(words: string, className = ''): undefined {
  for (const side of SIDES) editors[side].underline([]);
  byId('list').replaceChildren(element('li', className, words));
  byId('status').textContent = byId('output').textContent = '';
}

async function refresh(fix?: Job['fix']): Promise<Analysis | undefined> {
  clearTimeout(timer);
  remember();
  showControls();
  if (needsConsent()) {
    sandbox.stop();
    return say('Nothing is checked until you run the code.');
  }
  const outcome = await sandbox.run({...stateOf(visit), tab: visit.tab, fix});
  if ('stoppedOn' in outcome)
    return say(
      `${fileName(visit, outcome.stoppedOn)} was stopped after ${LONGEST_SECONDS} seconds. Does it have an endless loop?`,
      'error',
    );
  try {
    showAnalysis(outcome.analysis);
    return outcome.analysis;
  } catch {
    // The visitor's code can send what it likes in the worker's name.
    return say('The code has interfered with the check.', 'error');
  }
}

function showAnalysis(analysis: Analysis): void {
  const {issues, otherFormats = {}, unchecked = 0, output} = analysis;
  for (const side of SIDES) editors[side].underline(issues[side]);
  const hints = SIDES.flatMap(side => {
    const format = otherFormats[side];
    if (!format || !Object.hasOwn(FORMAT_NAMES, format)) return [];
    const isScript = side === 'config' ? visit.isScript : format === 'js';
    const choice = side === 'example' && isScript ? {isScript} : {format, isScript};
    const name = FORMAT_NAMES[format];
    return element(
      'li',
      '',
      `The ${side} looks like ${name}. `,
      button(() => replaceWith(inFormat(stateOf(visit), choice)), '', `Read it as ${name}`),
    );
  });
  const rows = rowsOf(analysis, (side, issue) => editors[side].goTo(issue));
  const wanted = whatToPaste(visit);
  const last = wanted
    ? [element('li', '', wanted)]
    : rows.length === 0
      ? [element('li', 'added', 'No issues.')]
      : [];
  byId('list').replaceChildren(...hints, ...rows, ...last);
  const all = [...issues.example, ...issues.config];
  byId('status').textContent = wanted ? '' : `${tallyText(all)}.${uncheckedNote(unchecked)}`;
  byId('output').textContent = output;
}

async function fix(): Promise<void> {
  const analysis = await refresh({guess: visit.guess});
  if (!analysis || whatToPaste(visit)) return;
  const {fixed} = analysis;
  if (fixed && fixed.fixes.length > 0)
    await replaceWith({...stateOf(visit), config: String(fixed.text)});
  byId('status').textContent = reportFix(fixed);
}

function undo(): void {
  show(earlier.pop() as State);
  if (earlier.length === 0) byId('fix').focus();
  void refresh();
}

/** For the first load, a reload, a link that is followed, and Back and Forward. */
function open(): void {
  visit = (history.state as Visit | null) ?? visitOf(location.hash);
  [earlier, isTyping] = [[], false];
  byId('fixed').hidden = true;
  for (const side of SIDES) editors[side].open(visit[side], formatOn(visit, side));
  void refresh();
}

async function copyLink(): Promise<void> {
  remember(hashOf(visit));
  const isCopied = await navigator.clipboard?.writeText(location.href).then(
    () => true,
    () => false,
  );
  byId('copied').textContent =
    `${isCopied ? 'The link is copied.' : 'Copy the link from the address bar.'} It holds both texts, secrets too.`;
}

function set(view: Partial<Visit>): void {
  visit = {...visit, ...view};
  void refresh();
}

for (const [index, tab] of TABS.entries()) {
  const one = byId(`tab-${tab}`);
  one.onclick = () => set({tab});
  one.onkeydown = ({key}) => {
    const to = {ArrowLeft: index - 1, ArrowRight: (index + 1) % TABS.length, Home: 0, End: -1}[key];
    const next = to === undefined ? undefined : byId(`tab-${TABS.at(to)}`);
    next?.click();
    next?.focus();
  };
}
pickers.format.onchange = () =>
  replaceWith(inFormat(stateOf(visit), {format: pickers.format.value as Format}));
pickers.example.onchange = () =>
  replaceWith(inFormat(stateOf(visit), {isScript: pickers.example.value === 'js'}));
guess.onchange = () => set({guess: guess.checked});
byId('run').onclick = () => set({isUntrusted: false});
byId('load').onclick = () => replaceWith(presetOf(visit));
byId('fix').onclick = fix;
byId('undo').onclick = undo;
byId('link').onclick = copyLink;
window.onpopstate = open;
open();
