import {realpathSync} from 'node:fs';
import {relative, sep} from 'node:path';
import {escapeControls, withoutCommands} from '../core/issues';
import {compactText, issuesText, placeText, problemsOf, tallyText} from '../core/print';
import {attempt, counted, type Issue, type MessageOptions} from '../core/support';
import {uncheckedNote} from './unchecked';
import type {OutputFormat} from './usage';

export interface FileResult {
  file: string;
  isValid: boolean;
  issues: Array<Issue>;
}

/** A line break would start a new workflow command, and `,` or `:` a new property. */
function escapeForGitHub(text: string, isProperty: boolean): string {
  return text.replace(
    isProperty ? /[%\r\n:,]/g : /[%\r\n]/g,
    character => `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`,
  );
}

function annotation({severity, message, location}: Issue, file: string): string {
  // GitHub reads a path from the top of the checkout, whatever folder the step runs in.
  const workspace = process.env.GITHUB_WORKSPACE || '.';
  const top = attempt(() => realpathSync(workspace), workspace);
  const path = relative(top, location?.file ?? file).replaceAll(sep, '/');
  // It shows only ten annotations of a kind. The rest are read in the log, which has just the text.
  const place = escapeControls([path, location?.line, location?.column].filter(Boolean).join(':'));
  const properties = Object.entries({
    file: path,
    line: location?.line,
    col: location?.column,
  })
    .filter(([, value]) => value !== undefined)
    .map(
      ([name, value]) =>
        `${name}=${escapeControls(escapeForGitHub(withoutCommands(String(value)), true))}`,
    );
  return `::${severity} ${properties.join(',')}::${escapeForGitHub(withoutCommands(`${place}: ${message}`), false)}\n`;
}

/** A file with no line still gets one, or an editor could not open it. */
function shortLine({severity, message, location}: Issue, file: string): string {
  return `${placeText({file, line: 1, ...location})}: ${severity}: ${message}\n`;
}

export function outputOf(
  results: Array<FileResult>,
  format: OutputFormat,
  options: MessageOptions,
  {mendable, unchecked}: {mendable: number; unchecked: number},
): {stdout: string; stderr: string} {
  const countLine = (all: Array<FileResult>): string => {
    const offer = mendable > 0 ? ` \`config-by-example fix\` can mend ${mendable} of them.` : '';
    return `${counted(all.length, 'file')} checked: ${tallyText(all.flatMap(({issues}) => issues))}.${offer}${uncheckedNote(unchecked)}\n`;
  };
  if (format === 'json') {
    // JSON.stringify leaves some control characters raw. In JSON they can only be inside strings.
    const json = JSON.stringify(results, null, 2);
    return {
      stdout: withoutCommands(`${json.split('\n').map(escapeControls).join('\n')}\n`),
      stderr: countLine(results),
    };
  }
  if (format === 'github') {
    const lines = results.flatMap(({file, issues}) => issues.map(issue => annotation(issue, file)));
    return {stdout: lines.join('') + countLine(results), stderr: ''};
  }
  if (format === 'pretty' && options.layout === 'classic') {
    const texts = results.map(({issues}) =>
      issues.length > 0 ? `${issuesText(issues, options, 'stdout')}\n` : '',
    );
    return {stdout: texts.join('') + countLine(results), stderr: ''};
  }
  const folded = results.map(result => ({...result, issues: problemsOf(result.issues)}));
  if (format === 'short') {
    const lines = folded.flatMap(({file, issues}) => issues.map(issue => shortLine(issue, file)));
    return {stdout: withoutCommands(lines.join('')), stderr: countLine(folded)};
  }
  const texts = folded.map(({issues}) => compactText(issues, options, {stream: 'stdout'}));
  return {stdout: [...texts.filter(Boolean), countLine(folded)].join('\n'), stderr: ''};
}
