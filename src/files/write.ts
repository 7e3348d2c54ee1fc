import * as fs from 'node:fs';
import {basename, dirname, join, resolve} from 'node:path';
import {errorOf} from '../core';
import {createIssue, remark, safeText, saying} from '../core/issues';
import {attempt} from '../core/support';
import {displayName, type FileText} from './text';

const NO_PERMISSION = 'You have no permission to write to it, or to its folder.';

const REASONS: Record<string, string> = {
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  EROFS: 'Its disk is read-only.',
  ENOSPC: 'The disk is full.',
  EDQUOT: 'Your share of the disk is full.',
  EFBIG: 'It would be larger than you may write.',
  EBUSY:
    'It is mounted by itself, as a container mounts one file, or another program holds it. Such a file cannot be replaced: mount its folder, or fix it from outside.',
  ENOENT: 'It has gone since it was read.',
};

function encode(text: string, {encoding}: FileText): Buffer {
  const bytes = Buffer.from(text, encoding === 'UTF-8' ? 'utf8' : 'utf16le');
  return encoding === 'UTF-16BE' ? bytes.swap16() : bytes;
}

/** Replaces a file whole or not at all, by a rename. Throws a `ValidationError` if it can't. */
export function writeWhole(path: string, old: FileText, text: string): void {
  let temporary: string | undefined;
  try {
    const file = fs.realpathSync(path);
    const {mode, uid, gid} = fs.statSync(file);
    // A rename would replace it all the same, and so would the root user.
    if ((mode & 0o222) === 0) throw new Error('It is read-only.');
    fs.accessSync(file, fs.constants.W_OK);

    const random = Math.random().toString(36).slice(2);
    const name = join(dirname(file), `.${basename(file).slice(0, 100)}.${random}.tmp`);
    const descriptor = fs.openSync(name, 'wx', 0o600);
    temporary = name;
    try {
      fs.writeFileSync(descriptor, encode(text, old));
      // Only root may give a file away, but anyone may give it to a group of their own.
      for (const owner of [-1, uid]) attempt(() => fs.fchownSync(descriptor, owner, gid));
      fs.fchmodSync(descriptor, mode & 0o7777);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    if (!fs.readFileSync(file).equals(encode(old.saved, old)))
      throw new Error('It has changed since it was read. Run the fix again.');
    fs.renameSync(name, file);
  } catch (thrown) {
    if (temporary) attempt(() => fs.unlinkSync(temporary as string));
    const {code = '', message} = thrown as NodeJS.ErrnoException;
    const file = displayName(resolve(path));
    const reason = REASONS[code] ?? safeText(message);
    const sentence = `The file "${safeText(file)}" could not be written, and is as it was.`;
    const wording = saying('value', [sentence], remark`${reason}`);
    const issue = createIssue(wording, 'error', [], {location: {file}});
    throw Object.defineProperty(errorOf([issue], {layout: 'compact'}), 'code', {
      value: 'UNWRITABLE',
    });
  }
}
