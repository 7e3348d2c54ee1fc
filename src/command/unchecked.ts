// The values that another program fills in. The playground runs this too, so it needs no Node.
import {counted} from '../core/support';
import type {ConfigFile} from '../files/content';
import type {OpenedSource} from '../syntax/formats/format';
import {leavesOf, nodeAt} from '../syntax/text/data';
import {isFilledInLater} from '../syntax/text/file-facts';

/** How many values of a file are filled in later. */
export function countUnchecked({content, source}: ConfigFile, isComplete: boolean): number {
  if (!/[!{%]/.test(content.text)) return 0;
  const node = nodeAt((source['~open']() as Required<OpenedSource>).document.root, content.at);
  const leaves = node ? leavesOf(node) : [];
  return leaves.filter(leaf => 'value' in leaf && isFilledInLater(leaf.value, isComplete)).length;
}

/** A sentence to add to the count of issues, or `''`. */
export function uncheckedNote(count: number): string {
  return count > 0
    ? ` ${counted(count, 'value')} ${count > 1 ? 'are' : 'is'} filled in later, and so not checked.`
    : '';
}
