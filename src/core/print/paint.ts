import type Chalk from 'chalk';
import {type Span, withoutColour} from '../issues/text';

type Painter = Record<'bold' | 'green' | 'red' | 'yellow', (text: string) => string>;

/** Where a text is going. Of one that the host prints itself, we can't tell. */
export type Stream = 'stdout' | 'stderr' | 'unknown';

const PLAIN: Painter = {bold: String, green: String, red: String, yellow: String};

/** package.json maps `#colour` to chalk, or to nothing for a runtime that has no terminal. */
function loadChalk(): typeof Chalk | undefined {
  try {
    const chalk = require('#colour') as typeof Chalk;
    return typeof chalk.bold === 'function' ? chalk : undefined;
  } catch {
    // Inside a host's ESM bundle for Node, chalk can't reach the built-ins that it needs.
    return undefined;
  }
}

/**
 * Loading chalk takes a quarter of a first message's time. With no terminal, only the user or a host
 * that has loaded it can turn colour on. In a bundle we have no file, and can't tell what is loaded.
 */
function isSurelyPlain(stream: Stream): boolean {
  if (typeof module === 'undefined' || !module.filename) return false;
  const {env, argv, stderr} = process;
  const isAskedFor = Boolean(env.FORCE_COLOR) || argv.some(word => word.startsWith('--color'));
  return (
    !isAskedFor &&
    !stderr.isTTY &&
    stream !== 'stdout' &&
    !Object.keys(require.cache).some(file => file.includes('chalk'))
  );
}

let loaded: {chalk: typeof Chalk | undefined} | undefined;

/** chalk itself goes by standard output, and knows nothing of NO_COLOR. */
export function painterFor(stream: Stream): Painter {
  if (!loaded && isSurelyPlain(stream)) return PLAIN;
  const {chalk} = (loaded ??= {chalk: loadChalk()});
  if (!chalk) return PLAIN;
  const isSetByHost = chalk.level !== (chalk.supportsColor ? chalk.supportsColor.level : 0);
  const {NO_COLOR, FORCE_COLOR} = globalThis.process?.env ?? {};
  if (isSetByHost || FORCE_COLOR || !chalk.stderr) return chalk;
  // chalk takes an empty one for a yes, so its levels say nothing of the terminal.
  const isTerminal = (name: 'stdout' | 'stderr'): boolean =>
    (stream !== 'unknown' && stream !== name) || process[name].isTTY;
  if (FORCE_COLOR === '' && !(isTerminal('stdout') && isTerminal('stderr'))) return PLAIN;
  if (NO_COLOR || (stream !== 'stdout' && chalk.stderr.level === 0))
    return chalk.level > 0 ? PLAIN : chalk;
  return stream === 'stderr' ? chalk.stderr : chalk;
}

export function paint(spans: Array<Span>, stream: Stream = 'stderr'): string {
  const chalk = painterFor(stream);
  return spans
    .map(span => {
      if (typeof span === 'string') return span;
      if (span.style === 'bold') return chalk.bold(span.text);
      return chalk.bold(span.style === 'expected' ? chalk.green(span.text) : chalk.red(span.text));
    })
    .join('');
}

/** The layout of every message: title, text, comment. */
export function paintMessage(
  colour: 'red' | 'yellow',
  title: string,
  text: string,
  comment?: string | null,
  stream: Stream = 'stderr',
): string {
  const chalk = painterFor(stream);
  const message = chalk[colour](
    `${chalk.bold(title)}:\n\n${text}${comment ? `\n\n${comment}` : '\n'}`,
  );
  // The host's own words were coloured for standard output too.
  return chalk === PLAIN ? withoutColour(message) : message;
}
