import type {Settings} from '../core/shape';
import {patternOf} from './keywords';
import type {JSONSchema} from './types';

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** A pattern has no flags, so each letter outside a class or an escape gets both its cases. */
function inAnyCase(rule: RegExp): RegExp {
  if (!rule.ignoreCase || /\[|\(\?<[a-z]|\\[pkuxc]|[^ -~]/i.test(rule.source)) return rule;
  const source = rule.source.replace(/\\.|[a-z]/gi, one =>
    one.length > 1 ? one : `[${one.toLowerCase()}${one.toUpperCase()}]`,
  );
  return new RegExp(source, rule.flags.replace('i', ''));
}

/** The keywords that close a group to all but its named options and the keys of `allow`. */
export function closedBut({allow}: Settings, named: Array<string>): JSONSchema {
  const patterns: JSONSchema = {};
  for (const rule of allow) {
    const pattern = typeof rule === 'string' ? `^${escaped(rule)}$` : patternOf(inAnyCase(rule));
    if (pattern === undefined) return {};
    // Ajv's strict mode refuses a pattern that a named option matches too.
    const taken = named.filter(name => new RegExp(pattern, 'u').test(name)).map(escaped);
    patterns[taken.length > 0 ? `^(?!(?:${taken.join('|')})$)[\\s\\S]*?(?:${pattern})` : pattern] =
      {};
  }
  return {...(allow.length > 0 && {patternProperties: patterns}), additionalProperties: false};
}
