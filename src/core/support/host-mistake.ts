/** A mistake in the host's own call, as opposed to an issue in its user's config. */
export function hostMistake(what: string): TypeError {
  return new TypeError(`config-by-example: ${what}`);
}

export const OTHER_VERSION =
  'comes from version 0.1 of this package. Update the package that made it.';
