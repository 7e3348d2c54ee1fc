import {
  bold,
  type Context,
  formsAt,
  printValue,
  remark,
  saying,
  type Wording,
} from '../../core/issues';
import {choicesOf, elementFormsOf, formsOf, type Shape} from '../../core/shape';
import {attempt, isObject} from '../../core/support';
import {type Finding, pathOf, type Spot} from '../../core/walk';
import type {SourceDocument} from '../formats/format';
import {firstMistake} from '../mistakes/mistake';
import {WRONG_VARIABLES} from '../mistakes/variables';
import type {Wanted} from '../mistakes/wrong-scalars';
import {dataOf} from '../text/data';
import type {Edit} from '../text/edits';
import type {Explanation} from '../text/explanation';
import {fileMarkAt} from '../text/file-facts';
import {kindOfFinding, type Misreading} from '../text/source';
import type {SourceNode} from '../text/tree';
import type {Excerpts} from './excerpts';
import {type FileSite, fileSiteOf} from './file-site';

/** What the text of a file, a variable or a flag says about a finding that the value alone does not. */
export function explanationOf(finding: Finding, site: FileSite): Explanation | undefined {
  const {document, slot, noted, spelling} = site;
  const {kind, spot} = finding;
  if (kind === 'type' && spelling) return noted ?? explainVariable(spot.value, finding.shape, site);
  if (kind === 'type' || kind === 'choice' || kind === 'notAnObject')
    return (document && slot && explainType(spot, document, slot.node)) ?? noted;
  if (kind === 'unknown' && document && slot?.entry && /[^ -~]|:/.test(String(spot.key)))
    return firstMistake(document.format.editing().names, {...document, entry: slot.entry});
  return ['misread', 'missing', 'unfilled', 'bounds', 'test', 'null'].includes(
    kindOfFinding(finding),
  )
    ? noted
    : undefined;
}

function explainType(
  spot: Spot,
  {format, text}: SourceDocument,
  node: SourceNode,
): Explanation | undefined {
  const wanted = wantedOf(formsAt(spot));
  // An example that names nothing is no reason to take a whole file apart.
  if (!spot.parent && node.kind === 'list' && wanted.names.length === 0) return undefined;
  const [typed, value] = [text.slice(node.start, node.end), attempt(() => dataOf(node))];
  const mistake = firstMistake(format.editing().wrongTypes, {
    format,
    text,
    node,
    typed,
    value,
    wanted,
    hasSiblings: Array.isArray(spot.parent?.value) && spot.parent.value.length > 1,
  });
  // `surge: 1` against `"25%"` is a count, which quotes would break.
  if (mistake?.id === 'number-without-unit' && fileMarkAt(spot)) return undefined;
  // Text in an example file does not show that the program refuses a number or a switch.
  // Nor does a list with no options in it show that a group is one of its elements.
  // Nor does one element's `value: 1` show that another's `value: "8080"` is no text.
  const isInList = pathOf(spot).some(key => typeof key === 'number');
  const isUnproven =
    (isInList && typeof spot.value === 'string' && !isObject(mistake?.value)) ||
    mistake?.value === String(spot.value) ||
    (node.kind === 'group' && wanted.element()?.names.length === 0);
  const mayBeTaken = mistake?.safety === 'sure' && isUnproven && fileMarkAt(spot);
  return mayBeTaken ? {...mistake, safety: 'guess'} : mistake;
}

function explainVariable(
  typed: unknown,
  shape: Shape,
  {slot, path}: FileSite,
): Explanation | undefined {
  if (typeof typed !== 'string') return undefined;
  // An element of a list, or what is inside JSON, has no text of its own.
  const node = slot && path.length === 1 && dataOf(slot.node) === typed ? slot.node : undefined;
  const range = {start: node?.start ?? 0, end: node?.end ?? 0};
  return firstMistake(WRONG_VARIABLES, {typed, wanted: wantedOf(formsOf(shape)), range});
}

function wantedOf(forms: Array<Shape>): Wanted {
  const typesOf = (form: Shape): ReadonlyArray<string> =>
    form.kind === 'any'
      ? ['string', 'number', 'boolean', 'object']
      : [form.type || (form.rules.open ? 'string' : '')];
  return {
    types: forms.flatMap(typesOf),
    choices: choicesOf(forms),
    texts: forms.flatMap(({sample}) => (typeof sample === 'string' ? sample : [])),
    names: forms.flatMap(form =>
      form.kind === 'group' && !form.rest ? Object.keys(form.named) : [],
    ),
    element() {
      const lists = forms.filter(({type, kind}) => type === 'array' && kind !== 'tuple');
      const elements = lists.flatMap(elementFormsOf);
      return elements.length > 0 ? wantedOf(elements) : undefined;
    },
  };
}

/** What to do, with the line as it should read where that helps and has no secret. */
export function adviceText(
  {advice, lead = advice, edits}: Explanation,
  excerpts: Excerpts | undefined,
  others: Array<Edit> = [],
): string | undefined {
  const line = lead && edits?.length ? excerpts?.edited(edits, others) : undefined;
  return line ? `${lead}: ${line}` : advice && `${advice}.`;
}

/** Adds an explanation's cause and edit to an issue's words. */
export function explained(wording: Wording, finding: Finding, site: FileSite): Wording {
  const {explanation, misreading} = site;
  if (!explanation) return wording;
  const isMisread = kindOfFinding(finding) === 'misread';
  const isInSentence = isMisread
    ? !finding.spot.parent
    : finding.kind === 'type' && misreading !== undefined && !site.spelling;
  const cause = isInSentence ? [] : [remark`${misreading ?? explanation.cause}.`];
  const otherwise = isMisread && explanation.otherwise ? [remark`${explanation.otherwise}.`] : [];
  return {
    ...wording,
    remarks: [...wording.remarks, ...cause, ...otherwise],
    edit: adviceText(explanation, site.excerpts) || undefined,
    fallback: undefined,
    isMinor: undefined,
  };
}

export function wordMisread({explanation, read}: Misreading, context: Context): Wording {
  const {about, secrecy} = context;
  const site = fileSiteOf(context);
  if (context.path.length === 0) return saying('value', [`${explanation.cause}.`]);
  // What was lost of a secret may be all that made it look like one.
  if (site.spelling && site.excerpts?.isCovered(site.slot?.node ?? explanation.range))
    return saying('value', [...about, ' is not read as it is typed.']);
  return read === null
    ? saying('value', [...about, ' has no value.'])
    : saying('value', [...about, ' is read as ', bold(printValue(read, secrecy)), '.']);
}
