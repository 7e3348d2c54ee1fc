import {hasTypeOf, takesTypeOf} from '../../condition';
import {maskedName} from '../../secrets/patterns';
import {ALL_HIDDEN} from '../../secrets/secrecy';
import {formsOf, groupsOf} from '../../shape/forms';
import {ANY_KEY, shapesAt} from '../../shape/navigate';
import {fileMarkOfRoot} from '../../shape/settings';
import {choicesAt, tagAmong} from '../../shape/tags';
import {isFirm} from '../../suggest/likeness';
import {attempt, type Key, type Path, startsWith, valueAt} from '../../support/objects';
import type {Spelling} from '../../support/source';
import {isEmpty, isGroup, isPlainGroup} from '../../support/values';
import type {FindingOf} from '../../walk/finding';
import {fileMarkAt, lineage, pathOf, type Spot} from '../../walk/spot';
import {type Hint, meantShape} from '../hints/candidates';
import {briefly, saying, type Wording} from '../printable';
import type {Site} from '../site';
import {
  bold,
  boldPath,
  cut,
  didYouMean,
  joinWords,
  noun,
  type Part,
  phrase,
  plain,
  quotedPath,
  safeText,
  type Span,
  storedKey,
  withValue,
} from '../text';
import {printChoice, printValue} from '../value';
import {type Context, spelt} from './context';
import {nested, valueNote} from './example';

/** A longer list of options is more to read than the documentation. */
const SMALL_GROUP = 8;
const MOST_HOMES = 4;

export function wordUnknown(finding: FindingOf<'unknown'>, context: Context): Wording {
  const {spot} = finding;
  const {spelling} = context.site;
  if (spelling && context.path.length <= spelling.depth)
    return wordUnknownVariable(spot, spelling, context);
  const value = printValue(spot.value, spelling ? ALL_HIDDEN : context.secrecy);
  const isFromFile = fileMarkAt(spot) !== undefined;
  const say: Say = (more, below, meant) => {
    const suggestion = meant?.map(storedKey);
    if (isFromFile) return {...notInExample(context.about, more, below), suggestion};
    const named = phrase`Unknown option ${boldPath(context.path)}`;
    const found = withValue(named, value);
    const brief = briefly(phrase`${context.site.place.excerpt ? named : found}\n${more}`);
    return {...saying('unknown', phrase`${found} was found.${more}`, below), brief, suggestion};
  };

  if (finding.meant !== undefined)
    return say(
      didYouMean(quotedPath([finding.meant])),
      [],
      [...pathOf(spot).slice(0, -1), finding.meant],
    );
  const elsewhere = otherAlternative(spot, context.site);
  if (elsewhere) return say(elsewhere);

  const hints = context.hints.for(spot);
  if (attempt(() => isWrappedModule(finding, hints), false)) {
    return say(['\n  This looks like a module whose default export was not unwrapped.']);
  }
  const isNoTypo = !hints.some(({likeness}) => isFirm(likeness));
  if (isNoTypo && !isFromFile && attempt(() => wrapsOptions(finding), false)) {
    const home = homeOf(pathOf(spot));
    return say(phrase`\n  What it holds can be set ${home}. Should that move up a level?`);
  }
  const [hint] = hints;
  if (!hint || hints.length > 1) {
    if (isFromFile) return say([]);
    const known = homesOf(hints, spot) ?? listOfOptions(finding, context);
    return {...say([], known), fallback: plain(known)};
  }
  if (hint.steps === 0) {
    const advice = '\n  This is probably a typing mistake. Fixing it will remove this message.';
    return say(didYouMean(quotedPath(hint.path.slice(-1))), isFromFile ? [] : [advice], hint.path);
  }

  return wordMisplaced(spot, hint, context, value, say);
}

/** Words an unknown option, with what follows its first sentence in every form, and in the classic one alone. */
type Say = (inMessage: Array<Part>, below?: Array<Span>, suggestion?: Path) => Wording;

