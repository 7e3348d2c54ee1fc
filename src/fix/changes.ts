import type {Examined} from '../issues/describer';
import {adviceText} from '../issues/explanations';
import type {Site} from '../issues/places/locator';
import {plain, quotedPath, safeText} from '../issues/text';
import {formatValue} from '../issues/value';
import type {Context} from '../issues/words/context';
import {attempt, isSamePath, type Path, startsWith} from '../support/objects';
import type {Edit, Range, Slot} from '../support/source';
import {dataOf, isSameData} from '../text/data';
import {TreeIndex} from '../text/tree';
import {isPlainData, variableText} from '../text/write';
import type {FindingOf} from '../walk/finding';
import {pathOf, typedPathOf} from '../walk/spot';

/** What one issue asks to have changed. Its paths start at the config. */
export interface Change {
  /** `text` changes how several lines are read, so there is no telling in advance what they give. */
  kind: 'text' | 'name' | 'value';
  message: string;
  isGuess: boolean;
  path: Path;
  offset: number | undefined;
  typed: Slot | undefined;
  /** The option's new path. */
  to?: Path;
  value?: {data: unknown};
  /** Absent for a move to another group, which is planned together with the others. */
  edits?: Array<Edit>;
  /** It follows a `renamedTo`. */
  isDeclared?: boolean;
  /** What was read as a comment was the mistake. */
  takesComment?: boolean;
  /** The text whose values a diff may show. */
  focus: Array<Range>;
  /** The other paths that lead to the same text. */
  also?: Array<Path>;
  /** Why it can't be made. */
  reason?: string;
}

export const NOT_TYPED = 'It is not typed here as a plain name and value.';

const UNWRITABLE = 'dotenv and a shell would not read the new value alike.';

export function changeOf(examined: Examined): Change | undefined {
  const {finding, context} = examined;
  const {path, site, explanation} = context;
  if (finding.kind === 'renamed') return declaredRename(finding, context);
  // What is inside a renamed option waits for the round in which it has its new name.
  if (!isSamePath(path, pathOf(finding.spot))) return undefined;
  if (site.spelling && examined.issue.code === 'unknown') {
    const meant = examined.issue.suggestion && site.spelling.of(examined.issue.suggestion);
    // The value of `X_FILE` is the name of a file, and no value for `X`.
    if (!meant || meant === site.spelling.name || site.spelling.name === `${meant}_FILE`)
      return undefined;
    return renaming(site, [meant], !isSameSpelling(site.spelling.name, meant));
  }
  // What is inside a variable's list or JSON has no text of its own.
  if (site.spelling && path.length > site.spelling.depth) return undefined;
  if (finding.kind === 'unknown' && (!explanation || explanation.name))
    return meantName(finding, examined);

  const {suggestion} = examined.issue;
  const {typed} = site;
  // A value that passes as it is may be meant.
  const passes = finding.severity === 'warning' && finding.kind !== 'unknown' && path.length > 0;
  const base = {
    path: site.path,
    typed,
    offset: typed?.node.start,
    focus: focusOf(site, explanation?.edits),
  };
  if (explanation?.edits) {
    return {
      ...base,
      kind: 'value' in explanation ? 'value' : 'text',
      message: plain([...context.about, `: ${adviceText(explanation, site.excerpts)}`]),
      isGuess: Boolean(explanation.isGuess) || passes,
      offset: explanation.edits[0]?.start,
      edits: explanation.edits,
      value: {data: explanation.value},
      takesComment: explanation === site.misreading,
    };
  }
  if (finding.kind !== 'choice' || suggestion === undefined) return undefined;
  const edits = typed && site.document?.editor().replace(typed, suggestion);
  return {
    ...base,
    kind: 'value',
    message: plain([...context.about, `: Write ${safeText(formatValue(suggestion))}.`]),
    isGuess: passes || !isSameSpelling(String(finding.spot.value), String(suggestion)),
    edits,
    value: {data: site.document?.format === '.env' ? String(suggestion) : suggestion},
    reason: edits ? undefined : site.document?.format === '.env' ? UNWRITABLE : NOT_TYPED,
  };
}

