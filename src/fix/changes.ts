import {type Context, type Examined, formsAt, plain, printChoice, quotedPath} from '../core/issues';
import {choicesOf} from '../core/shape';
import {attempt, idOf, isPlainData, isSamePath, type Path, startsWith} from '../core/support';
import {type FindingOf, pathOf, typedPathOf} from '../core/walk';
import {variableText} from '../syntax/formats/env/notation';
import {adviceText} from '../syntax/frames/explanations';
import {type FileSite, fileSiteOf} from '../syntax/frames/file-site';
import {dataOf, isSameData} from '../syntax/text/data';
import type {Edit} from '../syntax/text/edits';
import {holdsVariables} from '../syntax/text/notation';
import type {Range} from '../syntax/text/ranges';
import {type Slot, TreeIndex} from '../syntax/text/tree';
import {replaceName, replaceValue} from './replace';

/** What one issue asks to have changed. Its paths start at the config. */
export type Change = {
  message: string;
  isGuess: boolean;
  /** The example itself says that the new word is the old one, or takes its place. */
  isVouched?: boolean;
  path: Path;
  offset: number | undefined;
  slot: Slot | undefined;
  /** The text whose values a diff may show. */
  focus: Array<Range>;
  /** The other paths that lead to the same text. */
  also?: Array<Path>;
  /** Why it can't be made. */
  reason?: string;
} &
  /** It changes how several lines are read, so there is no telling in advance what they give. */
  (
    | ({kind: 'lines'} & InPlace)
    | ({kind: 'value'; value: NewValue} & InPlace)
    | ({kind: 'rename'} & NewName & InPlace)
    /** To another group. Its edits are planned together with the other moves. */
    | ({kind: 'move'} & NewName)
  );

type NewValue = {data: unknown};

interface InPlace {
  edits: Array<Edit>;
  /** What was read as a comment was the mistake. */
  takesComment?: boolean;
}

interface NewName {
  to: Path;
  /** Present if it is converted on the way. */
  value?: NewValue;
  /** It follows a `renamedTo`. */
  isDeclared?: boolean;
}

export type Renaming = Change & {kind: 'rename' | 'move'};

export function isRenaming(change: Change): change is Renaming {
  return change.kind === 'rename' || change.kind === 'move';
}

/** The same for two changes that would do the same thing to the option at a path. */
export function idOfChange(change: Change, path = change.path): string {
  return (isRenaming(change) ? 'name' : change.kind) + idOf(path);
}

export const NOT_TYPED = 'It is not typed here as a plain name and value.';

const UNWRITABLE = 'dotenv and a shell would not read the new value alike.';

export function changeOf(examined: Examined): Change | undefined {
  const {finding, context} = examined;
  const {path} = context;
  const site = fileSiteOf(context);
  const {explanation} = site;
  if (finding.kind === 'renamed') return declaredRename(finding, context);
  // What is inside a renamed option waits for the round in which it has its new name.
  if (!isSamePath(path, pathOf(finding.spot))) return undefined;
  if (site.spelling && examined.issue.code === 'unknown') {
    const meant = examined.issue.suggestion && site.spelling.of(examined.issue.suggestion);
    // The value of `X_FILE` is the name of a file, and no value for `X`.
    const namesFile = (name: string): boolean => /_F[A-Z]{3,4}$|FILE$/i.test(name);
    if (!meant || meant === site.spelling.name) return undefined;
    if (namesFile(site.spelling.name) && !namesFile(meant)) return undefined;
    // `http_proxy` is not `HTTP_PROXY`, and may be another program's.
    return renaming(site, [meant], false);
  }
  // What is inside a variable's list or JSON has no text of its own.
  if (site.spelling && path.length > site.spelling.depth) return undefined;
  if (finding.kind === 'unknown' && (!explanation || explanation.name))
    return meantName(finding, examined);
  return newValue(examined);
}

function newValue({finding, issue, context}: Examined): Change | undefined {
  const {path} = context;
  const site = fileSiteOf(context);
  const {explanation} = site;
  const {suggestion} = issue;
  const {slot, document} = site;
  // A value that passes as it is may be meant.
  const passes = finding.severity === 'warning' && finding.kind !== 'unknown' && path.length > 0;
  const focus = focusOf(site, explanation?.edits);
  const base = {path: site.path, slot, offset: slot?.node.start, focus};
  if (explanation?.edits) {
    return {
      ...base,
      kind: 'value' in explanation ? 'value' : 'lines',
      message: plain([...context.about, `: ${adviceText(explanation, site.excerpts)}`]),
      isGuess: explanation.safety === 'guess' || passes,
      offset: explanation.edits[0]?.start,
      edits: explanation.edits,
      value: {data: explanation.value},
      takesComment: explanation === site.noted,
    };
  }
  if (finding.kind !== 'choice' || suggestion === undefined) return undefined;
  const edits = slot && document && replaceValue(document, slot, suggestion);
  const alike = choicesOf(formsAt(finding.spot)).filter(
    one => String(finding.spot.value).toLowerCase() === String(one).toLowerCase(),
  );
  const isVariable = document && holdsVariables(document.format);
  return {
    ...base,
    kind: 'value',
    message: plain([...context.about, `: Write ${printChoice(suggestion)}.`]),
    isGuess: passes,
    isVouched: alike.length === 1 && alike[0] === suggestion,
    edits: edits ?? [],
    value: {data: isVariable ? String(suggestion) : suggestion},
    reason: edits ? undefined : isVariable ? UNWRITABLE : NOT_TYPED,
  };
}

