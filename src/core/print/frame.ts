import type {Excerpt} from '../issues/printable';
import {safeText} from '../issues/text';
import type {IssueLocation} from '../support/issue';

export function placeText({file, line, column = 1}: IssueLocation): string {
  return line === undefined ? safeText(file) : `${safeText(file)}:${line}:${column}`;
}

/** Numbered lines, the last of them underlined and, if there is a `pointer`, pointed at. */
export function drawFrame({line, rows, lead, width}: Excerpt, pointer = ''): string {
  const row = (mark: string, label: string | number, text: string): string =>
    `  ${pointer && `${mark} `}${String(label).padStart(String(line).length)} | ${text}`.trimEnd();
  return [
    ...rows.map((text, index) =>
      row(index === rows.length - 1 ? pointer : ' ', line + 1 + index - rows.length, text),
    ),
    row(' ', '', ' '.repeat(lead) + '^'.repeat(Math.max(width, 1))),
  ].join('\n');
}