/** Apart from case, separators and invisible characters. A mark in front, as in `_port`, may be meant to turn it off. */
function isSameSpelling(a: string, b: string): boolean {
  const letters = (text: string): string =>
    text
      .replace(/\p{Cf}/gu, '')
      .trim()
      .toLowerCase()
      .replace(/(?<=\p{L})[-_.\s]+(?=[\p{L}\d])|(?<=\d)[-_.\s]+(?=\p{L})/gu, '');
  return letters(a) === letters(b);
}

function meantName(
  {spot, group}: FindingOf<'unknown'>,
  {issue, context}: Examined,
): Change | undefined {
  const {path, site, explanation} = context;
  const [hint] = context.hints.for(spot);
  if (hint?.entry && issue.suggestion) {
    const holder =
      site.document && new TreeIndex().at(site.document.root, [...site.at, ...path.slice(0, -1)]);
    return renaming({...site, path: site.path.slice(0, -1), typed: holder}, hint.entry, true);
  }
  const own =
    explanation?.name !== undefined && group.option(explanation.name)
      ? [...path.slice(0, -1), explanation.name]
      : undefined;
  const to = own ?? (issue.suggestion as Path | undefined);
  // In `"port=80": null` the value is in the name, and would be lost with it.
  if (!to || /[:=] *\S/.test(String(spot.key))) return undefined;
  const isSure = isSibling(path, to) && isSameSpelling(String(spot.key), String(to.at(-1)));
  return renaming(site, to, !isSure);
}

function declaredRename({spot, move}: FindingOf<'renamed'>, {site}: Context): Change {
  const {typed, document, spelling} = site;
  const target = [...typedPathOf(spot), ...move.to];
  const to = spelling ? [spelling.of(target) ?? spelling.name] : target;
  const isNew = move.isConverted && move.outcome === 'moved' && !isSameData(move.value, move.typed);
  const change = {
    ...renaming(site, to, false),
    isDeclared: true,
    value: isNew ? {data: spelling ? variableText(move.value) : move.value} : undefined,
  };
  if (change.reason) return change;
  if (move.outcome === 'overruled') return {...change, reason: `${quotedPath(to)} is already set.`};
  if (move.outcome === 'failed') return {...change, reason: 'Its value could not be converted.'};
  if (
    move.isConverted &&
    !spelling &&
    !attempt(() => isSameData(dataOf((typed as Slot).node), move.typed), false)
  )
    return {...change, reason: 'Its value has to be converted, and is worked out by code.'};
  if (!isNew) return change;
  const replacing = document?.editor().replace(typed as Slot, move.value);
  if (!replacing)
    return {
      ...change,
      reason:
        spelling && isPlainData(move.value)
          ? UNWRITABLE
          : 'Its converted value is not plain data that can be written here.',
    };
  return {...change, edits: change.edits && [...change.edits, ...replacing]};
}

/** The value of an option and its edits. A group on lines of its own is not what changes. */
function focusOf(
  {typed, document, excerpts, spelling}: Site,
  edits: Array<Edit> = [],
): Array<Range> {
  const node = typed?.node;
  const isOwn =
    node &&
    (node.kind === 'scalar' ||
      !document?.text.slice(typed.entry?.key.start ?? node.start, node.end).includes('\n'));
  const ranges = [...(isOwn ? [node] : []), ...edits];
  // Only the site knows which option a variable is for, and so how secret it is.
  return spelling && ranges.some(range => excerpts?.isCovered(range)) ? [] : ranges;
}

function isSibling(a: Path, b: Path): boolean {
  return a.length === b.length && startsWith(a, b.slice(0, -1));
}

function renaming(site: Site, to: Path, isGuess: boolean): Change {
  const {path, typed, document} = site;
  const isInPlace = isSibling(path, to);
  return {
    kind: 'name',
    message: `${isInPlace ? 'Rename' : 'Move'} ${quotedPath(path)} to ${quotedPath(to)}.`,
    isGuess,
    path,
    typed,
    offset: typed?.entry?.key.start,
    focus: focusOf(site),
    to,
    edits: typed && isInPlace ? document?.editor().rename(typed, String(to.at(-1))) : undefined,
    reason: typed?.entry ? undefined : NOT_TYPED,
  };
}
