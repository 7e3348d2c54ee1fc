import {PRESETS, type State} from './presets';

export const TABS = ['issues', 'schema', 'docs', 'sample'] as const;

/** What a link holds besides the texts and their format. */
export interface View {
  tab: (typeof TABS)[number];
  guess: boolean;
}

export function presetOf(format: string | null): State {
  const known = Object.keys(PRESETS).includes(format ?? '') ? (format as State['format']) : 'yaml';
  return {format: known, ...PRESETS[known]};
}

/** Whatever a link lacks, or has wrong, is taken from a preset. */
export function stateOf(hash: string): State & View {
  const given = new URLSearchParams(hash.slice(1));
  const {format, example, config} = presetOf(given.get('format'));
  return {
    format,
    example: given.get('example') ?? example,
    config: given.get('config') ?? config,
    tab: TABS.find(name => name === given.get('tab')) ?? 'issues',
    guess: given.get('guess') !== 'false',
  };
}

export function hashOf(state: State & View): string {
  return `#${new URLSearchParams({...state, guess: String(state.guess)})}`;
}
