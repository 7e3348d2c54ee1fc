import type * as Util from 'node:util';
import {isAllowedBy} from '../flags/spellings';
import {looksLikeSecret, MASK} from '../issues/secrets/names';
import {witnessesOf} from '../shape/forms';
import {flagName} from '../shape/names';
import type {KnownName} from '../support/layering';
import {cached, type Path} from '../support/objects';
import {readBoolean, typeOf} from '../support/values';
import type {Gathering} from './gathering';
import type {Setting} from './merge';
import {knownNames, type Settable} from './options';
import type {FlagLayerOptions} from './types';

export function readFlags(
  gathering: Gathering,
  args: Array<string>,
  {allow = [], onRest}: FlagLayerOptions,
): Setting {
  const byName = new Map<string, Settable>();
  for (const spell of [(path: Path) => path.join('.'), flagName])
    for (const option of gathering.options) cached(byName, spell(option.path), () => option);
  const flagOf = ({path}: Settable): string =>
    `--${byName.get(flagName(path))?.path === path ? flagName(path) : path.join('.')}`;
  gathering.ways.push(option => `with ${flagOf(option)}`);
  const of = (path: Path): string | undefined =>
    [gathering.optionAt(path) ?? []].flat().map(flagOf)[0];

  // Which flags take a value depends on the value too, so none is declared and the next word is taken here.
  const {parseArgs} = require('node:util') as typeof Util;
  const {tokens = []} = parseArgs({args, strict: false, allowPositionals: true, tokens: true});
  const assignments: Array<{option: Settable; setting: Setting}> = [];
  const rest: Array<string> = [];
  let taken = -1;
  for (const token of tokens) {
    const {index} = token;
    const word = args[index] as string;
    if (index <= taken || token.kind === 'option-terminator') continue;
    taken = index;
    if (token.kind === 'positional') {
      rest.push(word);
      const path = [looksLikeSecret(word) ? MASK : word];
      if (!onRest)
        gathering.notes.push({
          kind: 'positional',
          severity: 'strict',
          origin: {source: `argument ${index + 1}`, path},
          path,
        });
      continue;
    }

    const typed = word.replace(/=.*/s, '');
    const name = typed.replace(/^--?/, '');
    const joined = typed === word ? undefined : word.slice(typed.length + 1);
    const next =
      joined === undefined && !/^-(?![\d.]|$)/.test(args[index + 1] ?? '--')
        ? args[index + 1]
        : undefined;
    const isLong = typed.startsWith('--') || name.length === 1;
    const negated =
      isLong && !byName.has(name) && name.startsWith('no-')
        ? byName.get(name.slice('no-'.length))
        : undefined;
    const option = negated && isSwitch(negated) ? negated : isLong ? byName.get(name) : undefined;
    const path = option?.path ?? [typed];
    const origin = {
      source: `flag ${typed}`,
      path,
      spelling: {noun: 'Flag' as const, name: typed, depth: path.length, of},
    };
    if (!option) {
      if (allow.some(rule => isAllowedBy(rule, name) || isAllowedBy(rule, typed))) rest.push(word);
      else
        gathering.notes.push({
          kind: 'unknown',
          severity: 'strict',
          origin,
          path,
          known: flagsToOffer(gathering.options, flagOf),
          prefix: '--',
        });
      // The word after it is more likely its value than a mistake of its own.
      if (!onRest && next !== undefined) taken++;
      continue;
    }

    const takesNext =
      next !== undefined && !negated && (!isOnlySwitch(option) || readBoolean(next) !== undefined);
    const text = joined ?? (takesNext ? next : undefined);
    taken += Number(takesNext);
    if (negated && text !== undefined)
      gathering.notes.push({kind: 'negatedValue', severity: 'error', origin, path});
    else if (text === undefined && !isSwitch(option))
      gathering.notes.push({kind: 'noValue', severity: 'error', origin, path, isLost: true});
    else
      add(
        assignments,
        option,
        text === undefined ? {value: !negated, origin} : gathering.settingOf(option, text, origin),
      );
  }
  onRest?.(rest);
  return gathering.layerOf(assignments);
}

function typesOf({shapes}: Settable): Array<string> {
  return shapes.flatMap(witnessesOf).map(typeOf);
}

function isSwitch(option: Settable): boolean {
  return typesOf(option).includes('boolean') || option.shapes.some(({kind}) => kind === 'any');
}

function isOnlySwitch(option: Settable): boolean {
  return typesOf(option).every(type => type === 'boolean');
}

function flagsToOffer(
  options: Array<Settable>,
  flagOf: (option: Settable) => string,
): Array<KnownName> {
  const named = (some: Array<Settable>, negation: string): Array<KnownName> =>
    knownNames(some, option => ({
      name: `--${negation}${flagOf(option).slice(2)}`,
      stem: negation + flagName(option.path),
    }));
  return [...named(options, ''), ...named(options.filter(isSwitch), 'no-')];
}

/** A repeated flag adds to a list. Of any other, the last counts. */
function add(
  assignments: Array<{option: Settable; setting: Setting}>,
  option: Settable,
  setting: Setting,
): void {
  const {value} = setting;
  const isList = Array.isArray(value) && !option.shapes.some(({kind}) => kind === 'tuple');
  const earlier = isList
    ? assignments.findLast(one => one.option === option)?.setting.value
    : undefined;
  if (Array.isArray(earlier)) for (const item of value as Array<unknown>) earlier.push(item);
  else assignments.push({option, setting});
}
