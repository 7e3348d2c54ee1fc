import {formsOf} from '../shape/forms';
import {shapeOf} from '../shape/read';
import type {Shape} from '../shape/shape';
import type {Edit, Explanation, SourceNode, Wanted} from '../support/source';
import {dataOf} from '../text/data';
import type {Finding} from '../walk/finding';
import type {Excerpts} from './places/excerpts';
import type {Site} from './places/locator';
import type {Brief, Wording} from './printable';
import {safeText} from './text';
import {choicesOf, formsAt} from './words/broken-rules';
import type {Context} from './words/context';
import {explainText} from './words/layers';

/** What the text of a file says about a finding that the value alone does not. */
export function explanationOf(finding: Finding, site: Site): Explanation | undefined {
  const {document, typed, misreading, spelling} = site;
  if (spelling && finding.kind === 'type')
    return misreading ?? explainText(finding.spot.value, wantedOf(formsOf(finding.shape)), site);
  switch (finding.kind) {
    case 'type':
    case 'choice':
    case 'notAnObject':
      return (
        (typed && document?.editor().retype(typed, wantedOf(formsAt(finding.spot)))) ?? misreading
      );
    case 'unknown':
      return typed && /[^ -~]|:/.test(String(finding.spot.key))
        ? document?.editor().explainName(typed)
        : undefined;
    case 'misread':
    case 'missing':
    case 'unfilled':
    case 'bounds':
    case 'test':
      return misreading;
    default:
      return undefined;
  }
}

function wantedOf(forms: Array<Shape>): Wanted {
  const typesOf = (form: Shape): ReadonlyArray<string> =>
    form.fixedTypes ??
    (form.kind === 'any' ? ['string', 'number', 'boolean', 'object'] : [form.type]);
  return {
    types: forms.flatMap(typesOf),
    choices: choicesOf(forms),
    names: forms.flatMap(form =>
      form.kind === 'group' && !form.rest ? Object.keys(form.named) : [],
    ),
    element() {
      const elements = forms.flatMap(form =>
        form.kind === 'list'
          ? formsOf(form.element())
          : form.kind === 'value' && form.type === 'array'
            ? shapeOf(null)
            : [],
      );
      return elements.length > 0 ? wantedOf(elements) : undefined;
    },
  };
}

/** What to do, with the line as it should read where that helps. */
export function adviceText(
  {advice, edits, isComplete}: Explanation,
  excerpts: Excerpts | undefined,
  others: Array<Edit> = [],
): string | undefined {
  const isSaid = isComplete || !edits?.length || /^(?:Indent|Start|Line) /.test(advice ?? '');
  const line = isSaid ? undefined : excerpts?.edited(edits, others);
  if (line && advice) return `${advice.replace(/(?<=\b[Ww]rite) \S+$/, '')}: ${line}`;
  // Advice that ends in "write" leads up to the line, which holds a secret here.
  return (
    advice &&
    `${advice.replace(/\b([Ww])rite$/, (_, first) => `${first === 'W' ? 'C' : 'c'}orrect that`)}.`
  );
}

/** Adds an explanation's cause and edit to every form of an issue's text. */
export function explained(wording: Wording, explanation: Explanation, {site}: Context): Wording {
  const cause = `${misreadNumber(site, explanation) ?? explanation.cause}.`;
  const advice = adviceText(explanation, site.excerpts);
  const {headline, notes} = wording.brief as Brief;
  const isInHeadline = `${headline}.`.endsWith(cause);
  const said = [...(wording.message.endsWith(cause) ? [] : [cause]), ...(advice ? [advice] : [])];
  return {
    ...wording,
    message: [wording.message, ...said].join(' '),
    body: [...wording.body, ...said.map((line, index) => `${index > 0 ? '' : '\n'}\n  ${line}`)],
    brief: {headline, notes: [...notes, ...said.filter(line => line !== cause || !isInHeadline)]},
    fallback: undefined,
  };
}

/** The text of a number as it was typed, if reading it changed it and it may be shown. */
export function typedNumber({document, typed, excerpts}: Site): string | undefined {
  const node = typed?.node;
  if (node?.kind !== 'scalar' || typeof node.value !== 'number' || excerpts?.isCovered(node))
    return undefined;
  const text = document?.text.slice(node.start, node.end) as string;
  return text === String(node.value) ? undefined : safeText(text);
}

/** `YAML reads 1.10 as the number 1.1` */
export function misreadNumber(
  site: Site,
  explanation: Explanation | undefined,
): string | undefined {
  const text = typeof explanation?.value === 'string' ? typedNumber(site) : undefined;
  return (
    text &&
    `${site.document?.format} reads ${text} as the number ${dataOf(site.typed?.node as SourceNode)}`
  );
}
