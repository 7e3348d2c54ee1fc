import type * as JestDiff from 'jest-diff';
import {messages} from '../calls/bundles';
import type {Content} from '../files/content';
import {leavesOf} from '../formats/data';
import {Excerpts} from '../issues/places/excerpts';
import {brokenRanges} from '../issues/secrets/broken';
import {secretRanges} from '../issues/secrets/ranges';
import {cut, safeText} from '../issues/text';
import {painterFor, type Stream} from '../print/paint';
import type {GroupNode, SourceDocument} from '../support/source';
import type {Settings} from '../walk/settings';

/** One side of a diff. A text that does not parse has no document. */
export interface Side {
  text: string;
  document: SourceDocument | undefined;
}

/**
 * The changes between two texts, with every line masked as a frame would be.
 *
 * @param shown The variables of a .env file whose values may be seen.
 */
export function diffOf(
  {file, at}: Content,
  sides: [Side, Side],
  shown: Set<unknown>,
  settings: Settings,
  stream: Stream,
): string {
  const [before, after] = sides;
  if (before.text === after.text) return '';
  const secrets = new (messages().Secrets)(settings);
  const masks = sides.map(({text, document}) =>
    document ? secretRanges(document, at, secrets) : brokenRanges(text, secrets),
  );
  // A value may be known for a secret only under its old name, or only under its new one.
  const hidden = new Set(
    sides.flatMap(({text, document}, side) =>
      (document ? (masks[side] ?? []) : []).map(({start, end}) => unquoted(text.slice(start, end))),
    ),
  );
  const [shownBefore, shownAfter] = sides.map(({text, document}, side) => {
    const values = (document ? leavesOf(document.root) : []).filter(leaf => 'kind' in leaf);
    const same = values.filter(({start, end}) => hidden.has(unquoted(text.slice(start, end))));
    const variables = document?.format === '.env' ? (document.root as GroupNode).entries : [];
    const lifted = variables.flatMap(({name, node}) =>
      shown.has(name) ? {start: node.start, end: node.end + 1} : [],
    );
    return new Excerpts(text, [...(masks[side] ?? []), ...same])
      .showing(...lifted)
      .lines()
      .map(cut);
  }) as [Array<string>, Array<string>];
  const [lines, newLines] = sides.map(({text}) => text.replace(/\n$/, '').split('\n')) as [
    Array<string>,
    Array<string>,
  ];

  const {bold, red, green, yellow} = painterFor(stream);
  const {diffLinesUnified2} = require('jest-diff') as typeof JestDiff;
  const diff = diffLinesUnified2(
    shownBefore.slice(0, lines.length),
    shownAfter.slice(0, newLines.length),
    lines,
    newLines,
    {
      aColor: red,
      bColor: green,
      commonColor: String,
      patchColor: yellow,
      contextLines: 2,
      expand: false,
      omitAnnotationLines: true,
    },
  );
  return `${bold(`--- ${safeText(file)}`)}\n${bold(`+++ ${safeText(file)}`)}\n${diff}\n`;
}

function unquoted(text: string): string {
  return text.replace(/^["'`]|["'`]$/g, '');
}
