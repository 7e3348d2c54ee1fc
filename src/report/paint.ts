import type {Span} from '../issue';

type Painter = Record<'bold' | 'green' | 'red' | 'yellow', (text: string) => string>;

const PLAIN: Painter = {bold: String, green: String, red: String, yellow: String};
let painter: Painter | undefined;

function colours(): Painter {
  if (painter) return painter;
  try {
    const chalk = require('chalk') as Painter;
    painter = typeof chalk.bold === 'function' ? chalk : PLAIN;
  } catch {
    // Inside a host's ESM bundle for Node, chalk can't reach the built-ins that it needs.
    painter = PLAIN;
  }
  return painter;
}

export function bold(text: string): Span {
  return {style: 'bold', text};
}

export function paint(spans: Array<Span>): string {
  const chalk = colours();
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
): string {
  const chalk = colours();
  return chalk[colour](`${chalk.bold(title)}:\n\n${text}${comment ? `\n\n${comment}` : '\n'}`);
}
