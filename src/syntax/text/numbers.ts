// Numbers that are not read as they were typed.

/** `9876543210987654321` or `0xffffffffffffffff`. The group has no sign. */
const WHOLE_NUMBER = /^[-+]?(\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i;

export function losesDigits(typed: string, value: number): boolean {
  if (!Number.isFinite(value)) return /\d/.test(typed);
  const digits = WHOLE_NUMBER.exec(typed.replaceAll('_', ''))?.[1];
  const size = Math.abs(value);
  if (digits === undefined || size <= Number.MAX_SAFE_INTEGER) return false;
  // `100000000000000000000000` is not held exactly, but is printed as it was typed.
  const printed = size.toLocaleString('en-US', {useGrouping: false});
  return BigInt(digits) !== BigInt(size) && digits !== printed;
}

/** `0640`, which is another number in octal. `05` is the same in both, and `09` is no octal. */
export function mayBeOctal(typed: string): boolean {
  return /^[-+]?0[0-7]+$/.test(typed) && Math.abs(Number(typed)) > 7;
}
