import {hasTypeOf, takesTypeOf} from '../../condition';
import {formsOf, groupsOf} from '../../shape/forms';
import {ANY_KEY, shapesAt} from '../../shape/navigate';
import {choicesAt, tagAmong} from '../../shape/tags';
import {isFirm} from '../../suggest/likeness';
import {attempt, type Key, type Path, startsWith, valueAt} from '../../support/objects';
import {isEmpty, isGroup, isPlainGroup} from '../../support/values';
import type {FindingOf} from '../../walk/finding';
import {lineage, pathOf, type Spot} from '../../walk/spot';
import {isWrapped} from '../../walk/suspicions';
import {type Hint, meantShape} from '../hints/candidates';
import {mayTake} from '../hints/did-you-mean';
import {saying, type Wording} from '../printable';
import type {Site} from '../site';
import {
  bold,
  boldPath,
  cut,
  didYouMean,
  joinWords,
  phrase,
  plain,
  quotedName,
  quotedPath,
  remark,
  type Span,
  storedKey,
} from '../text';
import {printChoice} from '../value';
import {type Context, spelt} from './context';
import {placeNote} from './example';
import {wantedText} from './wrong-types';

/** A longer list of options is more to read than the documentation. */
const SMALL_GROUP = 8;
const MOST_HOMES = 4;
/** Each level up retraces the way down, which in a deep config would take longer than all else. */
const MOST_LEVELS_UP = 8;

/** Words an unknown option, given the remarks that follow its first sentence. */
export type Say = (...remarks: Array<Array<Span>>) => Wording;

export function wordUnknown(finding: FindingOf<'unknown'>, context: Context): Wording {
  const say: Say = (...remarks) =>
    saying('unknown', phrase`Unknown option ${boldPath(context.path)}.`, ...remarks);
  return (
    wordCause(finding, context, say) ??
    wordWrapper(finding, context, say) ??
    wordHint(finding, context, say) ??
    wordWithoutHint(finding, context, say)
  );
}

function suggesting(wording: Wording, meant: Path): Wording {
  return {...wording, suggestion: meant.map(storedKey)};
}

/** Where more is known than that the name is like another. */
export function wordCause(
  finding: FindingOf<'unknown'>,
  context: Context,
  say: Say,
): Wording | undefined {
  const {spot, meant} = finding;
  if (meant !== undefined)
    return suggesting(say(didYouMean(quotedPath(meant))), [...pathOf(spot).slice(0, -1), ...meant]);
  const elsewhere = otherAlternative(spot, context.site);
  if (elsewhere) return say(elsewhere);
  const hints = context.hints.for(finding);
  return attempt(() => isWrappedModule(finding, hints), false)
    ? say(remark`This looks like a module whose default export was not unwrapped.`)
    : undefined;
}

function wordWrapper(
  finding: FindingOf<'unknown'>,
  {hints}: Context,
  say: Say,
): Wording | undefined {
  const isTypo = hints.for(finding).some(({likeness}) => isFirm(likeness));
  if (isTypo || !attempt(() => wrapsOptions(finding), false)) return undefined;
  const home = homeOf(pathOf(finding.spot));
  return say(remark`What it holds can be set ${home}. Should that move up a level?`);
}

export function wordHint(
  finding: FindingOf<'unknown'>,
  context: Context,
  say: Say,
): Wording | undefined {
  const [hint, rival] = context.hints.for(finding);
  if (!hint || rival) return undefined;
  if (hint.steps > 0) return wordMisplaced(finding.spot, hint, context, say);
  const question = didYouMean(quotedPath(hint.path.slice(-1)));
  return suggesting(say(question, misfitOf(hint, finding.spot)), hint.path);
}

/** A new name alone would not do, where the option that was meant refuses the value. */
function misfitOf({shape}: Hint, {value}: Spot): Array<Span> {
  return mayTake(shape, value)
    ? []
    : remark`That takes ${wantedText(shape)}, so the value has to change too.`;
}

function wordWithoutHint(finding: FindingOf<'unknown'>, context: Context, say: Say): Wording {
  const {spot} = finding;
  const known = homesOf(context.hints.for(finding), spot) ?? listOfOptions(finding, context);
  return {...say(), fallback: plain(known) || undefined};
}

function wordMisplaced(spot: Spot, hint: Hint, context: Context, say: Say): Wording {
  const {path} = hint;
  if (startsWith(pathOf(spot), path)) {
    const advice = remark`It is already inside ${boldPath(path)}: move its options up a level.`;
    return suggesting(say(didYouMean(quotedPath(path)), advice), path);
  }
  const known = whatIsKnown(hint, spot);
  // Which entry of the map was meant is not known.
  if (path.includes(ANY_KEY)) return say([...known, '.']);
  const isDotted = path.join('.') === context.path.join('.');
  // To ask for the very name that was typed would say nothing.
  const isSameName = path.length === 1 && path[0] === spot.key;
  const question = isDotted
    ? [
        didYouMean(quotedPath(path.slice(-1)), ' ', ...homeOf(path)),
        remark`A dot in a name does not nest it.`,
      ]
    : isSameName
      ? []
      : [didYouMean(quotedPath(path))];
  const wording = say(...question, [...known, '.'], misfitOf(hint, spot));
  return {...suggesting(wording, path), fallback: placeNote(path, context.site)};
}