/** Between two words, or a word and a number. The point of `1.10` is none. */
const SEPARATORS = /(?<=\p{L})[-_.\s]+(?=[\p{L}\d])|(?<=\d)[-_.\s]+(?=\p{L})/gu;

/** Apart from case, separators and invisible characters. A mark in front, as in `_port`, may be meant to turn it off. */
function isSameSpelling(a: string, b: string): boolean {
  const visible = (text: string): string => text.replace(/\p{Cf}/gu, '').trim();
  const letters = (text: string): string => visible(text).toLowerCase().replace(SEPARATORS, '');
  return letters(a) === letters(b);
}

function meantName(finding: FindingOf<'unknown'>, {issue, context}: Examined): Change | undefined {
  const {spot, group} = finding;
  const {path} = context;
  const site = fileSiteOf(context);
  const {explanation} = site;
  const [hint] = context.hints.for(finding);
  if (hint?.entry && issue.suggestion) {
    const holder =
      site.document && new TreeIndex().at(site.document.root, [...site.at, ...path.slice(0, -1)]);
    return renaming({...site, path: site.path.slice(0, -1), slot: holder}, hint.entry, false);
  }
  const own =
    explanation?.name !== undefined && group.option(explanation.name)
      ? [...path.slice(0, -1), explanation.name]
      : undefined;
  const to = own ?? (issue.suggestion as Path | undefined);
  // In `"port=80": null` the value is in the name, and would be lost with it.
  if (!to || /[:=] *\S/.test(String(spot.key))) return undefined;
  // The keys of a map are the user's own.
  const isVouched =
    !group.rest &&
    !group.rules.open &&
    isSibling(path, to) &&
    isSameSpelling(String(spot.key), String(to.at(-1)));
  return renaming(site, to, isVouched);
}

function declaredRename({spot, move}: FindingOf<'renamed'>, context: Context): Renaming {
  const site = fileSiteOf(context);
  const {slot, document, spelling} = site;
  const target = [...typedPathOf(spot), ...move.to];
  const to = spelling ? [spelling.of(target) ?? spelling.name] : target;
  const isNew = move.isConverted && move.outcome === 'moved' && !isSameData(move.value, move.typed);
  const change = {
    // With no old example, `convert` may take the text `no` for true.
    ...renaming(site, to, !move.isConverted || move.isChecked),
    isDeclared: true,
    value: isNew ? {data: spelling ? variableText(move.value) : move.value} : undefined,
  };
  const declined = (reason: string): Renaming => ({...change, reason});
  if (change.reason || !slot || !document) return change;
  if (move.outcome === 'overruled') return declined(`${quotedPath(to)} is already set.`);
  if (move.outcome !== 'moved') return declined('Its value could not be converted.');
  if (move.isConverted && !spelling && !attempt(() => isSameData(dataOf(slot.node), move.typed)))
    return declined('Its value has to be converted, and is worked out by code.');
  if (!isNew) return change;
  const replacing = replaceValue(document, slot, move.value);
  if (!replacing && spelling && isPlainData(move.value)) return declined(UNWRITABLE);
  if (!replacing)
    return declined('Its converted value is not plain data that can be written here.');
  return change.kind === 'rename' ? {...change, edits: [...change.edits, ...replacing]} : change;
}

/** The value of an option and its edits. A group on lines of its own is not what changes. */
function focusOf(
  {slot, document, excerpts, spelling}: FileSite,
  edits: Array<Edit> = [],
): Array<Range> {
  const node = slot?.node;
  const isOwn =
    node &&
    (node.kind === 'scalar' ||
      !document?.text.slice(slot.entry?.key.start ?? node.start, node.end).includes('\n'));
  const ranges = [...(isOwn ? [node] : []), ...edits];
  // Only the site knows which option a variable is for, and so how secret it is.
  return spelling && ranges.some(range => excerpts?.isCovered(range)) ? [] : ranges;
}

function isSibling(a: Path, b: Path): boolean {
  return a.length === b.length && startsWith(a, b.slice(0, -1));
}

function renaming(site: FileSite, to: Path, isVouched: boolean): Renaming {
  const {path, slot, document} = site;
  const isInPlace = isSibling(path, to);
  const edits = slot?.entry && document ? replaceName(document, slot.entry, String(to.at(-1))) : [];
  return {
    ...(isInPlace ? {kind: 'rename', edits} : {kind: 'move'}),
    message: `${isInPlace ? 'Rename' : 'Move'} ${quotedPath(path)} to ${quotedPath(to)}.`,
    isGuess: !isVouched,
    isVouched,
    path,
    slot,
    offset: slot?.entry?.key.start,
    focus: focusOf(site),
    to,
    reason: slot?.entry ? undefined : NOT_TYPED,
  };
}

export function editsOfChange(change: Change): Array<Edit> {
  return change.kind === 'move' ? [] : change.edits;
}