function wordMisplaced(spot: Spot, hint: Hint, context: Context, value: string, say: Say): Wording {
  const secrecy = context.site.spelling ? ALL_HIDDEN : context.secrecy;
  const {path} = hint;
  if (startsWith(pathOf(spot), path)) {
    const advice = phrase`\n  It is already inside ${boldPath(path)}: move its options up a level.`;
    return say([...didYouMean(quotedPath(path)), ...advice], [], path);
  }
  const known = whatIsKnown(hint, spot);
  // Which entry of the map was meant is not known.
  if (path.includes(ANY_KEY)) return say([...known, '.']);
  // A dotted key typed flat: the path that was meant would read just like the one that was typed.
  const question =
    quotedPath(path) === quotedPath(context.path)
      ? phrase`${didYouMean(quotedPath(path.slice(-1)), ' ', ...homeOf(path))}\n  A dot in a name does not nest it.`
      : didYouMean(quotedPath(path));
  const wording = say(question, [...known, ':\n', ...nested(path, value)], path);
  const lead = plain(known);
  const fallback = valueNote(lead, path, spot.value, secrecy, context.site) ?? `${lead}.`;
  return {...wording, message: `${wording.message} ${lead}.`, fallback};
}

/** A variable of a .env file that is checked as it is, or one for an option of another alternative. */
function wordUnknownVariable(spot: Spot, spelling: Spelling, context: Context): Wording {
  const {hints, site, about} = context;
  const elsewhere = otherAlternative(spot, site);
  if (elsewhere) return saying('unknown', [...about, ' has no effect.', ...elsewhere]);
  const [hint, ...others] = hints.for(spot);
  const path = others.length === 0 && hint?.steps === 0 ? hint.path : undefined;
  return {...unknownName(context, path && spelling.of(path)), suggestion: path};
}

/** A common word turns up in several tools' configs, so this says what there is and not what to do. */
function whatIsKnown({path, entry}: Hint, {key}: Spot): Array<Span> {
  const named = entry ?? path;
  const name = boldPath(named.slice(-1));
  const lead = entry ? phrase`Here ${name} is read as the name of an entry. ` : '';
  const called = entry || named.at(-1) === key ? 'of this name' : name;
  return phrase`\n  ${lead}There is an option ${called} ${homeOf(named)}`;
}

/** A name that another alternative declares is no slip of the hand. */
function otherAlternative(spot: Spot, site: Site): Array<Span> | undefined {
  const here = pathOf(spot);
  for (const holder of lineage(spot).slice(1)) {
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
      return phrase`\n  It belongs to another form of ${owner}, and can't be mixed with this one.`;
    const names = bold(cut(joinWords([...new Set(tags)].map(printChoice), 'or')));
    const option = spelt([...pathOf(holder), tag], site);
    return phrase`\n  It belongs to ${names}, and applies only when ${option} is that.`;
  }
  return undefined;
}

/** Next to an option named `defaults`, it takes known options inside to tell the two apart. */
function isWrappedModule({spot, group}: FindingOf<'unknown'>, hints: Array<Hint>): boolean {
  const {key, value} = spot;
  if (key !== 'default' || spot.parent?.parent) return false;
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
  const live = candidates.liveNames(group, spot.parent?.prefix);
  // Of several alternative groups, the options of just one would pass for all that there are.
  const isOnlyGroup = groupsOf(meantShape(spot.parent as Spot)).length <= 1;
  if (!isOnlyGroup || live.length === 0 || live.length > SMALL_GROUP) return [];
  const names = live.map(name => quotedPath([name]));
  const owner = path.length > 1 ? ` of ${quotedPath(path.slice(0, -1))}` : '';
  return [
    names.length > 1
      ? `\n  The options${owner} are ${joinWords(names, 'and')}.`
      : `\n  The only option${owner} is ${names[0]}.`,
  ];
}

/** The environment is full of secrets that no one marked, so this never has the value. */
export function unknownName(
  {about, site, settings}: Context,
  meant: string | undefined,
  advice: Array<Span> = [],
): Wording {
  const {noun: kind, name} = site.spelling as Spelling;
  const more = [...(meant === undefined ? [] : didYouMean(safeText(meant))), ...advice];
  if (fileMarkOfRoot(settings) && kind === 'Variable') return notInExample(about, more);
  // In the compact layout, the name of a flag or of a process's variable is the place.
  const text = safeText(maskedName(name));
  const named: Array<Part> = site.formatName
    ? [' ', bold(text)]
    : [noun(''), {style: 'bold', text, brief: ''}];
  return saying('unknown', phrase`Unknown ${kind.toLowerCase()}${named}.${more}`);
}

/** An example file leaves things out, so this does not say that the name is a mistake. */
export function notInExample(about: Array<Part>, more: Array<Part>, below?: Array<Span>): Wording {
  const isMinor = more.every(part => part === '');
  return {...saying('unknown', phrase`${about} is not in the example.${more}`, below), isMinor};
}

export const LONG_DASH_NOTE = 'It starts with a long dash. Type plain hyphens in its place.';
