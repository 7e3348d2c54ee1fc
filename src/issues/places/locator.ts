import {hostMistake} from '../../support/host-mistake';
import type {Path} from '../../support/objects';
import {attempt, cached, isObject} from '../../support/objects';
import type {ValidationOptions} from '../../support/options';
import type {
  OpenedSource,
  Range,
  SourceDocument,
  SourceEntry,
  SourceNode,
} from '../../support/source';
import type {Finding} from '../../walk/finding';
import type {Place} from '../printable';
import {secretRanges} from '../secrets/ranges';
import type {Secrets} from '../secrets/secrecy';
import {Excerpts} from './excerpts';

/**
 * Finds where in its source each finding of one call was typed. A file is opened once, and only
 * now.
 */
export class Locator {
  private opened: OpenedSource | undefined;
  private excerpts: Excerpts | undefined;
  private readonly indexes = new Map<SourceNode, Map<string, SourceEntry>>();

  constructor(
    private readonly source: ValidationOptions['source'],
    private readonly secrets: Secrets,
  ) {}

  place(finding: Finding, path: Path): Place {
    const {source} = this;
    if (!source) return {};
    if (typeof source === 'string') return {location: {file: source}};
    if (typeof source['~open'] !== 'function')
      throw hostMistake('options.source must be a label or the result of sourceFile().');
    const {file, at, document} = (this.opened ??= source['~open']() as OpenedSource);
    const range = document && this.rangeOf(document, at, path, finding);
    if (!range) return {location: {file}};
    this.excerpts ??= new Excerpts(document.text, secretRanges(document, at, this.secrets));
    return this.excerpts.place(file, range);
  }

  private rangeOf(
    document: SourceDocument,
    at: Path,
    path: Path,
    finding: Finding,
  ): Range | undefined {
    let node = document.root;
    let entry: SourceEntry | undefined;
    let enclosing = node;
    let certain: SourceNode | undefined;
    for (const [depth, key] of [...at, ...path].entries()) {
      entry = node.kind === 'group' ? this.entryOf(node, String(key)) : undefined;
      const next = node.kind === 'list' ? node.items[Number(key)] : entry?.node;
      // Outside the config's own part of the file, any line would be a wrong one.
      if (!next) return depth < at.length ? undefined : opening(certain ?? node);
      if (entry?.uncertain) certain ??= node;
      [enclosing, node] = [node, next];
    }
    if (path.length === 0) return opening(node);
    if (pointsAtKey(finding)) return entry?.key ?? node;
    if (!document.isCode) return node;
    const value = 'move' in finding ? finding.move.typed : finding.spot.value;
    const isSame = attempt(() => mayBe(node, value), false) && (!certain || node.kind === 'scalar');
    return isSame ? node : opening(certain ?? enclosing);
  }

  /** Of a repeated key, the last is the one that parsers keep. */
  private entryOf(node: SourceNode & {kind: 'group'}, name: string): SourceEntry | undefined {
    return cached(
      this.indexes,
      node,
      () => new Map(node.entries.map(entry => [entry.name, entry])),
    ).get(name);
  }
}

function pointsAtKey({kind}: Finding): boolean {
  return kind === 'unknown' || kind === 'renamed' || kind.startsWith('deprecated');
}

/** Just the first character: underlining all of an object would blame what is in it. */
function opening({start}: Range): Range {
  return {start, end: start + 1};
}

/** Whether a literal in code can be where this value came from. */
function mayBe(node: SourceNode, value: unknown): boolean {
  if (node.kind === 'scalar') return Object.is(node.value, value);
  return (
    node.kind === 'expression' ||
    (isObject(value) && Array.isArray(value) === (node.kind === 'list'))
  );
}
