/** In terminal cells: 2 for a CJK character or an emoji, 0 for a combining accent. */
export function widthOf(text: string): number {
  return /^[ -~…]*$/.test(text)
    ? text.length
    : (require('fast-string-width') as {default: (text: string) => number}).default(text);
}
