// What a script or a deploy tool leaves in a variable that it has failed to fill.

/** `undefined`, `null` or `NaN`, and the first as a part of a URL too. */
export const FROM_SCRIPT = /^(?:null|NaN)$|(?<![^/:@])undefined(?![^/:@])/;
/** `[object Object]` or `[object Promise]` */
export const OBJECT_AS_TEXT = /^\[object \w+\]$/;
/** `# the host` or `db # the host`, from a loader that keeps comments. `#fff` is none. */
export const KEPT_COMMENT = /^\s*(?:[^\s#]+\s+)?# +[a-z]/i;
