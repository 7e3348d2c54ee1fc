import type * as NearSlip from '../suggest/near-slip';

let loaded: typeof NearSlip | undefined;

/** Only an `open` example compares names in a valid config, so that code is no part of every start. */
export function slippedFrom(typed: string, own: Array<string>): string | undefined {
  return (loaded ??= require('../suggest/near-slip') as typeof NearSlip).nearSlipOf(typed, own);
}
