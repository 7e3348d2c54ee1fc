import type * as Util from 'node:util';
import {DASHES, hasLongDash, isAllowedBy} from '../flags/spellings';
import {joinWords} from '../issues/text';
import {looksLikeSecret, MASK} from '../secrets/looks';
import {secrecyOfName} from '../secrets/names';
import {witnessesOf} from '../shape/forms';
import {flagName, type Settable} from '../shape/settable';
import {cached, type Path} from '../support/objects';
import type {KnownName} from '../support/source';
import {readBoolean, typeOf} from '../support/values';
import {type Assignment, type Gathering, knownNames} from './gathering';
import type {Setting} from './merge';
import type {FlagLayerOptions} from './types';

/** Reads a command line into a layer, by the names that the example gives. */
export class FlagReader {
  private readonly byName = new Map<string, Settable>();
  private readonly assignments: Array<Assignment> = [];
  private readonly rest: Array<string> = [];
  private known: Array<KnownName> | undefined;

  constructor(
    private readonly gathering: Gathering,
    private readonly options: FlagLayerOptions,
  ) {
    for (const spell of [(path: Path) => path.join('.'), flagName])
      for (const option of gathering.options) cached(this.byName, spell(option.path), () => option);
    gathering.ways.push(
      options =>
        `with ${joinWords(
          options.map(one => this.flagOf(one)),
          'and',
        )}`,
    );
  }

  read(args: Array<string>): Setting {
    // Whether a flag takes the next word depends on that word too, so none is declared to the parser.
    const {parseArgs} = require('node:util') as typeof Util;
    const {tokens} = parseArgs({args, strict: false, allowPositionals: true, tokens: true});
    const end = tokens.find(({kind}) => kind === 'option-terminator')?.index ?? Infinity;
    let taken = -1;
    for (const {kind, index} of tokens) {
      if (index <= taken || kind === 'option-terminator') continue;
      const [word, next = '--'] = args.slice(index, index + 2) as [string, string?];
      const mayBeValue = !word.includes('=') && !/^-(?![\d.]|$)/.test(next);
      if (kind === 'positional' && (index > end || !this.isFlagWithLongDash(word)))
        this.readPositional(word, index);
      else {
        const takesNext = this.readFlag(word, mayBeValue ? next : undefined);
        taken = index + Number(takesNext || (!mayBeValue && this.mayBeSecretOf(word, next)));
      }
    }
    this.options.onRest?.(this.rest);
    return this.gathering.layerOf(this.assignments);
  }

  private flagOf({path}: Settable): string {
    return `--${this.byName.get(flagName(path))?.path === path ? flagName(path) : path.join('.')}`;
  }

  /** A host that takes positionals keeps those that spell no flag: a title may start with a dash. */
  private isFlagWithLongDash(word: string): boolean {
    if (!hasLongDash(word)) return false;
    return !this.options.onRest || this.isKnown(word.replace(DASHES, '--'));
  }

  private isKnown(word: string): boolean {
    const name = word.replace(/^--?|=.*/gs, '');
    return (
      this.byName.has(name) || this.byName.has(name.replace(/^no-/, '')) || this.isAllowed(word)
    );
  }

  private isAllowed(word: string): boolean {
    const typed = word.replace(/=.*/s, '');
    const {allow = []} = this.options;
    return allow.some(
      rule => isAllowedBy(rule, typed.replace(/^--?/, '')) || isAllowedBy(rule, typed),
    );
  }

  /** In `--password -abc`, the second word is no flag to tell of. The first has its own issue. */
  private mayBeSecretOf(word: string, next: string): boolean {
    if (word.includes('=') || next === '--' || this.isKnown(next) || this.isAllowed(word))
      return false;
    const option = this.byName.get(word.replace(/^--?/, ''));
    return (option?.isSecret || secrecyOfName(word) !== 'no') && !(option && isSwitch(option));
  }

  private readPositional(word: string, index: number): void {
    const path = [looksLikeSecret(word) ? MASK : word];
    const origin = {source: `argument ${index + 1}`, path, kind: 'arguments' as const};
    if (this.options.onRest) this.rest.push(word);
    else this.gathering.notes.push({kind: 'positional', severity: 'strict', origin, path});
  }

  /** Returns whether it took the next word. */
  private readFlag(word: string, next: string | undefined): boolean {
    const {gathering, byName} = this;
    const typed = word.replace(/=.*/s, '');
    const name = typed.replace(/^--?/, '');
    const direct = typed.startsWith('--') || name.length === 1 ? byName.get(name) : undefined;
    const negated =
      !direct && typed.startsWith('--no-') ? byName.get(name.slice('no-'.length)) : undefined;
    const option = negated && isSwitch(negated) ? negated : direct;
    const path = option?.path ?? [typed];
    const of = gathering.speller(one => this.flagOf(one));
    const origin = {
      source: `flag ${typed}`,
      kind: 'flags' as const,
      path,
      spelling: {noun: 'Flag' as const, name: typed, depth: path.length, of},
    };

    if (!option) {
      if (this.isAllowed(word)) this.rest.push(word);
      else
        gathering.notes.push({
          kind: 'unknownName',
          severity: 'strict',
          origin,
          path,
          known: this.knownFlags(),
          prefix: '--',
        });
      // The word after it is more likely its value than a mistake of its own.
      return !this.options.onRest && next !== undefined;
    }

    const takesNext =
      next !== undefined && !negated && (!isOnlySwitch(option) || readBoolean(next) !== undefined);
    const text = takesNext ? next : typed === word ? undefined : word.slice(typed.length + 1);
    if (text === undefined && isSwitch(option)) this.add(option, {value: !negated, origin});
    else if (text !== undefined && !negated)
      this.add(option, gathering.settingOf(option, text, origin));
    else
      gathering.notes.push({
        kind: negated ? 'negatedValue' : 'noValue',
        severity: 'error',
        origin,
        path,
        isLost: true,
      });
    return takesNext;
  }

  /** A repeated flag adds to a list. Of any other, the last counts. */
  private add(option: Settable, setting: Setting): void {
    const {value} = setting;
    const isList = Array.isArray(value) && !option.shapes.some(({kind}) => kind === 'tuple');
    const earlier = isList
      ? this.assignments.findLast(one => one.option === option)?.setting.value
      : undefined;
    if (Array.isArray(earlier)) for (const item of value as Array<unknown>) earlier.push(item);
    else this.assignments.push({option, setting});
  }

  private knownFlags(): Array<KnownName> {
    const {options} = this.gathering;
    const named = (some: Array<Settable>, negation: string): Array<KnownName> =>
      knownNames(some, option => ({
        name: `--${negation}${this.flagOf(option).slice(2)}`,
        stem: negation + flagName(option.path),
      }));
    return (this.known ??= [...named(options, ''), ...named(options.filter(isSwitch), 'no-')]);
  }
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
