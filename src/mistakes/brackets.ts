import type {Range} from '../support/explanation';
import {marginOf} from '../text/cuttings';
import {applyEdits, edit, insertion, type Line, lineAt} from '../text/lines';
import {
  firstSuspect,
  type Match,
  type Mistake,
  type Repair,
  type Scene,
  type Suspect,
  suspectsIn,
  type Table,
  when,
} from './mistake';
import {isCloser, isTidy, type Situation, startsLine, type Token, tokensOf} from './situation';

// A bracket that is missing, surplus or of the wrong kind. The indentation tells which one.

export function closerOf(opener: string): string {
  return opener === '{' ? '}' : ']';
}

/** Their `detail` is the opening bracket. */
const UNCLOSED = {
  cause: (_: unknown, opener: string) => `The ${opener} on this line has no ${closerOf(opener)}`,
  advice: (_: unknown, opener: string) => `Add the ${closerOf(opener)} where it ends`,
};

/** Closes a bracket after a token: on the same line if it opened there, and otherwise below. */
function closedAfter(text: string, opener: Token, last: Token): Match & Repair {
  const line = lineAt(text, opener.start);
  const closer = (last.start <= line.end ? '' : `\n${marginOf(line)}`) + closerOf(opener.text);
  return {
    range: opener,
    detail: opener.text,
    edits: [insertion(last.text === ',' ? last.start : last.end, closer)],
  };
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
      const opener = scene.open.at(-1);
      const last = opener?.text === '[' && lastOf(scene);
      return last && closedAfter(scene.text, opener, last);
    },
  };
}

/** The first token of a line, in a file whose brackets are one short. */
interface LineStart extends Scene {
  bracket: string;
  lacksOpener: boolean;
  line: Line;
  above: Line;
  last: Token;
  /** The innermost open bracket, and the indentation of its line. */
  inner: {opener: Token; indent: number} | undefined;
}

const AT_LINE_START: Table<LineStart> = [
  {
    id: 'missing-opener',
    safety: 'guess',
    confirmedBy: 'layout',
    cause: ({bracket}) => `The ${bracket} that opens what is indented below is missing`,
    advice: 'Add it',
    find: ({lacksOpener, line, above, last, bracket}) =>
      lacksOpener && line.indent > above.indent && {edits: [insertion(last.end, ` ${bracket}`)]},
  },
  {
    id: 'closer-missing-before-comma',
    safety: 'sure',
    cause: ({bracket}) => `The ${closerOf(bracket)} is missing on this line`,
    advice: 'Add it',
    // With just its comma left on the line, there is no doubt where the bracket was.
    find: ({lacksOpener, inner, bracket, above, last}) =>
      !lacksOpener &&
      inner?.opener.text === bracket &&
      above.text.trim() === ',' &&
      above.indent === inner.indent && {edits: [insertion(last.start, closerOf(bracket))]},
  },
];

