import {groupOf, isGroup} from '../example/conditions';
import {formsOf} from '../example/marker';
import type {Span, Wording} from '../issue';
import type {Path} from '../objects';
import {attempt, hasOwn, startsWith} from '../objects';
import type {FindingOf} from '../walk/finding';
import type {Spot} from '../walk/spot';
import {pathOf} from '../walk/spot';
import type {Context} from './context';
import {nested} from './example';
import type {Hint} from './hints';
import {bold} from './paint';
import {didYouMean, joinWords, plain, quotedPath, storedKey} from './text';
import {printValue} from './value';

/** A longer list of options is more to read than the documentation. */
const SMALL_GROUP = 8;
const MOST_HOMES = 4;

export function wordUnknown(finding: FindingOf<'unknown'>, context: Context): Wording {
  const {spot} = finding;
  const value = printValue(spot.value, context.secrecy);
  const found = [
    'Unknown option ',
    bold(quotedPath(context.path)),
    ' with value ',
    bold(value),
    ' was found.',
  ];
  const say = (inMessage: Array<Span>, below: Array<Span> = [], suggestion?: Path): Wording => ({
    code: 'unknown',
    message: plain([...found, ...inMessage]),
    body: ['  ', ...found, ...inMessage, ...below],
    suggestion: suggestion?.map(storedKey),
  });

  const hints = context.hints.for(spot);
  if (attempt(() => isWrappedModule(finding, hints), false)) {
    return say(['\n  This looks like a module whose default export was not unwrapped.']);
  }
  const [hint] = hints;
  if (!hint || hints.length > 1)
    return say([], homesOf(hints, spot) ?? listOfOptions(finding, context));
  if (hint.steps > 0 && quotedPath(hint.path) === quotedPath(context.path)) {
    // A dotted key typed flat: the path that was meant would read just like the one that was typed.
    const question = [
      ' Did you mean ',
      bold(quotedPath(hint.path.slice(-1))),
      ' ',
      ...homeOf(hint.path),
      '?',
    ];
    return say(
      question,
      ['\n  A dot in a name does not nest it.', ...whereItBelongs(hint, spot, value)],
      hint.path,
    );
  }
  if (hint.steps > 0)
    return say(
      [' ', ...didYouMean(quotedPath(hint.path))],
      whereItBelongs(hint, spot, value),
      hint.path,
    );
  const advice = '\n  This is probably a typing mistake. Fixing it will remove this message.';
  return say([' ', ...didYouMean(quotedPath(hint.path.slice(-1)))], [advice], hint.path);
}

/** Next to an option named `defaults`, it takes known options inside to tell the two apart. */
function isWrappedModule({spot, group}: FindingOf<'unknown'>, hints: Array<Hint>): boolean {
  const {key, value} = spot;
  if (key !== 'default' || spot.parent?.parent) return false;
  if (!isGroup(value)) return typeof value === 'function' && hints.length === 0;
  return hints.length === 0 || Object.keys(value).some(name => hasOwn(group, name));
}

function homeOf(path: Path): Array<Span> {
  return path.length > 1 ? ['inside ', bold(quotedPath(path.slice(0, -1)))] : ['at the top level'];
}

function whereItBelongs({path}: Hint, spot: Spot, value: string): Array<Span> {
  const isInsideItself = startsWith(pathOf(spot), path);
  if (isInsideItself)
    return ['\n  It is already inside ', bold(quotedPath(path)), ': move its options up a level.'];
  return ['\n  It belongs ', ...homeOf(path), ':\n', ...nested(path, value)];
}

/** Several groups have an option of this very name, and nothing says which one was meant. */
function homesOf(hints: Array<Hint>, {key}: Spot): Array<Span> | undefined {
  if (
    hints.length === 0 ||
    hints.length > MOST_HOMES ||
    hints.some(({path}) => path.at(-1) !== key)
  )
    return undefined;
  return [
    `\n  There is an option of this name ${joinWords(
      hints.map(({path}) => plain(homeOf(path))),
      'and',
    )}.`,
  ];
}

function listOfOptions({spot, group}: FindingOf<'unknown'>, {places, path}: Context): Array<Span> {
  const live = places.liveNames(group, spot.parent?.prefix);
  // Of several alternative groups, the options of just one would pass for all that there are.
  const isOnlyGroup = formsOf(spot.parent?.declared).filter(groupOf).length <= 1;
  if (!isOnlyGroup || live.length === 0 || live.length > SMALL_GROUP) return [];
  const names = live.map(name => quotedPath([name]));
  const owner = path.length > 1 ? ` of ${quotedPath(path.slice(0, -1))}` : '';
  return [
    names.length > 1
      ? `\n  The options${owner} are ${joinWords(names, 'and')}.`
      : `\n  The only option${owner} is ${names[0]}.`,
  ];
}
