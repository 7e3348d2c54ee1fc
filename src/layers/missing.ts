// What layers can say of a missing option: the ways to set it, and a variable that nearly does.
import {
  boldText,
  type Context,
  guided,
  joinWords,
  missingSentence,
  phrase,
  remark,
  safeText,
  saying,
  type Span,
  type Wording,
} from '../core/issues';
import {groupsOf} from '../core/shape';
import {isNearSlip, Name, spellingLikeness} from '../core/suggest';
import {isSamePath} from '../core/support';
import type {Finding} from '../core/walk';
import type {Gathering, VariableNames} from './gathering';
import {distinctGroups, optionAt, type Settable} from './settable';

export function wordMissingInLayers(
  {spot}: Finding,
  context: Context,
  gathering: Gathering,
): Wording | undefined {
  const option = optionAt(gathering.options, context.path);
  if (!option) return undefined;
  const least = leastToSet(gathering.options, option);
  const slip = slipAmong(gathering.variables.map(beside => beside(least)));
  const empty = gathering.passedOver.findLast(one =>
    least.includes(one.option.target ?? one.option),
  );
  if (empty) {
    const name = boldText(empty.origin.spelling?.name ?? '');
    const sentence = phrase`${context.about} is required, but ${name} is empty.`;
    return guided(saying('missing', sentence, remark`Give it a value.`, slip), spot, context);
  }
  const found = gathering.ways.flatMap(way => way(least) ?? []);
  const ways = [...new Set(found.map(way => `${way.preposition} ${joinWords(way.names, 'and')}`))];
  const advice = ways.length > 0 ? remark`Set it ${safeText(joinWords(ways, 'or'))}.` : [];
  const wording = saying('missing', missingSentence(spot, context), advice, slip);
  return guided(wording, spot, context, ways.length > 0 ? undefined : spot.declared);
}

/** A variable that is set, and is nearly the one that is missing. Its value may be anyone's secret. */
function slipAmong(sets: Array<VariableNames>): Array<Span> {
  for (const {own, strays} of sets)
    for (const name of own) {
      const meant = new Name(name);
      const typed = strays.find(stray => isNearSlip(spellingLikeness(new Name(stray), meant)));
      if (typed) return remark`${boldText(typed)} is set. Is that a slip for ${boldText(name)}?`;
    }
  return [];
}

/** What gives an option a value. For a group, that is its required options, or else its first. */
function leastToSet(options: Array<Settable>, option: Settable): Array<Settable> {
  const inside = options.filter(
    ({path, isDeprecated}) => !isDeprecated && isSamePath(path.slice(0, -1), option.path),
  );
  const required = inside.filter(
    ({shapes}) =>
      shapes.length >= distinctGroups(option.shapes.flatMap(groupsOf)).length &&
      shapes.every(({rules}) => rules.required),
  );
  const some = (required.length > 0 ? required : inside.slice(0, 1)).flatMap(one =>
    leastToSet(options, one),
  );
  return some.length > 0 ? some : [option];
}