/** Where the brackets of a file don't add up, its indentation shows the first that is missing. */
export function unbalancedBrackets({format, text, token: stumbled}: Situation): Array<Suspect> {
  const tokens = [...tokensOf(format, text)];
  const count = (bracket: string): number => tokens.filter(token => token.text === bracket).length;
  const [braces, squares] = [count('{') - count('}'), count('[') - count(']')];
  if (Math.abs(braces) + Math.abs(squares) !== 1) return [];
  const file = {format, text, bracket: braces === 0 ? '[' : '{', lacksOpener: braces + squares < 0};
  const open: Array<LineStart['inner']> = [];
  let line: Line | undefined;
  for (const [index, token] of tokens.entries()) {
    const [last, above] = [tokens[index - 1] as Token, line];
    if (token.start > stumbled.start) break;
    if (!line || token.start > line.end) line = lineAt(text, token.start);
    const isNew = above && line !== above && !/^[{[]$/.test(last.text);
    const suspects = isNew
      ? firstSuspect(AT_LINE_START, {...file, line, above, last, inner: open.at(-1)})
      : [];
    if (suspects.length > 0) return suspects;
    if (token.text === '{' || token.text === '[') open.push({opener: token, indent: line.indent});
    else if (isCloser(token)) open.pop();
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
    const {last, open} = scene;
    const opener = open.at(-1);
    return last && opener ? suspectsIn(table, {...scene, last, opener}) : [];
  };
}

function indentAt(text: string, {start}: Range): number {
  return lineAt(text, start).indent;
}

/** The first pair whose closer is indented less than its opener, and so was meant for an outer one. */
function robbedPair({
  text,
  pairs,
  before,
}: Situation): {opener: Token; last: Token; isUnclear: boolean} | undefined {
  const [opener, closer] =
    pairs.find(
      ([one, other]) => startsLine(text, other) && indentAt(text, other) < indentAt(text, one),
    ) ?? [];
  if (!opener || !closer) return undefined;
  const inside = before.filter(({start}) => start > opener.start && start < closer.start);
  const isUnclear = inside.some(
    one => startsLine(text, one) && indentAt(text, one) <= indentAt(text, opener),
  );
  return {opener, last: inside.at(-1) ?? opener, isUnclear};
}

/** With more places than this where a bracket could end, none of them is tried. */
const MOST_ENDS = 40;

/** Each place where an inner bracket may have been meant to end, and so to leave its closer to the outer one. */
function innerEnds({text, opener, before}: InBrackets): Array<Repair> {
  const open: Array<Token> = [];
  const ends = [];
  for (const [index, token] of before.entries()) {
    const inner = open.at(-1);
    if (open.length > 1 && inner?.text === opener.text && (token.text === ',' || isCloser(token)))
      ends.push([inner, before[index - 1] as Token] as const);
    if (token.text === '{' || token.text === '[') open.push(token);
    else if (isCloser(token)) open.pop();
    if (ends.length > MOST_ENDS) break;
  }
  return ends.map(([inner, last]) => {
    const {edits, range} = closedAfter(text, inner, last);
    return {edits, range};
  });
}

function lacksOnlyLastCloser({token, expects, open}: InBrackets): boolean {
  return token.text === '' && expects === 'comma' && open.length === 1;
}

/** The first token of the value that a `]` follows, if that is an option's whole value and no list. */
function loneValue({token, last, before, pairs}: InBrackets): Token | undefined {
  const first = isCloser(last) ? pairs.at(-1)?.[0] : last;
  const mark = first && before[before.indexOf(first) - 1];
  return token.text === ']' && last.text !== ']' && /^[:=]$/.test(mark?.text ?? '')
    ? first
    : undefined;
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
      return (
        first && {
          range: scene.token,
          repairs: [{edits: [insertion(first.start, '[')], type: 'array'}],
        }
      );
    },
  },
  {
    id: 'unclosed-inner-bracket',
    safety: 'guess',
    confirmedBy: 'layout',
    ...UNCLOSED,
    find(scene) {
      const robbed = robbedPair(scene);
      return robbed && !robbed.isUnclear && closedAfter(scene.text, robbed.opener, robbed.last);
    },
  },

  {
    id: 'mismatched-bracket',
    safety: 'guess',
    confirmedBy: 'layout',
    cause: ({token, opener}) => `This ${token.text} does not match the ${opener.text} before it`,
    find({text, token, opener, last}) {
      const {edits, range} = closedAfter(text, opener, last);
      const repairs = [
        {
          edits,
          range,
          cause: UNCLOSED.cause(text, opener.text),
          advice: UNCLOSED.advice(text, opener.text),
        },
        {
          edits: [{...token, text: closerOf(opener.text)}],
          advice: `Write ${closerOf(opener.text)} in its place`,
        },
        {
          // Its comma goes too, if there is one before it as well.
          edits: [
            edit(token.start, token.end + Number(last.text === ',' && text[token.end] === ','), ''),
          ],
          cause: `This ${token.text} closes nothing`,
          advice: 'Remove it',
        },
      ];
      return isCloser(token) && {range: token, repairs};
    },
  },
  {
    id: 'unclosed-last-bracket',
    safety: 'sure',
    ...UNCLOSED,
    find(scene) {
      const {format, text, opener, last} = scene;
      const match = closedAfter(text, opener, last);
      const isLaidOut = lineAt(text, opener.start).end < last.start;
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
      const {text, opener, last} = scene;
      const blamed = robbedPair(scene)?.opener ?? opener;
      const inner = lacksOnlyLastCloser(scene) ? innerEnds(scene) : [];
      const repairs = [...inner, {edits: closedAfter(text, opener, last).edits}];
      const isFew = inner.length > 0 && inner.length <= MOST_ENDS;
      return (
        (isFew || blamed !== opener) && {
          range: blamed,
          detail: blamed.text,
          repairs: isFew ? repairs : undefined,
        }
      );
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
function earlyCloser({text, pairs}: Situation): Token | undefined {
  return pairs.find(
    ([one, other]) => startsLine(text, other) && indentAt(text, other) > indentAt(text, one),
  )?.[1];
}

function allThatIsLeft({text, token}: Situation): string {
  return text.slice(token.start).trimEnd();
}

const AFTER_THE_END: Table<Situation> = [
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
    id: 'surplus-closer',
    safety: 'guess',
    confirmedBy: 'layout',
    cause: (_, closer) => `This ${closer} closes nothing`,
    advice: 'Remove it',
    lead: false,
    find(scene) {
      const {text, token} = scene;
      if (!isCloser(token) || allThatIsLeft(scene) !== token.text) return undefined;
      const surplus = earlyCloser(scene) ?? token;
      const from = startsLine(text, surplus)
        ? lineAt(text, surplus.start).start - 1
        : surplus.start;
      return {range: surplus, edits: [edit(from, surplus.end, '')], detail: surplus.text};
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
  find({text, token, last, opener, open, expects}) {
    const isNext =
      /^\{\s*[^\s}]/.test(text.slice(token.start, token.start + 200)) &&
      opener.text === '{' &&
      last !== opener &&
      open.at(-2)?.text === '[' &&
      (expects === 'comma' || expects === 'name') &&
      startsLine(text, token);
    const closer = `\n${marginOf(lineAt(text, token.start))}}${last.text === ',' ? '' : ','}`;
    return (
      isNext && {
        range: token,
        edits: [insertion(last.text === ',' ? last.start : last.end, closer)],
      }
    );
  },
};

/** `[["a"]` is a list in a list that lacks its end, or a list whose start was typed twice. */
export const DOUBLED_OPENER = {
  id: 'doubled-opener',
  safety: 'none',
  cause: 'The [ on this line has no ]',
  advice: 'Add the ] where it ends, or remove a [ that is typed twice',
} as const;

export const BRACKETS: Table<Situation> = [
  inBrackets([
    {
      ...DOUBLED_OPENER,
      find: ({text, opener}) =>
        text.startsWith('[[', opener.start) && {edits: [{...opener, text: ''}]},
    },
    NEXT_ELEMENT,
    when(
      ({token, opener}) =>
        token.text === '' || (isCloser(token) && token.text !== closerOf(opener.text)),
      LEFT_OPEN,
    ),
  ]),
  when(({expects, token}) => expects === 'end' && token.text !== '', AFTER_THE_END),
];
