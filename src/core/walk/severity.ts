import type {Settings} from '../shape/settings';
import {markOf} from './marks';

/** How grave a kind of finding is. Each table that finds things has this as a column. */
export type Grade =
  | 'warning'
  | 'error'
  /** An error under `strict`. */
  | 'strict'
  /** The host would get something that the user did not type or mean. */
  | 'misread'
  /** The same, where no one could mean it. Under `strict`, it is an error even in `validate`. */
  | 'senseless';

/** `validate` returns no config, and one that an example file describes is another program's to read. */
export function isHandedOver({returnsConfig, root}: Settings): boolean {
  return returnsConfig && !markOf(root);
}

export function severityOf(grade: Grade, settings: Settings): 'error' | 'warning' {
  if (grade === 'error' || grade === 'warning') return grade;
  if (grade !== 'strict' && isHandedOver(settings)) return 'error';
  return settings.strict && (grade !== 'misread' || settings.returnsConfig) ? 'error' : 'warning';
}
