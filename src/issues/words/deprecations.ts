import {hostMistake} from '../../support/host-mistake';
import type {Group} from '../../support/objects';
import type {DeprecatedOptions} from '../../support/options';
import type {FindingOf} from '../../walk/finding';
import {lineage, pathOf, type Spot} from '../../walk/spot';
import {briefly, saying, type Wording} from '../printable';
import {bold, indent, type Part, plain, quotedPath, type Span, spansOf, withValue} from '../text';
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

export function assertDeprecation(deprecations: DeprecatedOptions, entry: string): void {
  if (typeof deprecations[entry] !== 'function') {
    throw hostMistake(`the deprecation of "${entry}" must be a function that returns a message.`);
  }
}

/** The host's own message for a deprecated option or flag. */
export function adviceOf(deprecations: DeprecatedOptions, entry: string, config: Group): string {
  assertDeprecation(deprecations, entry);
  return String(deprecations[entry]?.(config));
}

/** The host's words may not name the option, and a line in a log has to. */
function deprecationMessage(about: Array<Part>, advice: string): string {
  return plain([...about, plain([advice]) ? ' is deprecated: ' : ' is deprecated.', advice]);
}

/** Our sentence, with the advice of a rule or a table of flags below it. */
export function deprecatedWithAdvice(about: Array<Part>, advice: string): Wording {
  return {
    code: 'deprecated',
    message: deprecationMessage(about, advice),
    body: ['  ', ...spansOf(about), ' is deprecated.', advice && `\n${indent(advice)}`],
    brief: briefly([...about, ' is deprecated.\n', advice]),
  };
}

/** The message of a host's deprecation function, printed as it is. */
export function deprecatedInHostWords(about: Array<Part>, text: string): Wording {
  return {...deprecatedWithAdvice(about, text), body: [text]};
}

export function wordDeprecatedKey(
  finding: FindingOf<'deprecatedKey'>,
  context: Context,
  advice: string | undefined,
): Wording {
  const {holder, config} = holderOf(finding);
  const about = context.about;
  if (advice === undefined) return deprecatedWithAdvice(about, '');
  // The option's own value first: the search through its holder is bounded, and may not reach it.
  const own = scrub(advice, finding.spot.value, context.secrecy).text;
  const {text} = scrub(own, config, context.secrets.at(pathOf(holder)));
  return deprecatedInHostWords(about, text);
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
  const sentence = [...about, ' was renamed to ', spelt(target, site), '.'];
  let advice: Array<Span> = [];
  let fallback;
  if (move.outcome === 'overruled') {
    sentence.push(
      '\n  Both are set, so ',
      spelt(target, site),
      ' wins. Remove ',
      site.spelling ? 'this one' : bold(quotedPath(path)),
      '.',
    );
  } else if (move.outcome === 'moved') {
    const there = secrets.at(target);
    const hidden = there.level >= secrecy.level ? there : secrecy;
    advice = ['\n\n  It should now read:\n', ...nested(target, printValue(move.value, hidden))];
    fallback = valueNote('Write', target, move.value, hidden, site);
  }
  return {...saying('deprecated', sentence, advice), fallback};
}

export function wordConvert(
  {spot, move}: FindingOf<'convert'>,
  {about, secrecy}: Context,
): Wording {
  const reason = hostComplaint(move.value, true, move.typed, secrecy);
  const sentence = [
    ...withValue(about, printValue(move.typed, secrecy)),
    ' could not be converted to ',
    bold(quotedPath([...pathOf(spot), ...move.to])),
    reason ? `:\n    ${reason}` : '.',
  ];
  return saying('value', sentence);
}
