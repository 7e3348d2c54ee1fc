import {inspect} from '../core';
import type {Examined} from '../core/issues';
import type {Settings} from '../core/shape';
import type {Group} from '../core/support';
import type {ConfigFile} from '../files/content';
import {readValueFile} from '../files/data-file';
import {holdsVariables} from '../syntax/text/notation';
import {deferred, gather} from './gather';
import {Gathering} from './gathering';
import type {Setting} from './merge';
import {VariableReader} from './variables';

/** Checks one file. With a prefix, a .env file's names spell nested options. Without one they are the options. */
export function inspectFile(
  file: ConfigFile,
  settings: Settings,
  prefix?: string,
): Array<Examined> {
  const variables = {values: file.config as Group, source: file.source};
  const read = (gathering: Gathering): Setting =>
    new VariableReader(
      gathering,
      {prefix: prefix ?? '', allow: settings.allow},
      {readValue: readValueFile},
    ).read(variables);
  const isNested = prefix !== undefined && holdsVariables(file.content.format);
  const {config, source} = isNested ? gather([deferred(read)], settings) : file;
  return inspect(config, {...settings, options: {...settings.options, source}}).examined;
}
