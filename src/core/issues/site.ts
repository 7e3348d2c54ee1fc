import {hostMistake} from '../support/host-mistake';
import type {IssueLocation} from '../support/issue';
import type {Path} from '../support/objects';
import type {SourceFile} from '../support/source';
import type {Excerpt} from './printable';
import type {Part} from './text';

/** Where a finding was typed, and what the text there says of it. A mere label gives only `location`. */
export interface Site {
  location?: IssueLocation;
  excerpt?: Excerpt;
  /** How values are typed there. As `text`, like those of flags, they have no type of their own. */
  form?: 'code' | 'data' | 'text';
  /** What a sentence starts with, where an option is not called by its path. */
  about?: Array<Part>;
  /** What another option is called there, if not by its path. */
  nameOf?(path: Path): string | undefined;
  /** An option as the user would type it there. The default is JSON. */
  write?(path: Path, value: unknown, how: {isInPlace?: boolean}): string | undefined;
  /** A number as it was typed, if reading changed it and it may be shown: `1.10`. */
  typedNumber?: string;
  /** What to say in place of the value: `YAML reads 1.10 as the number 1.1`. */
  misreading?: string;
  /** Present if the text shows the cause, which the placer then tells. It may show what was meant, too. */
  explanation?: {value?: unknown};
}

/** For a source that is only a label. */
export function namedSite(label: SourceFile | string | undefined): Pick<Site, 'location'> {
  if (!label) return {};
  if (typeof label !== 'string')
    throw hostMistake('options.source must be a label or the result of sourceFile().');
  return {location: {file: label}};
}
