import {piecesOf} from '../../secrets/pieces';
import type {Secrecy, Secrets} from '../../secrets/secrecy';
import {hostMistake} from '../../support/host-mistake';
import type {Origin, Spelling} from '../../support/layering';
import {attempt, cached, isObject, isSamePath, type Path} from '../../support/objects';
import type {Misreading, OpenedSource, Range, Slot, Source, SourceDocument, SourceNode} from '../../support/source';
import {TreeIndex} from '../../text/tree';
import type {Finding} from '../../walk/finding';
import type {Place} from '../printable';
import {Excerpts} from './excerpts';

/** Where a finding was typed. */
export interface Site {
  place: Place;
  /** The way from the top of the file to the config. */
  at: Path;
  /** The way from there to the option. */
  path: Path;
  document?: SourceDocument;
  excerpts?: Excerpts;
  /** Absent where the value that was checked is not the one in the text. */
  typed?: Slot;
  /** What the file's reader made of this value. */
  misreading?: Misreading;
  /** For a variable or a flag. */
  spelling?: Spelling;
}

type OpenFile = OpenedSource & {excerpts?: Excerpts};

/** Finds where in its source each finding of one call was typed. A file is opened once, and only now. */
export class Locator {
  private readonly files = new Map<Source, OpenFile>();
  private readonly tree = new TreeIndex();

  constructor(private readonly secrets: Secrets) {}

  /** @param secrecy That of the value at fault. */
  find({source, path, spelling}: Origin, finding: Finding, secrecy: Secrecy): Site {
    if (!source || typeof source === 'string')
      return {place: source ? {location: {file: source}} : {}, at: [], path, spelling};
    if (typeof source['~open'] !== 'function')
      throw hostMistake('options.source must be a label or the result of sourceFile().');

    const opened = cached(this.files, source, (): OpenFile => ({
      ...(source['~open']() as OpenedSource),
    }));
    const {file, at, document} = opened;
    const misreading =
      finding.kind === 'misread'
        ? finding.misreading
        : source['~misreadings']?.find(
            one => isSamePath(one.path, path) && (path.length > 0 || document?.format !== '.env'),
          );
    const {range: own, typed} = (document && this.follow(document, at, path, finding)) ?? {};
    const range = finding.kind === 'misread' ? misreading?.range : own;
    const isEnv = document?.format === '.env';
    const [name] = path;
    const named =
      spelling ??
      (isEnv && path.length === 1
        ? {noun: 'Variable' as const, name: String(name), depth: 1, of: String}
        : undefined);
    const site = {at, path, document, spelling: named};
    if (!document || !range || range.start < 0) return {...site, place: {location: {file}}};
    opened.excerpts ??= new Excerpts(document.text, piecesOf(document, at, this.secrets));
    const node = path.length > 0 || typed?.node.kind === 'scalar' ? typed?.node : undefined;
    // The environment is full of secrets that no one marked, and a name alone says what is wrong there.
    const shown = isEnv && pointsAtKey(finding) ? [] : [node ?? [], misreading?.range ?? []].flat();
    const excerpts = opened.excerpts.showing(
      // In braces, a name may be all that there is of a value.
      [...shown, ...(typed?.entry && pointsAtKey(finding) ? [typed.entry.key] : [])],
      () => (node?.kind === 'scalar' ? secrecy : undefined),
    );
    // The source of an older copy of this package has places, but no editor.
    return {
      ...site,
      place: excerpts.place(file, range),
      excerpts,
      typed: 'editor' in document ? typed : undefined,
      misreading,
    };
  }

  private follow(
    document: SourceDocument,
    at: Path,
    path: Path,
    finding: Finding,
  ): {range: Range; typed?: Slot} | undefined {
    let typed: Slot = {node: document.root};
    let certain: SourceNode | undefined;
    for (const [depth, key] of [...at, ...path].entries()) {
      const next = this.tree.inside(typed.node, key);
      // Outside the config's own part of the file, any line would be a wrong one.
      if (!next)
        return depth < at.length || document.format === '.env'
          ? undefined
          : {range: opening(certain ?? typed.node)};
      if (next.entry?.uncertain) certain ??= typed.node;
      typed = next;
    }

    const {node, entry, parent} = typed;
    if (path.length === 0) return {range: opening(node), typed};
    if (pointsAtKey(finding)) return {range: entry?.key ?? node, typed};
    const value = 'move' in finding ? finding.move.typed : finding.spot.value;
    if (
      (document.format === '.env' || attempt(() => mayBe(node, value), false)) &&
      (!certain || node.kind === 'scalar')
    )
      return {range: node, typed};
    // Code may change a value after the literal that we see.
    return {range: document.format === 'JavaScript' ? opening(certain ?? parent ?? node) : node};
  }
}

function pointsAtKey(finding: Finding): boolean {
  const {kind} = finding.kind === 'note' ? finding.note : finding;
  return kind === 'unknown' || kind === 'renamed' || kind.startsWith('deprecated');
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
