import type {Describer, Examined} from '../issues/describer';
import type {Settings} from '../shape/settings';
import type {Listener} from '../walk/state';
import {messages} from './bundles';
import {runWalk} from './run';

/** Like `check`, with all that is known of each issue. */
export function inspect(config: unknown, settings: Settings): Array<Examined> {
  const examined: Array<Examined> = [];
  let describer: Describer | undefined;
  const listener: Listener = finding =>
    examined.push((describer ??= new (messages().Describer)(settings)).examine(finding));
  runWalk(config, settings, listener, true);
  return examined;
}
