import {isRemoval} from '../../example/deprecation';
import {hostMistake} from '../../support/host-mistake';
import {attempt, type Group} from '../../support/objects';
import type {DeprecatedOptions} from '../../support/options';
import type {FindingOf} from '../../walk/finding';
import {lineage, pathOf, type Spot} from '../../walk/spot';
import {saying, type Wording} from '../printable';
import {type Part, phrase, remarksOf} from '../text';
import {scrub} from '../value';
import type {Context} from './context';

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
  return saying('deprecated', phrase`${about} is deprecated.`, ...remarksOf(advice));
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
  const {text} = scrub(own, config, secrets.at(pathOf(holder)));
  return {...deprecatedWithAdvice(about, text), jest: {kind: 'deprecation', text}};
}
