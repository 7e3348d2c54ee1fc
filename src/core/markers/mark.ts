import {KIND, type Marker} from '../example/marker';
import type {Place} from '../shape/read';
import type {Shape} from '../shape/shape';

/**
 * A marker is typed as the value that it stands for, which at run time it is not.
 *
 * @param read Makes its shape, which brings the code that checks a value.
 */
export function mark(
  name: string,
  read: (place: Place, marker: Marker) => Shape,
  data: object,
): never {
  const marker: Marker = {[KIND]: name, ...data, read};
  return marker as never;
}
