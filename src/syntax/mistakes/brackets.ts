import {marginOf} from '../text/cuttings';
import {applyEdits} from '../text/edits';
import {edit, insertion} from '../text/lines';
import {
  firstSuspect,
  type Mistake,
  type Repair,
  type Suspect,
  suspectsIn,
  type Table,
  when,
} from './mistake';
import {
  isCloser,
  isTidy,
  type Situation,
  startsLine,
  stepOf,
  type Token,
  tokensOf,
} from './situation';

// A bracket that is missing, surplus or of the wrong kind. The indentation tells which one.

export function closerOf(opener: string): string {
  return opener === '{' ? '}' : ']';
}

export function hasNoCloser(opener: string): string {
  return `The ${opener} on this line has no ${closerOf(opener)}`;
}

export function closesNothing(closer: string): string {
  return `This ${closer} closes nothing`;
}

export function comesTooEarly(closer: string): string {
  return `This ${closer} comes too early: the next line is still indented inside it`;
}

/** How many more of a bracket a text opens than it closes. */
export function surplusOf(text: string, opener: string): number {
  return text.split(opener).length - text.split(closerOf(opener)).length;
}

/** Their `range` is the opening bracket. */
const UNCLOSED = {
  cause: (_: unknown, opener: string) => hasNoCloser(opener),
  advice: (_: unknown, opener: string) => `Add the ${closerOf(opener)} where it ends`,
};

