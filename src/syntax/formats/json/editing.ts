import {surplusOf} from '../../mistakes/brackets';
import {MISREAD_VALUES, type Scalar} from '../../mistakes/misread';
import {
  type Mistake,
  type OnLine,
  type Refusal,
  type Scene,
  type Suspect,
  suspectsIn,
  type Table,
} from '../../mistakes/mistake';
import {ODD_NAMES} from '../../mistakes/names';
import {otherFormat, pasted} from '../../mistakes/pasted';
import {ALL_IN_BRACKETS, situationOf} from '../../mistakes/punctuation';
import {replaceStart, type Token} from '../../mistakes/situation';
import {WRONG_TYPES} from '../../mistakes/wrong-lists';
import {insertion} from '../../text/lines';
import {looseTokensInBrackets} from '../../text/loose-tokens';
import type {Editing} from '../format';

/** The start of a file that does not start with its bracket. */
interface Opening extends OnLine {
  first: Token;
  /** The text from there. */
  head: string;
}

/** What JavaScript has before a config's `{`. */
const ASSIGNMENT = /^(?:module\.exports\s*=|export default|(?:const|let|var) \w+ =)\s*(?=\{)/;

function hasLastBrace({text}: Scene): boolean {
  return surplusOf(text, '{') < 0;
}

const OPENINGS: Table<Opening> = [
  {
    id: 'javascript-for-json',
    safety: 'sure',
    cause: ({format}) => `This is JavaScript, and ${format.name} starts with the { itself`,
    advice: 'Remove what is before it',
    find({head, first}) {
      const lead = ASSIGNMENT.exec(head);
      return lead && {edits: replaceStart(first, lead[0].length, '')};
    },
  },
  {
    id: 'missing-outer-braces',
    safety: 'sure',
    cause: 'The options have to be inside { }',
    advice: scene =>
      hasLastBrace(scene) ? 'Add the { above this line' : 'Put { above them and } below',
    lead: false,
    find(scene) {
      const {text, head, line} = scene;
      const last = hasLastBrace(scene) ? [] : [insertion(text.trimEnd().length, '\n}')];
      const isOption = /^"[^"\n]*"\s*:/.test(head) || (last.length === 0 && /^\w+:/.test(head));
      return isOption && {edits: [insertion(line.start, '{\n'), ...last]};
    },
  },
  otherFormat(({head}) =>
    /^(?:---|[\w.-]+:\s)/.test(head) ? 'YAML' : /^[\w.-]+ *=/.test(head) && 'TOML',
  ),
];

export function* jsonRefusals(scene: Refusal): Iterable<Suspect> {
  if (scene.fault.code === 'repeated') return;
  const {text} = scene;
  const situation = situationOf(scene);
  const [first = situation.token, second] = situation.before;
  const head = text.slice(first.start, first.start + 200);
  if (!second && !/^[{[]/.test(first.text))
    yield* suspectsIn(OPENINGS, {...scene, first, head, line: first.line});
  yield* suspectsIn(ALL_IN_BRACKETS, situation);
}

/** JSON's parser refuses one, so only JSON5 gets here. */
const LINE_BREAK_IN_TEXT: Mistake<Scalar> = {
  id: 'line-break-in-text',
  safety: 'none',
  cause: 'This text goes on past the end of its line, which JSON5 does not allow',
  advice: 'Close its quote, or write \\n for a line break',
  find: ({node, typed}) => typed.replace(/\\[^]/g, '').includes('\n') && {range: node},
};

export const JSON_EDITING: Editing = {
  refusals: [pasted, jsonRefusals],
  wrongTypes: WRONG_TYPES,
  misreadings: [...MISREAD_VALUES, LINE_BREAK_IN_TEXT],
  names: ODD_NAMES,
  looseTokens: looseTokensInBrackets,
};
