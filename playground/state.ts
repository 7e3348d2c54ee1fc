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
  /** Of the config, and of the example too unless that is a script or has a format of its own. */
  format: Format;
  isScript: boolean;
  exampleFormat?: Format;
  example: string;
  config: string;
  /** The sides whose text came in a link, or was edited from such a text. */
  linked: Array<Side>;
}

export type Choice = Partial<Pick<State, 'format' | 'isScript' | 'exampleFormat'>>;

export function formatOn({format, isScript, exampleFormat}: State, side: Side): Format {
  return side === 'config' ? format : isScript ? 'js' : (exampleFormat ?? format);
}

/** The choice that gives the example a format. With none, it is like the config. */
export function exampleIn(format: Format | undefined): Choice {
  return {isScript: format === 'js', exampleFormat: format === 'js' ? undefined : format};
}

export function fileName(state: State, side: Side): string {
  const format = formatOn(state, side);
  if (format === 'env') return side === 'example' ? '.env.example' : '.env';
  return side === 'example' ? `config.example.${format}` : `config.${format}`;
}

export function presetOf({
  format,
  isScript,
  exampleFormat,
}: Choice & Pick<State, 'format' | 'isScript'>): State {
  const {script, config} = PRESETS[format];
  const example = isScript ? script : PRESETS[exampleFormat ?? format].example;
  return {format, isScript, exampleFormat, example, config, linked: []};
}

export function isOurs(state: State, side: Side): boolean {
  return state[side] === presetOf(state)[side];
}

/** The visitor's own text stays. A sample of ours gives way to the one in the new format. */
export function inFormat(state: State, choice: Choice): State {
  const chosen = {...state, ...choice};
  const next = {...chosen, isScript: formatOn(chosen, 'example') === 'js'};
  const sample = presetOf(next);
  // The visitor's config may be written for the script that is there.
  const keepsScript = state.isScript && next.isScript && !isOurs(state, 'config');
  return {
    ...next,
    example: isOurs(state, 'example') && !keepsScript ? sample.example : state.example,
    config: isOurs(state, 'config') ? sample.config : state.config,
  };
}

/** Whether checking it would run code from a link, other than one of our samples. */
export function hasLinkedCode(state: State): boolean {
  return state.linked.some(side => formatOn(state, side) === 'js');
}

/** A sample and an empty text are no one's, whatever is typed into them later. */
export function stillLinked(state: State): Array<Side> {
  return state.linked.filter(side => state[side].trim() !== '' && !isOurs(state, side));
}
