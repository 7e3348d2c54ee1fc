import {PRESETS} from './presets';

export type Format = keyof typeof PRESETS;
export type Side = (typeof SIDES)[number];

export const SIDES = ['example', 'config'] as const;
export const FORMAT_NAMES = {
  js: 'JavaScript',
  yaml: 'YAML',
  json: 'JSON',
  toml: 'TOML',
  env: '.env',
};

/** What is in the editors. */
export interface State {
  /** Of the config, and of the example too unless that is a script. */
  format: Format;
  isScript: boolean;
  example: string;
  config: string;
}

export function formatOn({format, isScript}: State, side: Side): Format {
  return side === 'example' && isScript ? 'js' : format;
}

export function fileName(state: State, side: Side): string {
  const format = formatOn(state, side);
  if (format === 'env') return side === 'example' ? '.env.example' : '.env';
  return side === 'example' ? `config.example.${format}` : `config.${format}`;
}

export function presetOf({format, isScript}: Pick<State, 'format' | 'isScript'>): State {
  const {script, example, config} = PRESETS[format];
  return {format, isScript, example: isScript ? script : example, config};
}

export function isOurs(state: State, side: Side): boolean {
  return state[side] === presetOf(state)[side];
}

/** The visitor's own text stays. A sample of ours gives way to the one in the new format. */
export function inFormat(state: State, choice: Partial<Pick<State, 'format' | 'isScript'>>): State {
  const chosen = {...state, ...choice};
  const next = {...chosen, isScript: chosen.isScript || chosen.format === 'js'};
  const sample = presetOf(next);
  // The visitor's config may be written for the script that is there.
  const keepsScript = state.isScript && next.isScript && !isOurs(state, 'config');
  return {
    ...next,
    example: isOurs(state, 'example') && !keepsScript ? sample.example : state.example,
    config: isOurs(state, 'config') ? sample.config : state.config,
  };
}

/** Whether checking it would run code that is not one of our samples. */
export function hasOtherCode(state: State): boolean {
  return SIDES.some(
    side => formatOn(state, side) === 'js' && state[side].trim() !== '' && !isOurs(state, side),
  );
}
