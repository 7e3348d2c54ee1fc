import type {Secrecy} from '../../secrets/secrecy';
import type {Complaint} from '../../walk/finding';
import {indent, messageOf, remarksOf, safeLines, type Span} from '../text';
import {scrub} from '../value';

/** What the host's code said of a value, as remarks. There are none where it could give a secret away. */
export function hostComplaint(
  complaint: Complaint,
  value: unknown,
  secrecy: Secrecy,
): Array<Array<Span>> {
  const threw = 'thrown' in complaint;
  const said = threw ? complaint.thrown : complaint.message;
  if (!threw && typeof said !== 'string') return [];
  const {text, hidden, mayLeak} = scrub(messageOf(said), value, secrecy);
  if (mayLeak || (threw && hidden.some(secret => mayQuote(text, secret)))) return [];
  return remarksOf(indent(safeLines(text).trimStart()));
}

/** An exception may quote any part of its input, as that of `JSON.parse` does. `Invalid URL` quotes none. */
function mayQuote(text: string, secret: string): boolean {
  const words = text.toLowerCase().match(/\w{2,}/g) ?? [];
  return /["'`]/.test(text) || words.some(word => secret.toLowerCase().includes(word));
}
