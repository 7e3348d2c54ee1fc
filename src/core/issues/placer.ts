import {type Secrecy, Secrets} from '../secrets/secrecy';
import type {Settings} from '../shape/settings';
import type {Issue} from '../support/issue';
import type {Path} from '../support/objects';
import type {SourceFile} from '../support/source';
import type {Finding} from '../walk/finding';
import {createIssue, type Wording} from './printable';
import {namedSite, type Site} from './site';
import {storedKey} from './text';
import type {Context} from './words/context';

/** The code that places the issues of a source. The source brings it, so core/ knows no file format. */
export interface Placer {
  /** Those of the example, and any that the source knows of besides. */
  secrets: Secrets;
  /** @param secrecy That of the value at fault. */
  siteOf(finding: Finding, typedPath: Path, secrecy: Secrecy): Site;
  /** @param usual Gives the words that the finding would get with no placer. */
  issueOf(finding: Finding, context: Context, usual: () => Wording): Issue;
}

export interface PlacingSource extends SourceFile {
  /** Called once there is an issue to place. */
  readonly '~placerFor'?: (settings: Settings) => Placer;
}

export function placerOf(settings: Settings): Placer {
  const source = settings.options.source as PlacingSource | undefined;
  return (
    source?.['~placerFor']?.(settings) ?? {
      secrets: new Secrets(settings),
      siteOf: () => namedSite(source),
      issueOf: (finding, context, usual) => issueIn(context, finding, usual()),
    }
  );
}

export function issueIn({path, site}: Context, {severity}: Finding, wording: Wording): Issue {
  return createIssue(wording, severity, path.map(storedKey), site);
}
