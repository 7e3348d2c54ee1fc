import {isScalar, type JsonScalar} from '../support/values';
import {type Likeness, likenessOf} from './likeness';
import {Name} from './name';

/** Candidates whose costs are this close can't be told apart. */
const MARGIN = 0.015;

/** The cheapest candidate and all that tie with it. More than one means that there is no best. */
export function cheapest<Candidate extends {cost: number}>(
  candidates: Array<Candidate>,
): Array<Candidate> {
  const least = candidates.reduce((low, {cost}) => Math.min(low, cost), Infinity);
  return candidates.filter(({cost}) => cost - least < MARGIN);
}

/** Words that many of the names have are their topic, and a loose match on them points at none. */
export function isOnlyTheTopic(typed: Name, {kind}: Likeness, names: () => Array<Name>): boolean {
  if (kind !== 'one-word' && kind !== 'most-words') return false;
  const hasAll = ({words}: Name): boolean =>
    typed.words.every(({singular}) => words.some(word => word.singular === singular));
  return names().filter(hasAll).length > 3;
}

/** The one name that was meant, or `undefined`. Several spellings may stand for one `meaning`. */
export function suggest<Meaning>(
  typedText: string,
  spellings: Iterable<readonly [spelling: string | Name, meaning: Meaning]>,
  accepts: (likeness: Likeness) => boolean = () => true,
): {spelling: string; meaning: Meaning} | undefined {
  const typed = new Name(typedText);
  const entries = Array.from(spellings, ([spelling, meaning]) => ({
    name: typeof spelling === 'string' ? new Name(spelling) : spelling,
    meaning,
  }));
  const best = cheapest(
    entries.flatMap(({name, meaning}) => {
      const likeness = likenessOf(typed, name);
      if (!likeness || !accepts(likeness)) return [];
      return [{spelling: name.text, meaning, ...likeness}];
    }),
  );
  const [first] = best;
  if (!first || best.some(({meaning}) => meaning !== first.meaning)) return undefined;
  return isOnlyTheTopic(typed, first, () => entries.map(({name}) => name)) ? undefined : first;
}

/** The allowed value that was meant: `"prod"` for `"prd"`, `80` for `"80"`. Numbers have no slips. */
export function suggestValue(
  value: unknown,
  allowed: ReadonlyArray<unknown>,
): JsonScalar | undefined {
  if (!['string', 'number', 'boolean'].includes(typeof value)) return undefined;
  const typed = String(value);
  const candidates = allowed.filter(isScalar);
  const sameText = candidates.find(other => String(other) === typed);
  if (sameText !== undefined || typeof value !== 'string') return sameText;
  const unnumbered = candidates.filter(other => typeof other !== 'number');
  const words = unnumbered.map(String);
  // `camelcase` is nearer to `camelCase` than to `camel-case`.
  const [sameButCase, rival] = words.filter(word => word.toLowerCase() === typed.toLowerCase());
  if (sameButCase !== undefined && rival === undefined)
    return unnumbered[words.indexOf(sameButCase)];
  const spellings = unnumbered.map(other => [String(other), other] as const);
  const meant = suggest(typed, spellings, ({kind}) => kind !== 'one-word');
  return meant ? meant.meaning : onlyOneWith(typed, words);
}

/** The one value that has these words in a row, unless its other words turn them round, as in `no-cache`. */
function onlyOneWith(part: string, values: Array<string>): string | undefined {
  const spaced = (text: string): string =>
    ` ${new Name(text).words.map(word => word.text).join(' ')} `;
  const words = spaced(part);
  const [only, ...others] = values.filter(value => spaced(value).includes(words));
  const isTurned = / (?:no|non|not|never|anti|without|except|ignore|skip|disabled?|off) /;
  if (only === undefined || others.length > 0 || !/[a-z]{4}/.test(words)) return undefined;
  return isTurned.test(spaced(only).replace(words, ' ')) ? undefined : only;
}
