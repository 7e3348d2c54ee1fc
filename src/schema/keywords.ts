import type {Rules} from '../core/shape';
import {attempt} from '../core/support';
import type {JSONSchema} from './types';

/** JSON Schema has no flags, and reads every pattern in Unicode mode. */
export function patternOf(pattern: RegExp | undefined): string | undefined {
  if (!pattern || /[^dgu]/.test(pattern.flags)) return undefined;
  const meansOtherwise = !pattern.unicode && /\\[pPu]\{/.test(pattern.source);
  return meansOtherwise ? undefined : attempt(() => new RegExp(pattern.source, 'u').source);
}

function bound(rules: Array<Rules<unknown>>, name: 'min' | 'max'): number | undefined {
  const values = rules.flatMap(rule => rule[name] ?? []);
  const tightest = name === 'min' ? Math.max(...values) : Math.min(...values);
  return Number.isFinite(tightest) ? tightest : undefined;
}

function withoutUndefined(schema: JSONSchema): JSONSchema {
  return Object.fromEntries(Object.entries(schema).filter(([, value]) => value !== undefined));
}

/** A JSON type, with the keywords that say the rules which bound it. */
export function typed(type: string, rules: Array<Rules<unknown>>): JSONSchema {
  const [minimum, maximum] = [bound(rules, 'min'), bound(rules, 'max')];
  const isWhole = rules.some(({integer}) => integer);
  if (type === 'number')
    return withoutUndefined({type: isWhole ? 'integer' : type, minimum, maximum});
  const least = minimum && Math.max(0, Math.ceil(minimum));
  const most = maximum && Math.max(0, Math.floor(maximum));
  if (type === 'array') return withoutUndefined({type, minItems: least, maxItems: most});
  if (type !== 'string') return {type};
  const [pattern, ...others] = rules.flatMap(rule => patternOf(rule.pattern) ?? []);
  const allOf = others.length > 0 ? others.map(other => ({type, pattern: other})) : undefined;
  return withoutUndefined({type, minLength: least, maxLength: most, pattern, allOf});
}
