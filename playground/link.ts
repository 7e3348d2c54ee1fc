import {PRESETS, type State} from './presets';

export function presetOf(format: string | null): State {
  const known = Object.keys(PRESETS).includes(format ?? '') ? (format as State['format']) : 'yaml';
  return {format: known, ...PRESETS[known]};
}

/** Whatever a link lacks, or has wrong, is taken from a preset. */
export function stateOf(hash: string): State {
  const given = new URLSearchParams(hash.slice(1));
  const {format, example, config} = presetOf(given.get('format'));
  return {format, example: given.get('example') ?? example, config: given.get('config') ?? config};
}

export function hashOf(state: State): string {
  return `#${new URLSearchParams({...state})}`;
}
