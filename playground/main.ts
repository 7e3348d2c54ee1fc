import {uncheckedNote} from '../src/command/unchecked';
import {tallyText} from '../src/core/print';
import {attempt} from '../src/core/support';
import type {Analysis, Job} from './analysis';
import {Editor, type Typing} from './editor';
import {hashOf, TABS, type Visit, visitOf} from './link';
import {reportFix, rowsOf, whatToPaste} from './messages';
import {button, byId, element} from './page';
import {LONGEST_SECONDS, Sandbox} from './sandbox';
import {
  exampleIn,
  fileName,
  type Format,
  FORMAT_NAMES,
  formatOn,
  hasLinkedCode,
  isOurs,
  inFormat,
  presetOf,
  type Side,
  SIDES,
  type State,
  stillLinked,
} from './state';

/** Long enough to wait for the next key. */
const PAUSE_MS = 150;
/** An entry of the browser's history has a limit on its size. */
const MOST_STEPS = 30;

const pickers = {
  format: byId<HTMLSelectElement>('format'),
  example: byId<HTMLSelectElement>('example-format'),
};
const guess = byId<HTMLInputElement>('guess');
const editors = {
  example: new Editor(byId('example'), 'Example', how => onTyping('example', how)),
  config: new Editor(byId('config'), 'Config', how => onTyping('config', how)),
};
const sandbox = new Sandbox();

let visit: Visit;
let isTyping = false;
let timer: number | undefined;

function stateOf({format, isScript, exampleFormat, example, config, linked}: Visit): State {
  return {format, isScript, exampleFormat, example, config, linked};
}

function keepForUndo(): void {
  visit.earlier = [...visit.earlier, stateOf(visit)].slice(-MOST_STEPS);
}

/** Browsers limit how often this may be called. The check after the last key calls it again. */
function remember(url = location.href): void {
  attempt(() => history.replaceState(visit, '', url));
}

/** Takes new texts. A link in the address bar would then be of the old ones. */
function change(state: Partial<State>): void {
  visit = {...visit, ...state, isCut: false};
  visit.linked = stillLinked(visit);
  byId('fixed').hidden = true;
  byId('copied').textContent = '';
  remember(location.href.replace(/#.*/s, ''));
}

function onTyping(side: Side, how: Typing): void {
  const texts = {example: editors.example.text, config: editors.config.text};
  const last = visit.earlier.at(-1);
  // Ctrl+Z has then done what Undo would.
  if (how === 'undone' && SIDES.every(one => last?.[one] === texts[one])) visit.earlier.pop();
  else if (!isTyping && last && how !== 'undone') keepForUndo();
  isTyping = how !== 'undone';
  // Ctrl+Z may bring back the text of a link.
  const isLinked = how === 'undone' || (how === 'edited' && visit.linked.includes(side));
  change({
    ...texts,
    linked: SIDES.filter(one => (one === side ? isLinked : visit.linked.includes(one))),
  });
  setBusy(true);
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
function replaceWith(state: State): Promise<Analysis | undefined> {
  keepForUndo();
  show(state);
  return refresh();
}

function showControls(): void {
  pickers.format.value = visit.format;
  pickers.example.value = visit.isScript ? 'js' : (visit.exampleFormat ?? 'file');
  guess.checked = visit.guess;
  byId('undo').hidden = visit.earlier.length === 0;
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
  return visit.isUntrusted && hasLinkedCode(visit);
}

/** What is shown is then of earlier texts, and is dimmed. */
function setBusy(isBusy: boolean): void {
  for (const id of ['list', 'status', 'output']) byId(id).ariaBusy = String(isBusy);
}

/** In place of any result. */
function say(words: string, className = ''): undefined {
  setBusy(false);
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
  setBusy(true);
  const outcome = await sandbox.run({...stateOf(visit), tab: visit.tab, fix});
  setBusy(false);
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
    const isForBoth =
      format !== 'js' && (otherFormats.config === format || isOurs(visit, 'config'));
    // An example that reads well must go on doing so.
    const keepsExample = !isOurs(visit, 'example') && !otherFormats.example;
    const choice =
      side === 'config'
        ? {format, ...(keepsExample && exampleIn(formatOn(visit, 'example')))}
        : isForBoth
          ? {format, ...exampleIn(undefined)}
          : exampleIn(format);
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
  const after =
    fixed && fixed.fixes.length > 0
      ? await replaceWith({...stateOf(visit), config: String(fixed.text)})
      : analysis;
  if (after) byId('status').textContent = reportFix(fixed, after);
}

function undo(): void {
  show(visit.earlier.pop() as State);
  if (visit.earlier.length === 0) byId('fix').focus();
  void refresh();
}

/** For the first load, a reload, a link that is followed, and Back and Forward. */
function open(): void {
  // An entry that an earlier version of the page has left may lack some parts.
  const saved = history.state as Visit | null;
  visit = saved ? Object.assign({linked: [...SIDES], earlier: []}, saved) : visitOf(location.hash);
  isTyping = false;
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
pickers.example.onchange = () => {
  const {value} = pickers.example;
  void replaceWith(
    inFormat(stateOf(visit), exampleIn(value === 'file' ? undefined : (value as Format))),
  );
};
guess.onchange = () => set({guess: guess.checked});
byId('run').onclick = () => set({isUntrusted: false});
byId('load').onclick = () => replaceWith(presetOf(visit));
byId('fix').onclick = fix;
byId('undo').onclick = undo;
byId('link').onclick = copyLink;
window.onpopstate = open;
open();
