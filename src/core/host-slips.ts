// A slip in the host's own call would check less, or nothing, and no one would notice.
import type {FlagSettings} from './flags/types';
import type * as Messages from './report';
import type {Consequences, ValidationOptions} from './support/options';
import {slippedFrom} from './walk/slips';

const SHARED = [
  'allow',
  'comment',
  'exit',
  'layout',
  'onWarning',
  'severity',
  'strict',
  'title',
] as const;

export const FLAG_SETTINGS: ReadonlyArray<keyof FlagSettings> = SHARED;
export const OPTIONS: ReadonlyArray<keyof ValidationOptions> = [
  ...([
    'exampleConfig',
    'deprecatedConfig',
    'recursive',
    'recursiveDenylist',
    'recursiveBlacklist',
  ] as const),
  ...([
    'allowNull',
    'deep',
    'partial',
    'source',
    'warnOnce',
    'condition',
    'deprecate',
    'error',
    'unknown',
  ] as const),
  ...SHARED,
];

/** Each slip is told once in a process. */
const told = new Set<string>();

export function warnHost(what: string): void {
  if (!told.has(what)) console.warn(`config-by-example: ${what}`);
  told.add(what);
}

/** Any other name is the host's own: jest-validate hands those on to its handlers. */
export function warnOfSlips(options: object, ours: ReadonlyArray<string>): void {
  for (const name in options) {
    const meant = ours.includes(name) ? undefined : slippedFrom(name, ours);
    if (meant !== undefined && !(meant in options))
      warnHost(`there is no option "${name}", so it is ignored. Did you mean "${meant}"?`);
  }
  const {severity} = options as Consequences;
  if (typeof severity === 'string' && /^warn/i.test(severity) && severity !== 'warning')
    warnHost(`there is no severity "${severity}", so errors stay errors. Did you mean "warning"?`);
}

export function warnOfNoExample(options: object): void {
  const names = Object.keys(options).filter(name => !OPTIONS.includes(name as never));
  const slip = names.find(name =>
    (require('./report') as typeof Messages).didYouMeanMessage(name, ['exampleConfig']),
  );
  const advice = slip
    ? `Did you mean "exampleConfig" in place of "${slip}"?`
    : 'Call it as validate(config, {exampleConfig}).';
  warnHost(`validate() has no exampleConfig, so it checks nothing. ${advice}`);
}
