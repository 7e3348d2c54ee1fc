import {saying, type Wording} from '../issues/printable';
import {boldPath, phrase, remark, withValue} from '../issues/text';
import {printValue} from '../issues/value';
import {hostComplaint} from '../issues/words/complaint';
import {type Context, spelt} from '../issues/words/context';
import {valueNote} from '../issues/words/example';
import type {FindingOf} from '../walk/finding';
import {pathOf} from '../walk/spot';

export function wordMove(finding: FindingOf<'renamed' | 'convert'>, context: Context): Wording {
  return finding.kind === 'renamed' ? wordRenamed(finding, context) : wordConvert(finding, context);
}

function wordRenamed(
  {spot, move}: FindingOf<'renamed'>,
  {about, path, secrets, secrecy, site}: Context,
): Wording {
  const target = [...pathOf(spot), ...move.to];
  const renamed = phrase`${about} was renamed to ${spelt(target, site)}.`;
  if (move.outcome === 'failed' || move.outcome === 'refused') return saying('deprecated', renamed);
  if (move.outcome === 'overruled') {
    const old = site.about ? 'this one' : boldPath(path);
    const advice = remark`Both are set, so ${spelt(target, site)} wins. Remove ${old}.`;
    return saying('deprecated', renamed, advice);
  }
  const there = secrets.at(target);
  const hidden = there.level >= secrecy.level ? there : secrecy;
  const fallback = valueNote('Write', target, move.value, hidden, site);
  return {...saying('deprecated', renamed), fallback};
}

function wordConvert({spot, move}: FindingOf<'convert'>, {about, secrecy}: Context): Wording {
  const reason = hostComplaint({thrown: move.value}, move.typed, secrecy);
  const old = withValue(about, printValue(move.typed, secrecy));
  const target = boldPath([...pathOf(spot), ...move.to]);
  const end = reason.length > 0 ? ':' : '.';
  return saying('value', phrase`${old} could not be converted to ${target}${end}`, ...reason);
}
