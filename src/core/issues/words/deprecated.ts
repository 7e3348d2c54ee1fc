import {isRemoval} from '../../example/removed';
import {hostMistake} from '../../support/host-mistake';
import {attempt, type Group} from '../../support/objects';
import type {DeprecatedOptions} from '../../support/options';
import type {FindingOf} from '../../walk/finding';
import {lineage, pathOf, type Spot} from '../../walk/spot';
import {saying, withBelow, type Wording} from '../printable';
import {boldPath, oneLine, type Part, phrase, plain, remark, remarksOf, withValue} from '../text';
import {printValue, scrub} from '../value';
import {hostComplaint} from './broken-rules';
import {type Context, spelt} from './context';
import {nested, valueNote} from './example';

/**
 * The object that a `deprecatedConfig` function gets: the holder for a bare name, the whole config
 * for a path.
 */
export function holderOf(finding: FindingOf<'deprecatedKey' | 'renamed'>): {
  entry: string;
  holder: Spot;
  config: Group;
} {
  const {spot} = finding;
  const [entry, nearest, name] =
    'move' in finding
      ? [finding.move.entry, spot, finding.move.from.join('.')]
      : [finding.entry, spot.parent as Spot, spot.key];
  const holder = entry === name ? nearest : (lineage(spot).at(-1) as Spot);
  return {entry, holder, config: holder.renamed?.typed ?? (holder.value as Group)};
}

/** The host's own message for a deprecated option or flag. With `isQuiet`, a throw gives none. */
export function adviceOf(
  deprecations: DeprecatedOptions,
  entry: string,
  config: Group,
  {isQuiet}: {isQuiet?: boolean} = {},
): string | undefined {
  if (typeof deprecations[entry] !== 'function')
    throw hostMistake(`the deprecation of "${entry}" must be a function that returns a message.`);
  const ask = (): string => String(deprecations[entry]?.(config));
  return isQuiet ? attempt(ask) : ask();
}

/** Our sentence, with the advice of a rule or a table of flags below it. */
export function deprecatedWithAdvice(about: Array<Part>, advice: string): Wording {
  return {
    ...saying('deprecated', phrase`${about} is deprecated.`, ...remarksOf(advice)),
    // The host's words may not name the option, and a line in a log has to.
    message: plain(phrase`${about} is deprecated${oneLine(advice) ? ': ' : '.'}${advice}`),
  };
}

/** The message of a host's deprecation function, printed as it is. */
export function deprecatedInHostWords(about: Array<Part>, text: string): Wording {
  return {...deprecatedWithAdvice(about, text), body: [text]};
}

export function wordRemoved(about: Array<Part>, advice: string): Wording {
  return saying('deprecated', phrase`${about} was removed.`, ...remarksOf(advice));
}

export function wordDeprecatedKey(finding: FindingOf<'deprecatedKey'>, context: Context): Wording {
  const {about, settings, secrets, secrecy, isQuiet} = context;
  const {entry, holder, config} = holderOf(finding);
  const advice = adviceOf(settings.deprecations ?? {}, entry, config, {isQuiet});
  if (advice === undefined) return deprecatedWithAdvice(about, '');
  if (isRemoval(settings.deprecations?.[entry])) return wordRemoved(about, advice);
  // The option's own value first: the search through its holder is bounded, and may not reach it.
  const own = scrub(advice, finding.spot.value, secrecy).text;
  return deprecatedInHostWords(about, scrub(own, config, secrets.at(pathOf(holder))).text);
}

export function wordDeprecatedRule(
  {spot, advice, isAlternative}: FindingOf<'deprecatedRule'>,
  {about, secrecy}: Context,
): Wording {
  const named = isAlternative ? withValue(about, printValue(spot.value, secrecy)) : about;
  return deprecatedWithAdvice(named, advice);
}

export function wordRenamed(
  {spot, move}: FindingOf<'renamed'>,
  {about, path, secrets, secrecy, site}: Context,
): Wording {
  const target = [...pathOf(spot), ...move.to];
  const renamed = phrase`${about} was renamed to ${spelt(target, site)}.`;
  if (move.outcome === 'failed') return saying('deprecated', renamed);
  if (move.outcome === 'overruled') {
    const old = site.about ? 'this one' : boldPath(path);
    const advice = remark`Both are set, so ${spelt(target, site)} wins. Remove ${old}.`;
    return saying('deprecated', renamed, advice);
  }
  const there = secrets.at(target);
  const hidden = there.level >= secrecy.level ? there : secrecy;
  const shown = phrase`\n\n  It should now read:\n${nested(target, printValue(move.value, hidden))}`;
  const fallback = valueNote('Write', target, move.value, hidden, site);
  return {...withBelow(saying('deprecated', renamed), shown), fallback};
}

export function wordConvert(
  {spot, move}: FindingOf<'convert'>,
  {about, secrecy}: Context,
): Wording {
  const reason = hostComplaint({thrown: move.value}, move.typed, secrecy);
  const old = withValue(about, printValue(move.typed, secrecy));
  const target = boldPath([...pathOf(spot), ...move.to]);
  const end = reason.length > 0 ? ':' : '.';
  return saying('value', phrase`${old} could not be converted to ${target}${end}`, ...reason);
}
