import {pathToWrite, type Site} from '../../core/issues';
import type {Secrecy, Secrets} from '../../core/secrets';
import {attempt, groupBy, idOf, isObject, type Path} from '../../core/support';
import {type Finding, isDeprecation} from '../../core/walk';
import type {OpenedSource, SourceDocument} from '../formats/format';
import {holdsVariables} from '../text/notation';
import type {Range} from '../text/ranges';
import {kindOfFinding, type Note, noteOf, notesIn, type Origin, type Source} from '../text/source';
import {type Slot, type SourceNode, TreeIndex} from '../text/tree';
import {writeSnippet} from '../text/write';
import {Excerpts} from './excerpts';
import type {FileSite} from './file-site';
import {piecesOf} from './pieces';

/** Finds where in one file each finding of a call was typed. The file is opened once, and only now. */
export class Locator {
  readonly #secrets: Secrets;
  readonly #opened: OpenedSource;
  /** The notes of the source, by the id of their path. */
  readonly #notes: Map<string, Array<Note>>;
  readonly #tree = new TreeIndex();
  #excerpts: Excerpts | undefined;

  constructor(source: Source, secrets: Secrets) {
    this.#secrets = secrets;
    this.#opened = source['~open']() as OpenedSource;
    this.#notes = groupBy(notesIn(source), note => idOf(note.path));
  }

  /** @param secrecy That of the value at fault. */
  find({path, spelling}: Origin, finding: Finding, secrecy: Secrecy): FileSite {
    const {file, at, document} = this.#opened;
    const isEnv = document !== undefined && holdsVariables(document.format);
    // A stray line of a .env file explains nothing about the config as a whole.
    const atPath = path.length > 0 || !isEnv ? this.#notes.get(idOf(path))?.[0] : undefined;
    const isMisread = kindOfFinding(finding) === 'misread';
    const note = isMisread ? noteOf(finding) : atPath;
    const misreading = note?.kind === 'misread' ? note.explanation : undefined;
    const {range: own, slot} = (document && this.#follow(document, at, path, finding)) ?? {};
    const range = isMisread ? misreading?.range : own;
    const [name] = path;
    const named =
      spelling ??
      (isEnv && path.length === 1
        ? {noun: 'Variable' as const, name: String(name), depth: 1, of: String}
        : undefined);
    const site = {at, path, document, spelling: named, write: document && writerOf(document, at)};
    if (!document || !range || range.start < 0) return {...site, location: {file}};
    this.#excerpts ??= new Excerpts(document.text, piecesOf(document, at, this.#secrets));
    const node = path.length > 0 || slot?.node.kind === 'scalar' ? slot?.node : undefined;
    // No one can know what the value of an unknown name is. And the environment is full of secrets.
    const shown =
      isUnknown(finding) || (isEnv && pointsAtKey(finding))
        ? []
        : [node ?? [], misreading?.range ?? []].flat();
    const excerpts = this.#excerpts.showing(
      // In braces, a name may be all that there is of a value.
      [...shown, ...(slot?.entry && pointsAtKey(finding) ? [slot.entry.key] : [])],
      () => (node?.kind === 'scalar' ? secrecy : undefined),
    );
    return {...site, ...excerpts.place(file, range), excerpts, slot, noted: misreading};
  }

  #follow(
    document: SourceDocument,
    at: Path,
    path: Path,
    finding: Finding,
  ): {range: Range; slot?: Slot} | undefined {
    let slot: Slot = {node: document.root};
    let certain: SourceNode | undefined;
    for (const [depth, key] of [...at, ...path].entries()) {
      const next = this.#tree.inside(slot.node, key);
      // Outside the config's own part of the file, any line would be a wrong one.
      if (!next)
        return depth < at.length || holdsVariables(document.format)
          ? undefined
          : {range: opening(certain ?? slot.node)};
      if (next.entry?.uncertain) certain ??= slot.node;
      slot = next;
    }

    const {node, entry, parent} = slot;
    if (path.length === 0) return {range: opening(node), slot};
    if (pointsAtKey(finding)) return {range: entry?.key ?? node, slot};
    const value = 'move' in finding ? finding.move.typed : finding.spot.value;
    const use = finding.kind === 'type' && !certain && useOf(slot, path, value);
    if (use) return {range: use};
    const isTyped = holdsVariables(document.format) || attempt(() => mayBe(node, value));
    if (isTyped && (!certain || node.kind === 'scalar')) return {range: node, slot};
    // Code may change a value after the literal that we see.
    return {range: document.format.isCode ? opening(certain ?? parent ?? node) : node};
  }
}

function writerOf({format}: SourceDocument, at: Path): Site['write'] {
  return (path, value, how) => {
    // A TOML table has its whole path for a heading.
    const isWhole = format.nesting === 'tables' && (isObject(value) || !how.isInPlace);
    const shown = isWhole ? pathToWrite([...at, ...path], {}) : pathToWrite(path, how);
    return writeSnippet(format, shown, value);
  };
}

function isUnknown(finding: Finding): boolean {
  return finding.kind === 'unknown' || noteOf(finding)?.kind === 'unknownName';
}

function pointsAtKey(finding: Finding): boolean {
  return isUnknown(finding) || isDeprecation(finding);
}

/** In `plugins: [react]` or `[base]`, it is the use of the name that is wrong, and not its definition. */
function useOf({node, entry, parent}: Slot, path: Path, value: unknown): Range | undefined {
  const use = parent?.kind === 'list' ? parent.written?.[path.at(-1) as number] : undefined;
  const isNamed = node.references !== undefined;
  if (typeof value === 'function' && isNamed) return use ?? entry?.key;
  const isHole = value === undefined && node.start === node.end;
  return isHole || (Array.isArray(value) && isNamed) ? use : undefined;
}

/** Just the first character: underlining all of an object would blame what is in it. */
function opening({start}: Range): Range {
  return {start, end: start + 1};
}

/** Whether a literal can be where this value came from. */
function mayBe(node: SourceNode, value: unknown): boolean {
  if (node.kind === 'scalar') return Object.is(node.value, value);
  return (
    node.kind === 'expression' ||
    (isObject(value) && Array.isArray(value) === (node.kind === 'list'))
  );
}
