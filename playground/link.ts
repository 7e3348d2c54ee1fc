import {PRESETS} from './presets';
import {type Format, presetOf, SIDES, type State, stillLinked} from './state';

export const TABS = ['result', 'help', 'schema', 'docs', 'sample'] as const;
export type Tab = (typeof TABS)[number];

/** All that the page shows. Each entry of the browser's history holds one, so that a reload or Back loses nothing. */
export interface Visit extends State {
  tab: Tab;
  guess: boolean;
  /** The texts came in a link, and the visitor has not agreed to run any code in them. */
  isUntrusted: boolean;
  isCut?: boolean;
  /** What Undo goes back through. The typing between two buttons is one step. */
  earlier: Array<State>;
}

/** Whatever a whole link lacks, or has wrong, is taken from a preset. */
export function visitOf(hash: string): Visit {
  const given = new URLSearchParams(hash.slice(1));
  const [example, config] = [given.get('example'), given.get('config')];
  const hasTexts = example !== null || config !== null;
  const formatIn = (part: string): Format | undefined =>
    (Object.keys(PRESETS) as Array<Format>).find(name => name === given.get(part));
  const format = formatIn('format') ?? (hasTexts ? 'yaml' : 'js');
  const exampleFormat = formatIn('of');
  const isScript = (exampleFormat ?? format) === 'js' || given.get('script') === 'true';
  const preset = presetOf({format, isScript, exampleFormat});
  const isCut = given.has('size')
    ? config === null || given.get('size') !== String(sizeOf({example: example ?? '', config}))
    : example !== null && config === null;
  const visit = {
    ...preset,
    example: example ?? (isCut ? '' : preset.example),
    config: config ?? (isCut ? '' : preset.config),
    tab: TABS.find(name => name === given.get('tab')) ?? 'result',
    guess: given.get('guess') !== 'false',
    isUntrusted: hasTexts,
    isCut,
    linked: [...SIDES],
    earlier: [],
  };
  return {...visit, linked: stillLinked(visit)};
}

function sizeOf({example, config}: Pick<State, 'example' | 'config'>): number {
  return example.length + config.length;
}

/** The size comes first, so that a link which has lost its end shows that. */
export function hashOf(visit: Visit): string {
  const {format, isScript, exampleFormat, tab, guess, example, config} = visit;
  const parts = {
    size: sizeOf(visit),
    format,
    ...(exampleFormat && {of: exampleFormat}),
    script: isScript,
    tab,
    guess,
    example,
    config,
  };
  return `#${new URLSearchParams(Object.entries(parts).map(([name, part]) => [name, String(part)]))}`;
}
