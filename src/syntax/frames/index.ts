import type {Placer} from '../../core/issues/placer';
import {Secrets} from '../../core/secrets/secrecy';
import {explained, explanationOf, wordMisread} from './explanations';
import {changedNumberAt, type FileSite, writerAt} from './file-site';
import {Locator} from './locator';

// The placer of a file: where an issue is in its text, and what the text there says of it.

/** @param wordNote For a source that makes more kinds of notes than a file does. */
export function filePlacer(secrets: Secrets, wordNote = wordMisread as Placer['wordNote']): Placer {
  const locator = new Locator(secrets);
  return {
    siteOf(origin, finding, secrecy): FileSite {
      const site = locator.find(origin, finding, secrecy);
      return {
        ...site,
        formatName: site.document?.format.name,
        isCode: site.document?.format.isCode,
        number: changedNumberAt(site),
        explanation: explanationOf(finding, site),
        writer: writerAt(site),
      };
    },
    wordNote,
    explained,
  };
}
