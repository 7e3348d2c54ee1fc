import {type Context, issueIn, namedSite, type Placer, type Wording} from '../../core/issues';
import {Secrets} from '../../core/secrets';
import type {Settings} from '../../core/shape';
import {cached} from '../../core/support';
import type {Finding} from '../../core/walk';
import {noteOf, type Source} from '../text/source';
import {explained, explanationOf, wordMisread} from './explanations';
import {described, type FileSite, fileSiteOf, type LocatingSource} from './file-site';
import {hiddenIn} from './hidden';
import {withTableAdvice, wordUnknownVariable} from './unknown-names';

// The placer of a file: where an issue is in its text, and what the text there says of it.

export {reviewerOf} from './reviewer';

/** @param wordMore For a source that has words for more kinds of findings than a file has. */
export function filePlacer(
  source: Source,
  settings: Settings,
  wordMore?: (finding: Finding, context: Context) => Wording | undefined,
): Placer {
  const secrets = new Secrets(settings, hiddenIn(source));
  const locators = new Map<Source, ReturnType<LocatingSource['~locatorFor']>>();
  return {
    secrets,
    siteOf(finding, path, secrecy): FileSite {
      // Merged layers know which of them set each option. Any other source has them all.
      const origin = noteOf(finding)?.origin ?? source['~originOf']?.(path) ?? {source, path};
      const {source: file, spelling} = origin;
      const site: FileSite =
        file && typeof file === 'object'
          ? cached(locators, file, () => (file as LocatingSource)['~locatorFor'](secrets)).find(
              origin,
              finding,
              secrecy,
            )
          : {...namedSite(file), at: [], path: origin.path, spelling};
      return described(
        {...site, kind: origin.kind, explanation: explanationOf(finding, site)},
        path,
      );
    },
    issueOf(finding, context, usual) {
      const note = noteOf(finding);
      // A file that gave no config was placed and worded as it was read.
      if (note?.kind === 'unreadableFile') return note.issue;
      const site = fileSiteOf(context);
      // The first that has words for it gives the sentence. The text at the site then adds a cause and an edit.
      const wording = wordOwn(finding, context) ?? wordMore?.(finding, context) ?? usual();
      const whole = explained(withTableAdvice(wording, site), finding, site);
      return issueIn(context, finding, {...whole, layer: site.kind, mistake: site.explanation?.id});
    },
  };
}

/** A value that was misread, and an unknown variable. `APP_DB={"hots": 1}` has an unknown option instead. */
function wordOwn(finding: Finding, context: Context): Wording | undefined {
  const note = noteOf(finding);
  if (note?.kind === 'misread') return wordMisread(note, context);
  const {spelling} = fileSiteOf(context);
  const isVariable =
    finding.kind === 'unknown' && spelling && context.path.length <= spelling.depth;
  return isVariable ? wordUnknownVariable(finding, spelling, context) : undefined;
}
