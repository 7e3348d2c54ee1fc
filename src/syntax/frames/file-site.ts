import type {OptionWriter, Site} from '../../core/issues/site';
import {safeText} from '../../core/issues/text';
import type {Context} from '../../core/issues/words/context';
import type {Explanation} from '../../core/support/explanation';
import {writeVariable} from '../formats/env/notation';
import type {SourceDocument} from '../formats/format';
import type {Slot} from '../text/tree';
import {writeSnippet} from '../text/write';
import {Excerpts} from './excerpts';

/** A site with the text that it is in, for those who edit it. */
export interface FileSite extends Site {
  document?: SourceDocument;
  excerpts?: Excerpts;
  /** Absent where the value that was checked is not the one in the text. */
  slot?: Slot;
  /** What the file's reader made of this value. */
  misreading?: Explanation;
}

export function fileSiteOf({site}: Context): FileSite {
  return site;
}

/** The number at a site as it was typed, if reading it changed it and it may be shown. */
export function changedNumberAt({document, slot, excerpts}: FileSite): Site['number'] {
  const node = slot?.node;
  if (!document || node?.kind !== 'scalar' || typeof node.value !== 'number') return undefined;
  const typed = document.text.slice(node.start, node.end);
  if (typed === String(node.value) || excerpts?.isCovered(node)) return undefined;
  return {typed: safeText(typed), read: node.value};
}

export function writerAt({document, spelling}: FileSite): OptionWriter | undefined {
  if (spelling)
    return {hasTables: false, write: (path, value) => assignment(spelling.of(path), value)};
  if (!document) return undefined;
  const {format} = document;
  return {
    hasTables: format.nesting === 'tables',
    write: (path, value) => writeSnippet(format, path, value),
  };
}

/** `APP_PORT=80` or `--port=80` */
function assignment(name: string | undefined, value: unknown): string | undefined {
  const written = writeVariable(value);
  return name && written !== undefined && !written.includes('\n')
    ? `${name}=${written}`
    : undefined;
}
