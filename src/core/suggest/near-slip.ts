import {isNearSlip, spellingLikeness} from './likeness';
import {Name} from './name';
import {cheapest} from './suggest';

// Under `open`, any other name or string is fine, but for a near slip of one that the example has.

/** The one of these that was meant, if what was typed is a near slip of it. */
export function nearSlipOf(typed: string, own: ReadonlyArray<string>): string | undefined {
  const name = new Name(typed);
  const near = own.flatMap(text => {
    const likeness = spellingLikeness(name, new Name(text));
    return likeness && isNearSlip(likeness) ? {text, cost: likeness.cost} : [];
  });
  const [best, rival] = cheapest(near);
  return rival ? undefined : best?.text;
}
