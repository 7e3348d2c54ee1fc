import {
  bold,
  type Context,
  noun,
  type Part,
  safeText,
  type Site,
  type Span,
  subject,
} from '../../core/issues';
import {maskedName, type Secrecy, type Secrets} from '../../core/secrets';
import type {Path} from '../../core/support';
import type {Finding} from '../../core/walk';
import {writeVariable} from '../formats/env/notation';
import type {SourceDocument} from '../formats/format';
import type {Explanation} from '../text/explanation';
import type {Origin, Source, Spelling} from '../text/source';
import type {Slot} from '../text/tree';
import type {Excerpts} from './excerpts';

/** A site with the text that it is in, for those who edit it. */
export interface FileSite extends Site {
  /** The way from the top of the file to the config. */
  at: Path;
  /** The way from there to the option. */
  path: Path;
  /** For a variable or a flag. */
  spelling?: Spelling;
  /** That of its origin. */
  kind?: Origin['kind'];
  explanation?: Explanation;
  document?: SourceDocument;
  excerpts?: Excerpts;
  /** Absent where the value that was checked is not the one in the text. */
  slot?: Slot;
  /** What the file's reader made of this value. */
  noted?: Explanation;
}

/** A file brings the code that finds its lines, so that a host with no file has none of it. */
export interface LocatingSource extends Source {
  readonly '~locatorFor': (secrets: Secrets) => {
    find(origin: Origin, finding: Finding, secrecy: Secrecy): FileSite;
  };
}

export function fileSiteOf({site}: Context): FileSite {
  return site as FileSite;
}

/** Adds what the core's words need to know of a site. */
export function described(site: FileSite, typedPath: Path): FileSite {
  const {document, spelling} = site;
  const formOfFile = document && (document.format.isCode ? 'code' : 'data');
  return {
    ...site,
    ...changedNumberAt(site),
    form: spelling ? 'text' : formOfFile,
    about: spelling && aboutOf(typedPath, spelling, site),
    nameOf: spelling?.of,
    write: spelling ? (path, value) => assignment(spelling.of(path), value) : site.write,
  };
}

/** In the compact layout, the name of a flag or of a process's variable is the place. */
function aboutOf(path: Path, spelling: Spelling, {document}: FileSite): Array<Part> {
  const name = bold(safeText(maskedName(spelling.name)));
  if (path.length <= spelling.depth)
    return [noun(spelling.noun), document ? name : {full: name, brief: 'it'}];
  const within = [' in ', name];
  return [...subject(path), ...(document ? within : within.map(full => ({full, brief: ''})))];
}

/** Of a number that reading changed, if it may be shown. */
function changedNumberAt({
  document,
  slot,
  excerpts,
  explanation,
}: FileSite): Pick<Site, 'typedNumber' | 'misreading'> {
  const node = slot?.node;
  if (!document || node?.kind !== 'scalar' || typeof node.value !== 'number') return {};
  const typed = document.text.slice(node.start, node.end);
  if (typed === String(node.value) || excerpts?.isCovered(node)) return {};
  const typedNumber = safeText(typed);
  const misreading = `${document.format.name} reads ${typedNumber} as the number ${node.value}`;
  return typeof explanation?.value === 'string' ? {typedNumber, misreading} : {typedNumber};
}

/** `APP_PORT=80` or `--port=80` */
function assignment(name: string | undefined, value: unknown): string | undefined {
  const written = writeVariable(value);
  return name && written !== undefined && !written.includes('\n')
    ? `${name}=${written}`
    : undefined;
}

/** A file's name may have a hash in it, which is no secret. */
export function boldFile(file: string): Span {
  return bold(`"${safeText(file)}"`);
}
