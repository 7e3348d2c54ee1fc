import {basename, resolve} from 'node:path';
import {createIssue, phrase, remark, saying} from '../core/issues';
import {Secrets} from '../core/secrets';
import {attempt, type Issue, jsonIn} from '../core/support';
import type {ConfigFile} from '../files/content';
import {readText} from '../files/text';
import type {OpenedSource} from '../syntax/formats/format';
import {Excerpts} from '../syntax/frames/excerpts';
import {piecesOf} from '../syntax/frames/pieces';
import {isCloser, tokensOf} from '../syntax/mistakes/situation';
import type {Range} from '../syntax/text/ranges';

// We read comments and trailing commas in a .json file. The program that the file is for may well not.

/** The files whose own programs take them. */
const LENIENT_NAME =
  /^(?:[jt]sconfig(?:\..+)?|\.?devcontainer|\.eslintrc|\.babelrc|babel\.config|\.oxlintrc|tslint|deno|turbo|typedoc|api-extractor|rush|nx|angular|\.?cspell|\.?renovate(?:rc)?|wrangler|pyrightconfig|language-configuration|appsettings(?:\..+)?|launchsettings)\.json$/i;
const LENIENT_FOLDER = /(?:^|[\\/])\.(?:vscode|devcontainer|zed)[\\/]/;

/** `app.json` or `app.json.sample` */
const JSON_EXAMPLE = /\.json(?:[.-](?:example|sample|dist|template))?$/i;

/** Whether an example file shows that its program takes only plain JSON. */
export function isPlainJsonExample(example: string): boolean {
  return (
    JSON_EXAMPLE.test(example) && attempt(() => jsonIn(readText(example).text) !== undefined, false)
  );
}

/** A warning at the first comment and at the first trailing comma of a .json file. */
export function plainJsonWarnings(path: string, {content, source}: ConfigFile): Array<Issue> {
  const {file, format, text} = content;
  const isLenient = LENIENT_NAME.test(basename(path)) || LENIENT_FOLDER.test(resolve(path));
  if (!/\.json$/i.test(path) || isLenient || jsonIn(text) !== undefined) return [];

  let [comma, comment, last]: Array<Range | undefined> = [];
  for (const token of [
    ...tokensOf(format, text),
    {text: '', start: text.length, end: text.length},
  ]) {
    // What stands between two tokens is blank, or a comment.
    const start = (last?.end ?? 0) + text.slice(last?.end, token.start).search(/\S|$/);
    if (start < token.start) comment ??= {start, end: start + 2};
    if (last && text[last.start] === ',' && isCloser(token)) comma ??= last;
    last = token;
  }

  const {document} = source['~open']() as Required<OpenedSource>;
  const excerpts = new Excerpts(text, piecesOf(document, [], new Secrets()));
  const warning = (range: Range | undefined, what: string): Array<Issue> => {
    const sentence = phrase`JSON has no ${what}, so the program may not be able to read this file.`;
    const wording = saying('value', sentence, remark`Remove it, and any others.`);
    return range ? [createIssue(wording, 'warning', [], excerpts.place(file, range))] : [];
  };
  return [...warning(comment, 'comments'), ...warning(comma, 'comma after the last item')];
}
