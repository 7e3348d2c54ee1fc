import {type Learned, learnedOption} from '../example/learned';
import {mapOf, multipleValidOptions} from '../example/markers';
import type {Content} from '../formats/format';
import {MASK, masked, secretsInProse, secretsInValue} from '../secrets/looks';
import {isNamedLikeSecret} from '../secrets/names';
import {type Secrecy, secretPartsOf, Secrets} from '../secrets/secrecy';
import {variableStem} from '../shape/settable';
import {LIMITS} from '../support/limits';
import {attempt, type Group, setOwn} from '../support/objects';
import {isCommentKey, isEmpty, isGroup, typeOf} from '../support/values';
import {isSameData} from '../text/data';
import {Fault, noOptions, tooManyAliases} from '../text/fault';
import {CONFLICT_MARKER} from '../text/lines';
import {holdsVariables} from '../text/notation';
import {readData} from '../text/parse';
import type {SourceNode} from '../text/tree';
import {quoted} from '../text/write';
import {type Outline, outlineOf, pooled} from './outline';

// An example file as an example. The playground runs this too, so it needs no Node.

const PLACEHOLDER = /^(?:<[^<>]+>|\$\{[^{}]+\}|\{\{[^{}]+\}\})$/;
const ANY_NAME = /^<[^<>]+>$/;
const TO_FILL_IN = /^(?:<[^<>]*[^<>/]>|change[-_ ]?(?:me|this|it)!?)$/i;