/** Closes a bracket after a token: on the same line if it opened there, and otherwise below. */
function closedAfter(opener: Token, last: Token): Repair & {range: Token} {
  const {line} = opener;
  const closer = (last.start <= line.end ? '' : `\n${marginOf(line)}`) + closerOf(opener.text);
  const edits = [insertion(last.text === ',' ? last.start : last.end, closer)];
  // It may as well be a stray one. The first of a file is in doubt only right before another.
  const mayBeStray = opener.start > line.start || /^.[[{]/.test(line.text);
  return {range: opener, edits, assumes: mayBeStray ? opener : undefined};
}

/** @param lastOf Gives the token that the list ends with, if a name shows that it has ended. */
export function unclosedList<Seen extends Situation>(
  lastOf: (scene: Seen) => Token | false | undefined,
): Mistake<Seen> {
  return {
    id: 'unclosed-list',
    safety: 'guess',
    confirmedBy: 'layout',
    ...UNCLOSED,
    find(scene) {
      const {opener} = scene.token;
      const last = opener?.text === '[' && lastOf(scene);
      return last && closedAfter(opener, last);
    },
  };
}

/** The first token of a line and the one before it, in a file whose brackets are one short. */
interface LineStart {
  bracket: string;
  lacksOpener: boolean;
  token: Token;
  last: Token;
}

const AT_LINE_START: Table<LineStart> = [
  {
    id: 'missing-opener',
    safety: 'guess',
    confirmedBy: 'layout',
    cause: ({bracket}) => `The ${bracket} that opens what is indented below is missing`,
    advice: 'Add it',
    find: ({lacksOpener, token, last, bracket}) =>
      lacksOpener &&
      token.line.indent > last.line.indent && {edits: [insertion(last.end, ` ${bracket}`)]},
  },
  {
    id: 'closer-missing-before-comma',
    safety: 'sure',
    cause: ({bracket}) => `The ${closerOf(bracket)} is missing on this line`,
    advice: 'Add it',
    // With just its comma left on the line, there is no doubt where the bracket was.
    find: ({lacksOpener, bracket, last}) =>
      !lacksOpener &&
      last.opener?.text === bracket &&
      last.line.text.trim() === ',' &&
      stepOf(last) === 0 && {edits: [insertion(last.start, closerOf(bracket))]},
  },
];

/** Where the brackets of a file don't add up, its indentation shows the first that is missing. */
export function unbalancedBrackets({format, text, token: stumbled}: Situation): Array<Suspect> {
  const tokens = [...tokensOf(format, text)];
  const count = (bracket: string): number => tokens.filter(token => token.text === bracket).length;
  const [braces, squares] = [count('{') - count('}'), count('[') - count(']')];
  if (Math.abs(braces) + Math.abs(squares) !== 1) return [];
  const file = {bracket: braces === 0 ? '[' : '{', lacksOpener: braces + squares < 0};
  for (const [index, token] of tokens.entries()) {
    const last = tokens[index - 1];
    if (token.start > stumbled.start) break;
    if (!last || /^[{[]$/.test(last.text) || !token.isFirst) continue;
    const suspects = firstSuspect(AT_LINE_START, {...file, token, last});
    if (suspects.length > 0) return suspects;
  }
  return [];
}

/** A situation after at least one token, inside at least one bracket. */
export interface InBrackets extends Situation {
  last: Token;
  opener: Token;
}

export function inBrackets(table: Table<InBrackets>): (scene: Situation) => Iterable<Suspect> {
  return scene => {
    const {last, token} = scene;
    return last && token.opener ? suspectsIn(table, {...scene, last, opener: token.opener}) : [];
  };
}

/** The first pair whose closer is indented less than its opener, and so was meant for an outer one. */
function robbedPair(
  scene: Situation,
): {opener: Token; last: Token; isUnclear: boolean} | undefined {
  const {before} = scene;
  const closer = before.find(one => isCloser(one) && stepOf(one) < 0);
  if (!closer?.opener) return undefined;
  const {opener} = closer;
  const inside = before.slice(before.indexOf(opener) + 1, before.indexOf(closer));
  // An element with nothing in it is more likely a stray bracket.
  const isEmptyElement = inside.length === 0 && opener.opener?.text === '[';
  const isUnclear = isEmptyElement || inside.some(one => stepOf({...one, opener}) <= 0);
  return {opener, last: inside.at(-1) ?? opener, isUnclear};
}

/** With more places than this where a bracket could end, none of them is tried. */
const MOST_ENDS = 40;

/** Each place where an inner bracket may have been meant to end, and so to leave its closer to the outer one. */
function innerEnds({opener: outer, before}: InBrackets): Array<Repair> {
  const mayEndBefore = (token: Token): boolean =>
    Boolean(token.opener?.opener) &&
    token.opener?.text === outer.text &&
    /^[,\]}]$/.test(token.text);
  return before
    .flatMap((token, index) => (mayEndBefore(token) ? index : []))
    .slice(0, MOST_ENDS + 1)
    .map(at => closedAfter(before[at]?.opener as Token, before[at - 1] as Token));
}

function lacksOnlyLastCloser({token, expects, opener}: InBrackets): boolean {
  return token.text === '' && expects === 'comma' && !opener.opener;
}

/** The first token of the value that a `]` follows, if that is an option's whole value and no list. */
function loneValue({token, last, before}: InBrackets): Token | undefined {
  const first = isCloser(last) ? last.opener : last;
  const mark = first && before[before.indexOf(first) - 1];
  return token.text === ']' && last.text !== ']' && /^[:=]$/.test(mark?.text ?? '')
    ? first
    : undefined;
}

function isLeftOpen({token, opener}: InBrackets): boolean {
  return token.text === '' || (isCloser(token) && token.text !== closerOf(opener.text));
}

const LEFT_OPEN: Table<InBrackets> = [
  {
    id: 'list-without-opener',
    safety: 'guess',
    confirmedBy: 'type',
    cause: 'This ] has no [',
    advice: 'Add the [ if the value is a list, and otherwise remove the ]',
    lead: 'If the value is a list, add it',
    find(scene) {
      const first = loneValue(scene);
      if (!first) return undefined;
      return {range: scene.token, repairs: [{edits: [insertion(first.start, '[')], type: 'array'}]};
    },
  },
  {
    id: 'unclosed-inner-bracket',
    safety: 'guess',
    confirmedBy: 'layout',
    ...UNCLOSED,
    find(scene) {
      const robbed = robbedPair(scene);
      return robbed && !robbed.isUnclear && closedAfter(robbed.opener, robbed.last);
    },
  },
  {
    id: 'mismatched-bracket',
    safety: 'guess',
    confirmedBy: 'layout',
    cause: ({token, opener}) => `This ${token.text} does not match the ${opener.text} before it`,
    advice: ({opener}) =>
      `Close that with ${closerOf(opener.text)}, or remove the bracket that is too many`,
    find({text, token, opener, last}) {
      const closer = closerOf(opener.text);
      const words = {cause: hasNoCloser(opener.text), advice: UNCLOSED.advice(text, opener.text)};
      // Its comma goes too, if there is one before it as well.
      const end = token.end + Number(last.text === ',' && text[token.end] === ',');
      const repairs: Array<Repair> = [
        {...closedAfter(opener, last), ...words},
        {edits: [{...token, text: closer}], advice: `Write ${closer} in its place`},
        {
          edits: [edit(token.start, end, '')],
          cause: closesNothing(token.text),
          advice: 'Remove it',
        },
      ];
      // With nothing between the two, the first may be the stray one, or the wrong one.
      for (const other of last === opener ? ['', token.text === '}' ? '{' : '['] : [])
        repairs.push({edits: [{...opener, text: other}], only: 'rival'});
      return isCloser(token) && {range: token, repairs};
    },
  },
  {
    id: 'unclosed-last-bracket',
    safety: 'guess',
    ...UNCLOSED,
    find(scene) {
      const {format, text, opener, last} = scene;
      const match = closedAfter(opener, last);
      const isLaidOut = opener.line.end < last.start;
      const isClear = (): boolean =>
        innerEnds(scene).length === 0 ||
        (isLaidOut && isTidy(format, applyEdits(text, match.edits)));
      return lacksOnlyLastCloser(scene) && isClear() && match;
    },
  },
  {
    id: 'unclosed-bracket-somewhere',
    safety: 'guess',
    confirmedBy: 'names',
    ...UNCLOSED,
    find(scene) {
      const {opener, last} = scene;
      const blamed = robbedPair(scene)?.opener ?? opener;
      const inner = lacksOnlyLastCloser(scene) ? innerEnds(scene) : [];
      const repairs = [...inner, {edits: closedAfter(opener, last).edits}];
      const isFew = inner.length > 0 && inner.length <= MOST_ENDS;
      return isFew ? {range: blamed, repairs} : blamed !== opener && {range: blamed};
    },
  },
  {
    id: 'cut-short',
    safety: 'none',
    cause: ({opener}) => `The file ends while the ${opener.text} on this line is still open`,
    advice: 'Add what is missing: it may have been cut short',
    find: scene => scene.token.text === '' && !lacksOnlyLastCloser(scene) && {range: scene.opener},
  },
];

/** A closer that is indented more than its opener came too early. */
function earlyCloser({before}: Situation): Token | undefined {
  return before.find(one => isCloser(one) && one.opener && stepOf(one) > 0);
}

function allThatIsLeft({text, token}: Situation): string {
  return text.slice(token.start).trimEnd();
}

/** An editor closes a bracket as it is typed, and its lines may then have been typed below the pair. */
const CLOSED_AT_ONCE: Mistake<Situation> = {
  id: 'lines-below-empty-pair',
  safety: 'guess',
  confirmedBy: 'layout',
  cause: (_, closer) => comesTooEarly(closer),
  advice: 'Remove it',
  find({text, before}) {
    const edits = before.flatMap((token, at) => {
      const isEmptyPair = isCloser(token) && token.opener === before[at - 1];
      const next = before[at + (before[at + 1]?.text === ',' ? 2 : 1)];
      const isInside = isEmptyPair && next?.isFirst && next.line.indent > token.line.indent;
      return isInside ? edit(token.start, token.end + Number(text[token.end] === ','), '') : [];
    });
    return {edits: edits.slice(0, 1)};
  },
};

const AFTER_THE_END: Table<Situation> = [
  CLOSED_AT_ONCE,
  {
    id: 'mark-after-config',
    safety: 'sure',
    cause: ({last}) => `Nothing may follow the last ${last?.text}`,
    advice: ({token}) => `Remove the ${token.text === ';' ? 'semicolon' : 'comma'}`,
    find: scene =>
      /^[;,]$/.test(allThatIsLeft(scene)) &&
      isCloser(scene.last as Token) && {edits: [{...scene.token, text: ''}]},
  },
  {
    id: 'lost-opening-line',
    safety: 'none',
    cause: (_, closer) =>
      `${closesNothing(closer)}, but the lines above it are indented as if inside it`,
    advice: 'Add the line that opens them, or remove it',
    find(scene) {
      const early = earlyCloser(scene);
      const above = early && scene.before[scene.before.indexOf(early) - 1];
      return above && above.line.indent > early.line.indent && {range: early};
    },
  },
  {
    id: 'surplus-closer',
    safety: 'guess',
    confirmedBy: 'layout',
    cause: (_, closer) => closesNothing(closer),
    advice: 'Remove it',
    lead: false,
    find(scene) {
      const {token} = scene;
      if (!isCloser(token) || allThatIsLeft(scene) !== token.text) return undefined;
      const surplus = earlyCloser(scene) ?? token;
      const from = startsLine(scene.text, surplus) ? surplus.line.start - 1 : surplus.start;
      return {range: surplus, edits: [edit(from, surplus.end, '')]};
    },
  },
  {
    id: 'second-config',
    safety: 'none',
    cause: 'A second config starts here',
    advice: 'Put its options into the first',
    find: ({token}) => token.text === '{' && {range: token},
  },
  {
    id: 'early-closer',
    safety: 'none',
    cause: 'This } ends the config, but more follows',
    advice: 'Remove it, or add the { that it belongs to',
    find: scene =>
      /^[,"]/.test(scene.rest) &&
      scene.last?.text === '}' && {range: earlyCloser(scene) ?? scene.last},
  },
];

/** The next element of a list starts as far in as the one that is still open. */
const NEXT_ELEMENT: Mistake<InBrackets> = {
  id: 'unclosed-element',
  safety: 'guess',
  confirmedBy: 'layout',
  cause: 'The element above this one is not closed',
  advice: 'Add }, above this line',
  lead: false,
  find({text, token, last, opener, expects}) {
    const isNext =
      /^\{\s*[^\s}]/.test(text.slice(token.start, token.start + 200)) &&
      opener.text === '{' &&
      last !== opener &&
      opener.opener?.text === '[' &&
      (expects === 'comma' || expects === 'name') &&
      startsLine(text, token);
    const closer = `\n${marginOf(token.line)}}${last.text === ',' ? '' : ','}`;
    const offset = last.text === ',' ? last.start : last.end;
    return isNext && {range: token, edits: [insertion(offset, closer)]};
  },
};

/** `[["a"]` is a list in a list that lacks its end, or a list whose start was typed twice. */
export const DOUBLED_OPENER = {
  id: 'doubled-opener',
  safety: 'none',
  cause: hasNoCloser('['),
  advice: 'Add the ] where it ends, or remove a [ that is typed twice',
} as const;

export const BRACKETS: Table<Situation> = [
  inBrackets([
    {
      ...DOUBLED_OPENER,
      find: ({text, opener}) =>
        /^\[ *\[/.test(text.slice(opener.start, opener.line.end)) && {
          edits: [{...opener, text: ''}],
        },
    },
    NEXT_ELEMENT,
    when(isLeftOpen, LEFT_OPEN),
  ]),
  when(({expects, token}) => expects === 'end' && token.text !== '', AFTER_THE_END),
];
