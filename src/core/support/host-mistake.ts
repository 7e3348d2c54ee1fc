/** A mistake in the host's own call, as opposed to an issue in its user's config. */
export function hostMistake(what: string): TypeError {
  return new TypeError(`config-by-example: ${what}`);
}
