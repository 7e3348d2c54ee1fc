// What a script or a deploy tool leaves in a variable that it has failed to fill.

/** `undefined`, `null`, `NaN` or `[object Object]`, and the first as a part of a URL too. */
export const FROM_SCRIPT = /^(?:null|NaN|\[object \w+\])$|(?<![^/:@])undefined(?![^/:@])/;
/** `# the host` or `db # the host`, from a loader that keeps comments. `#fff` is none. */
export const KEPT_COMMENT = /^\s*(?:[^\s#]+\s+)?# +[a-z]/i;