/** `<name>`, `${NAME}` or `{{ name }}`, as all of a value with no quotes. */
const BARE_PLACEHOLDER =
  /(?<=[:=-] {1,20})(?:<[\w -]+>|\$\{[\w:-]+\}|\{\{[\w .-]+\}\})(?=,? *(?:$|#|\/\/))/gm;

/** Throws a `Fault` for a text that gives no data. */
export function exampleOf({format, text: typed}: Content, complete: boolean): unknown {
  // Most formats refuse a bare placeholder, and a line that is commented out is not parsed by itself.
  const quotedOnes = holdsVariables(format) ? typed : typed.replace(BARE_PLACEHOLDER, quoted);
  // Quoting must not reach into a long string of a file that parses as it is.
  const dataIn = (one: string): unknown =>
    attempt(() => readData(format, one, []).data ?? null, undefined);
  const own = quotedOnes === typed ? undefined : dataIn(typed);
  const text = own === undefined || isSameData(own, dataIn(quotedOnes)) ? quotedOnes : typed;
  const {root, data} =
    attempt(() => readData(format, text, []), undefined) ?? readData(format, typed, []);
  if (data != null && !isGroup(data)) throw noOptions();
  if (root) assertFewAliases(root);
  // The parser of a .env file refuses nothing, and would take the variables of both sides.
  const conflict =
    root?.kind === 'group' &&
    root.unplaced?.find(({start, end}) => CONFLICT_MARKER.test(text.slice(start, end)));
  if (conflict) throw new Fault('syntax', 'It has an unresolved merge conflict.', conflict.start);
  const outline = outlineOf(format, text, root);
  maskSecrets(outline, new Secrets().root);
  return new Marking(holdsVariables(format), complete).group(outline, 'top');
}

function assertFewAliases(root: SourceNode): void {
  const seen = new Set<SourceNode>();
  const nodes = [root];
  let repeats = 0;
  for (const node of nodes) {
    if (seen.has(node) && ++repeats > LIMITS.aliasedExamples)
      throw tooManyAliases(node.start, LIMITS.aliasedExamples);
    seen.add(node);
    if (node.kind === 'list') for (const item of node.items) nodes.push(item);
    if (node.kind === 'group') for (const entry of node.entries) nodes.push(entry.node);
  }
}

/** A path, a URL, a number with its unit, or a word for on and off. */
const NO_SECRET =
  /^(?:[.~]{0,2}\/[\w./-]+|\w+:\/\/.*|[\d.]{1,5} ?[a-z%]{0,7}|true|false|null|yes|no|on|off)?$/i;

/** People leave real secrets in example files. Only a value's type is needed, so the example never holds them. */
function maskSecrets(outline: Outline, secrecy: Secrecy, seen = new Set<unknown>()): void {
  const {value, options, elements, description} = outline;
  if (typeof value === 'string' && !PLACEHOLDER.test(value) && !TO_FILL_IN.test(value)) {
    const isWhole = secretPartsOf(value, secrecy) === 'all' && !NO_SECRET.test(value);
    outline.value = isWhole ? MASK : masked(value, secretsInValue(value));
  }
  if (description) outline.description = masked(description, secretsInProse(description));
  // Aliases share their insides.
  if (seen.has(options)) return;
  seen.add(options);
  for (const [name, inner] of options)
    maskSecrets(
      inner,
      secrecy.inside(name, key => options.get(String(key))?.value),
      seen,
    );
  for (const [index, inner] of elements.entries())
    maskSecrets(
      inner,
      secrecy.inside(index, key => elements[Number(key)]?.value),
      seen,
    );
}

/** What a group is inside of. In `soft`, types only warn. In `open`, any other key is taken too. */
type Standing = 'top' | 'firm' | 'soft' | 'open';

/** Says with markers what an outline says. */
class Marking {
  constructor(
    private readonly isEnv: boolean,
    private readonly complete: boolean,
  ) {}

  group({options, isCommented}: Outline, outer: Standing): unknown {
    // Comments never close what takes anything: a `{}` or a `null` with nothing but comments inside.
    const takesAnyKey =
      outer === 'open' ||
      (outer !== 'top' && !isCommented && [...options.values()].every(one => one.isCommented));
    const standing = takesAnyKey ? 'open' : outer === 'top' ? 'firm' : outer;
    const known: Group = {};
    const entries: Array<Outline> = [];
    for (const [name, inner] of options) {
      if (ANY_NAME.test(name)) entries.push(inner);
      else setOwn(known, name, this.option([inner, ...(inner.variants ?? [])], name, standing));
    }
    if (entries.length > 0)
      return mapOf(
        this.option([{...pooled(entries), isOptional: true}], '', takesAnyKey ? 'open' : 'soft'),
        known,
      );
    return takesAnyKey && options.size > 0 ? mapOf(null, known) : known;
  }

  /** @param all The option, and the other types that it has in other elements of its list. */
  private option(all: Array<Outline>, name: string, outer: Standing): unknown {
    const outline = all[0] as Outline;
    const {value, description, isCommented, isOptional, options, elements} = outline;
    const standing = outer === 'firm' && isCommented ? 'soft' : outer;
    const required = this.complete && !isCommented && !isOptional && !isCommentKey(name, true);
    const isPlaceholder = typeof value === 'string' && PLACEHOLDER.test(value);
    const spells =
      this.isEnv && !outline.isQuoted && !isNamedLikeSecret(name)
        ? speltBy(value as string)
        : undefined;
    const isBlank =
      outline.isEverEmpty || value === '' || value === null || (this.isEnv && value === 'null');
    const mayBeEmpty =
      value === '' ||
      Array.isArray(value) ||
      (isGroup(value) && [...options.keys()].every(key => ANY_NAME.test(key)));

    const forms = all.map(one => this.form(one, standing));
    if (spells) forms.unshift(spells === 'number' ? Number(value) : spells === 'boolean');
    if (isPlaceholder) forms.push(0, false);
    if (required && (mayBeEmpty || (value === null && options.size > 0))) forms.push(null);
    const example = forms.length > 1 ? multipleValidOptions(...forms) : forms[0];
    const unfilled = [
      ...(required && !isBlank ? [''] : []),
      ...(this.complete && TO_FILL_IN.test(String(value)) ? [String(value)] : []),
    ];
    const learned = {
      isSoft: standing !== 'firm' && !this.isEnv,
      takesAnything: value === null && options.size + elements.length > 0,
      spells,
      isPlaceholder,
      unfilled: unfilled.length > 0 ? unfilled : undefined,
    };
    const rules = {
      ...(description && {description}),
      // A group that is commented out is never demanded, whatever is inside it.
      ...((required || (this.complete && isGroup(value))) && {required}),
      ...(this.isEnv && variableStem([name]) !== name && {env: name}),
    };
    return isEmpty(rules) && !Object.values(learned).some(Boolean)
      ? example
      : learnedOption(example, rules, learned);
  }

  private form(outline: Outline, standing: Standing): unknown {
    const {value, options, elements} = outline;
    if (options.size > 0) return this.group(outline, standing);
    const live = elements.filter(({isCommented}) => isCommented === outline.isCommented);
    if (live.length === 0) return value;
    const groups = elements.filter(one => isGroup(one.value));
    const others = live.filter(one => !isGroup(one.value));
    const all = [...(live.length > others.length ? [poolElements(groups)] : []), ...others].map(
      one => ({...one, isOptional: true, description: undefined}),
    );
    // One element of a type that only warns stands for all the others, or it would be an alternative among them.
    if (standing !== 'firm') return [this.option(distinct(all), '', standing)];
    return all.map(one =>
      isGroup(one.value) ? this.group(one, standing) : this.option([one], '', standing),
    );
  }
}

/** A number that is printed as it was typed: `80`, but not `080` or `1.10`. */
const PLAIN_NUMBER = /^-?(?:0|[1-9]\d{0,14})(?:\.\d*[1-9])?$/;

function speltBy(text: string): Learned['spells'] {
  if (PLAIN_NUMBER.test(text)) return 'number';
  return text === 'true' ? 'boolean' : text === 'false' ? 'false' : undefined;
}

function distinct(all: Array<Outline>): Array<Outline> {
  return all.filter(
    (one, index) => all.findIndex(({value}) => typeOf(value) === typeOf(one.value)) === index,
  );
}

/** The groups of a list as one, which takes whatever any of them has. */
function poolElements(groups: Array<Outline>): Outline {
  const live = groups.filter(({isCommented}) => !isCommented);
  const made = pooled(groups);
  const options = Array.from(made.options, ([name, inner]) => {
    const all = groups
      .flatMap(({options: own}) => own.get(name) ?? [])
      .filter(({isCommented}) => isCommented === inner.isCommented);
    const [first, ...variants] = distinct(all).map(({value}) => {
      const same = all.filter(one => typeOf(one.value) === typeOf(value));
      return isGroup(value) ? poolElements(same) : pooled(same);
    });
    return [
      name,
      {
        ...(all.length > 1 ? first : inner),
        description: inner.description,
        variants,
        isOptional: all.length < live.length,
        isEverEmpty: all.some(({value}) => value === ''),
      } as Outline,
    ] as const;
  });
  return {...made, options: new Map(options)};
}
