import type * as NearSlip from '../suggest/near-slip';

let loaded: typeof NearSlip | undefined;

/** Few valid starts compare names: an `open` example does. So that code loads late. */
export function slippedFrom(typed: string, own: ReadonlyArray<string>): string | undefined {
  return (loaded ??= require('../suggest/near-slip') as typeof NearSlip).nearSlipOf(typed, own);
}
