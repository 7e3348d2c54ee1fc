// An example file was written to show, and leaves things out. So its marks claim only what it supports.
import {
  type Context,
  guided,
  type HintRule,
  mayTake,
  phrase,
  remark,
  type Say,
  saying,
  type WithWords,
  wordCause,
  wordHint,
  type Wording,
} from '../../core/issues';
import {formsOf, optionOf, type Rules, type Shape, takesTypeOf} from '../../core/shape';
import {isOfLetters} from '../../core/suggest';
import {attempt, type Group, readBoolean, readNumber, valueAt} from '../../core/support';
import {type Finding, type FindingOf, type Spot, withMark} from '../../core/walk';
import {notInExample} from '../../syntax/frames/unknown-names';
import {slippedBoolean} from '../../syntax/text/booleans';
import {
  type FileFacts,
  fileFactsOf,
  type FileMark,
  fileMarkAt,
  isFilledInLater,
  mayLackUnit,
} from '../../syntax/text/file-facts';

export function optionWithFacts(
  example: unknown,
  rules: Rules<unknown>,
  facts: FileFacts,
): unknown {
  const hasAny = Object.values(facts).some(Boolean);
  return optionOf(example, {...rules, ...(hasAny && {'~learned': facts, '~mark': checkByFacts})});
}

export function groupFromFile({isComplete}: Pick<FileMark, 'isComplete'>): Group {
  const mark: FileMark = {isComplete, review: finding => review(finding, mark)};
  return withMark({}, mark);
}

function review(finding: Finding, {isComplete}: FileMark): WithWords | undefined {
  if (finding.kind === 'unknown') return {...finding, word: wordUnknown, hintRule: HINT_RULE};
  if (finding.kind !== 'type' && finding.kind !== 'choice') return finding;
  const {value} = finding.spot;
  if (isFilledInLater(value, isComplete)) return undefined;
  return mayLackUnit(finding.shape, value) ? {...finding, severity: 'warning'} : finding;
}

function checkByFacts(spot: Spot, shape: Shape): Array<WithWords> | undefined {
  const {isSoft, takesAnything, spells, unfilled} = fileFactsOf(shape.rules) ?? {};
  const {value} = spot;
  if (unfilled?.includes(value as string))
    return [{kind: 'note', note: {kind: 'unfilled'}, severity: 'error', spot, word: wordUnfilled}];
  if (isFilledInLater(value, fileMarkAt(spot)?.isComplete ?? false)) return [];
  const wrongType = {kind: 'type', severity: 'warning', spot} as const;
  if (spells && typeof value === 'string' && value !== '' && !value.includes('${')) {
    const isWrong = {
      number: () => readNumber(value) === undefined,
      boolean: () => readBoolean(value) === undefined,
      false: () => readBoolean(value) === undefined && slippedBoolean(value) !== undefined,
    }[spells]();
    return isWrong ? [{...wrongType, shape: formsOf(shape)[0] as Shape}] : [];
  }
  if (!(isSoft || takesAnything) || shape.fixedTypes || takesTypeOf(shape, value)) return undefined;
  return takesAnything ? [] : [{...wrongType, shape}];
}

function wordUnknown(finding: FindingOf<'unknown'>, context: Context): Wording {
  const say: Say = (...remarks) => notInExample(context.about, ...remarks);
  const wording = wordCause(finding, context, say) ?? wordHint(finding, context, say);
  // It may well be no mistake, so the compact layout gives it one line.
  return wording ? {...wording, isMinor: false} : say();
}

function wordUnfilled({spot}: Finding, context: Context): Wording {
  const {about} = context;
  const wording =
    spot.value === ''
      ? saying('missing', phrase`${about} is required, but is empty.`)
      : saying(
          'value',
          phrase`${about} still has the example's placeholder.`,
          remark`Put your own value in its place.`,
        );
  return guided(wording, spot, context);
}

/** A name that an example file lacks may well be an option, so a hint needs more, and none leads far. */
const HINT_RULE: HintRule = {
  mostSteps: 2,
  supports({key, value}, holder, {path, shape}, likeness, {up, down, isLarge}) {
    // If the option is set as well, the other name is a sibling or a namesake.
    const isSetToo = attempt(() => valueAt(holder.value, path) !== undefined, false);
    if (up + down === 0) return isOfLetters(likeness) && (likeness.kind === 'same' || !isSetToo);
    const isNearby = !isLarge || up + down === 1;
    const isSameName =
      path.at(-1) === key ||
      (likeness.kind === 'same' && String(key).length > String(path.at(-1)).length + 1);
    // Which of several elements it would belong to, nothing tells.
    const entersSeveral = path.some(
      (step, depth) =>
        step === 0 && attempt(() => valueAt(holder.value, [...path.slice(0, depth), 1])),
    );
    return isNearby && isSameName && !isSetToo && !entersSeveral && mayTake(shape, value);
  },
};
