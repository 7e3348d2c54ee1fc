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
  wordCause,
  wordHint,
  type Wording,
} from '../../core/issues';
import {formsOf, optionOf, type Rules, type Shape, takesTypeOf} from '../../core/shape';
import {isOfLetters} from '../../core/suggest';
import {attempt, type Group, type Path, readBoolean, readNumber, valueAt} from '../../core/support';
import {type Finding, type FindingOf, type Grade, type Spot, withMark} from '../../core/walk';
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

/** Against an example file, `cpu: 2` for `cpu: 250m` is worth only a warning, and `cpu: ${CPU}` nothing. */
function review(finding: Finding, {isComplete}: FileMark): Finding | undefined {
  if (finding.kind === 'unknown')
    return Object.assign({}, finding, {words: () => wordUnknown, hintRule: HINT_RULE});
  if (finding.kind !== 'type' && finding.kind !== 'choice') return finding;
  const {value} = finding.spot;
  if (isFilledInLater(value, isComplete)) return undefined;
  return mayLackUnit(finding.shape, value) ? {...finding, severity: 'warning'} : finding;
}

/** Gives the findings of a value that the facts settle, and `undefined` for one that the walk is to check. */
function checkByFacts(spot: Spot, shape: Shape): Array<Finding<Grade>> | undefined {
  const {isSoft, takesAnything, spells, unfilled} = fileFactsOf(shape.rules) ?? {};
  const {value} = spot;
  if (unfilled?.includes(value as string))
    return [
      {kind: 'note', note: {kind: 'unfilled'}, severity: 'error', spot, words: () => wordUnfilled},
    ];
  if (isFilledInLater(value, fileMarkAt(spot)?.isComplete ?? false)) return [];

  // Each variable is text, so `PORT=3000` shows its type only by what it spells. That is the first form.
  if (spells && typeof value === 'string' && value !== '' && !value.includes('${'))
    return SPELLS[spells](value)
      ? []
      : [{kind: 'type', severity: 'strict', spot, shape: formsOf(shape)[0] as Shape}];
  if (takesTypeOf(shape, value)) return undefined;
  if (takesAnything) return [];
  return isSoft ? [{kind: 'type', severity: 'warning', spot, shape}] : undefined;
}

/** Whether the text of a variable spells what its example does. */
const SPELLS: Record<NonNullable<FileFacts['spells']>, (text: string) => boolean> = {
  number: text => readNumber(text) !== undefined,
  boolean: text => readBoolean(text) !== undefined,
  // `PROXY=false` stands for "no text", so any text will do but a slip such as `flase`.
  false: text => readBoolean(text) !== undefined || slippedBoolean(text) === undefined,
};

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
    const valueInHolder = (way: Path): unknown => attempt(() => valueAt(holder.value, way));
    // With `host` set as well, `hosts` is an option of its own. `Host` is still a slip.
    const isSetToo = valueInHolder(path) !== undefined;
    if (up + down === 0) return isOfLetters(likeness) && (likeness.kind === 'same' || !isSetToo);

    // In another group, it has to be the very name, or that with its group's in front: `dbHost` for `db.host`.
    const name = String(path.at(-1));
    const hasGroupInFront = likeness.kind === 'same' && String(key).length > name.length + 1;
    const isNearby = !isLarge || up + down === 1;
    // Which of several elements it would belong to, nothing tells.
    const entersSeveral = path.some(
      (step, depth) => step === 0 && valueInHolder([...path.slice(0, depth), 1]),
    );
    const isSameName = name === key || hasGroupInFront;
    return isNearby && isSameName && !isSetToo && !entersSeveral && mayTake(shape, value);
  },
};
