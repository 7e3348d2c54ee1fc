import type {Edit} from '../text/edits';
import type {Explanation, Safety} from '../text/explanation';
import type {Fault} from '../text/fault';
import {editsOf, type Line} from '../text/lines';
import type {Syntax} from '../text/notation';
import type {Range} from '../text/ranges';
import {leastSafe, safetyOfPlace} from './templates';

/** What a finder looks at. Each table adds what its mistakes need. */
export interface Scene {
  format: Syntax;
  text: string;
}

export interface OnLine extends Scene {
  line: Line;
}

/** A text that gives no config, and where the parser stumbled. */
export interface Refusal extends Scene {
  fault: Fault;
  offset: number;
}

/** One of several ways to mend a mistake, with any words and place of its own. */
export interface Repair extends Partial<
  Pick<Explanation, 'cause' | 'advice' | 'range' | 'assumes'>
> {
  edits: Array<Edit>;
  /** Of repairs that read differently, one that is much the cheapest is a guess. */
  cost?: number;
  /** A reading that stands against the others. It is offered only if it is `confirmed`, or as a `rival` never. */
  only?: 'confirmed' | 'rival';
  /** The type that it gives the value, where that is what the readings differ in. */
  type?: string;
}

/**
 * What makes a guess sure: the example's `names` at the place that the repair gives them, or its
 * `type` for the value. With `layout`, indentation that agrees with every bracket is enough too.
 */
export type Confirmation = 'names' | 'type' | 'layout';

/** An explanation that is still to be tried, with its `edits` or with each of its `repairs`. */
export type Suspect = Explanation & {repairs?: Array<Repair>; confirmedBy?: Confirmation};

/** What a finder saw. An empty list of edits is no match, and `range` is by default that of the first edit. It may lower the `safety`. */
export interface Match extends Partial<
  Pick<
    Suspect,
    | 'range'
    | 'edits'
    | 'repairs'
    | 'value'
    | 'name'
    | 'assumes'
    | 'needsText'
    | 'keepsReading'
    | 'safety'
  >
> {
  /**
   * What the finder worked out, for the words to say: for `debug: ture`, it is `true`. A `cause`,
   * `advice` or `lead` that is a function gets it as its second argument.
   *
   * Without one, they get the first character at fault: for `files: [*.ts]`, that is `*`.
   */
  detail?: string;
}

type Words<Seen> = string | ((scene: Seen, detail: string) => string);

/** A kind of mistake. `__tests__/syntax/mistakes/rows.ts` has its cases, under its id. */
export interface Mistake<Seen> extends Pick<Explanation, 'severity' | 'otherwise'> {
  id: string;
  /** How far its edits can be trusted. With `none`, they only prove the cause, and are never offered. */
  safety: Safety;
  confirmedBy?: Confirmation;
  cause: Words<Seen>;
  advice?: Words<Seen>;
  lead?: Words<Seen> | false;
  fineIfLike?: RegExp;
  find(scene: Seen): Match | undefined | null | false;
}

/** Mistakes in the order in which they are tried. A function is a table inside it, with a scene of its own. */
export type Table<Seen> = Array<Mistake<Seen> | ((scene: Seen) => Iterable<Suspect>)>;

export function* suspectsIn<Seen>(table: Table<Seen>, scene: Seen): Iterable<Suspect> {
  for (const entry of table) {
    if (typeof entry === 'function') yield* entry(scene);
    else yield* suspectOf(entry, scene);
  }
}

/** The mistake as it shows in this scene, with its words filled in, or else nothing. */
function suspectOf<Seen>(
  {find, cause, advice, lead, ...traits}: Mistake<Seen>,
  scene: Seen,
): Array<Suspect> {
  const found = find(scene);
  if (!found || found.edits?.length === 0) return [];
  const range = found.range ?? found.edits?.[0];
  if (!range) return [];

  const firstAtFault = (scene as Partial<Scene>).text?.charAt(range.start) ?? '';
  const {detail = firstAtFault, ...match} = found;
  const say = (words: Words<Seen>): string =>
    typeof words === 'function' ? words(scene, detail) : words;
  const words = {cause: say(cause), advice: advice && say(advice), lead: lead && say(lead)};
  return [{...traits, ...match, ...words, range}];
}

/** For a table whose mistakes rule each other out. */
export function firstSuspect<Seen>(table: Table<Seen>, scene: Seen): Array<Suspect> {
  const [first] = suspectsIn(table, scene);
  return first ? [first] : [];
}

/** For a text that parses, where there is no parser to try the edits on. */
export function firstMistake<Seen extends object>(
  table: Table<Seen>,
  scene: Seen,
): Explanation | undefined {
  const [first] = firstSuspect(table, scene);
  if (!first) return undefined;
  const {text = ''} = scene as Partial<Scene>;
  const safety = leastSafe(first.safety, safetyOfPlace(text, first.edits ?? []));
  return {...first, safety, edits: safety === 'none' ? undefined : first.edits};
}

/** A part of a table that counts only in some scenes. */
export function when<Seen>(
  applies: (scene: Seen) => unknown,
  table: Table<Seen>,
): (scene: Seen) => Iterable<Suspect> {
  return scene => (applies(scene) ? suspectsIn(table, scene) : []);
}

/** The finder of a mistake that a global pattern shows on one line. */
export function replacing(
  pattern: RegExp,
  to: string | ((match: string) => string),
): (scene: OnLine) => Match {
  return ({text, line}) => ({edits: editsOf(text, line, pattern, to)});
}

/** The finder of a mistake that a pattern shows in what was typed, and that has no edit. */
export function typedLike(
  pattern: RegExp,
): (scene: {typed: string; range: Range}) => Match | false {
  return ({typed, range}) => pattern.test(typed) && {range};
}

/** The advice of a mistake whose edited line says it all. That line can't be shown if it has a secret. */
export function write(condition?: string): {advice: string; lead: string} {
  return condition
    ? {advice: `${condition}, correct that`, lead: `${condition}, write`}
    : {advice: 'Correct that', lead: 'Write'};
}

/** The words of a mistake that files and variables share. */
export const COMMA_IN_NUMBER = {
  id: 'comma-in-number',
  safety: 'none',
  cause: 'A number has no comma in it',
  advice: 'Use a point for decimals, and nothing between thousands',
} as const;

/** The words for `ture`. Its `detail` is the value that was meant. */
export const SLIPPED_BOOLEAN = {
  advice: (_: unknown, meant: string) => `If you mean ${meant}, correct that`,
  lead: (_: unknown, meant: string) => `If you mean ${meant}, write`,
} as const;