/** A common word turns up in several tools' configs, so this says what there is and not what to do. */
function whatIsKnown({path, entry}: Hint, {key}: Spot): Array<Span> {
  const named = entry ?? path;
  const name = boldPath(named.slice(-1));
  const lead = entry ? phrase`Here ${name} is read as the name of an entry. ` : '';
  const called = entry || named.at(-1) === key ? 'of this name' : name;
  return remark`${lead}There is an option ${called} ${homeOf(named)}`;
}

/** A name that another alternative declares is no slip of the hand. */
export function otherAlternative(spot: Spot, site: Site): Array<Span> | undefined {
  const here = pathOf(spot);
  for (const holder of lineage(spot).slice(1, MOST_LEVELS_UP + 1)) {
    const forms = formsOf(holder.declared).filter(form => hasTypeOf(form, holder.value));
    const way = here.slice(pathOf(holder).length);
    const owners = forms.filter(form =>
      shapesAt(form, way.slice(0, -1))
        .flatMap(groupsOf)
        .some(group => group.option(spot.key as Key)),
    );
    if (owners.length === 0) continue;
    const tag = tagAmong(forms);
    const tags = tag === undefined ? [] : owners.flatMap(owner => choicesAt(owner, tag) ?? []);
    const owner = holder.parent ? boldPath(pathOf(holder)) : 'the config';
    if (tag === undefined || tags.length === 0)
      return remark`It belongs to another form of ${owner}, and can't be mixed with this one.`;
    const names = bold(cut(joinWords([...new Set(tags)].map(printChoice), 'or')));
    const option = spelt([...pathOf(holder), tag], site);
    return remark`It belongs to ${names}, and applies only when ${option} is that.`;
  }
  return undefined;
}

/** Next to an option named `defaults`, it takes known options inside to tell the two apart. */
function isWrappedModule({spot, group}: FindingOf<'unknown'>, hints: Array<Hint>): boolean {
  const {key, value} = spot;
  if (key !== 'default') return false;
  if (spot.parent?.parent) return isWrapped(spot.parent.value);
  if (!isGroup(value)) return typeof value === 'function' && hints.length === 0;
  return hints.length === 0 || Object.keys(value).some(name => group.option(name));
}

/** `kit: {adapter}`, where `adapter` is an option beside `kit`, takes that value, and is not set yet. */
function wrapsOptions({spot: {value, parent}, group}: FindingOf<'unknown'>): boolean {
  const fitsOutside = ([name, inner]: [string, unknown]): boolean => {
    const shape = group.option(name);
    return (
      shape !== undefined && takesTypeOf(shape, inner) && valueAt(parent?.value, [name]) == null
    );
  };
  return isPlainGroup(value) && !isEmpty(value) && Object.entries(value).every(fitsOutside);
}

function homeOf(path: Path): Array<Span> {
  if (path.at(-2) === ANY_KEY)
    return phrase`inside each entry of ${path.length > 2 ? boldPath(path.slice(0, -2)) : 'the config'}`;
  return path.length > 1 ? ['inside ', boldPath(path.slice(0, -1))] : ['at the top level'];
}

/** Several groups have an option of this very name, and nothing says which one was meant. */
function homesOf(hints: Array<Hint>, {key}: Spot): Array<Span> | undefined {
  if (hints.length === 0 || hints.length > MOST_HOMES) return undefined;
  if (hints.some(({path}) => path.at(-1) !== key)) return undefined;
  const homes = hints.map(({path}) => plain(homeOf(path)));
  return [`\n  There is an option of this name ${joinWords(homes, 'and')}.`];
}

function listOfOptions(
  {spot, group}: FindingOf<'unknown'>,
  {candidates, path}: Context,
): Array<Span> {
  const live = candidates.liveNames(group);
  // Of several alternative groups, the options of just one would pass for all that there are.
  const isOnlyGroup = groupsOf(meantShape(spot.parent as Spot)).length <= 1;
  if (!isOnlyGroup || live.length === 0 || live.length > SMALL_GROUP) return [];
  const names = live.map(name => quotedName(name));
  const owner = path.length > 1 ? ` of ${quotedPath(path.slice(0, -1))}` : '';
  return [
    names.length > 1
      ? `\n  The options${owner} are ${joinWords(names, 'and')}.`
      : `\n  The only option${owner} is ${names[0]}.`,
  ];
}
