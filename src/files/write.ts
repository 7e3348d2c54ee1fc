import * as fs from 'node:fs';
import {tmpdir} from 'node:os';
import {basename, dirname, join, resolve} from 'node:path';
import {errorOf} from '../core';
import {createIssue, remark, safeText, saying} from '../core/issues';
import {attempt} from '../core/support';
import {displayName, type FileText} from './text';

const NO_PERMISSION = 'You have no permission to write to it.';

const REASONS: Record<string, string> = {
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  EROFS: 'Its disk is read-only.',
  ENOSPC: 'The disk is full.',
  EDQUOT: 'Your share of the disk is full.',
  EFBIG: 'It would be larger than you may write.',
  EBUSY: 'Another program holds it.',
  ENOENT: 'It has gone since it was read.',
};

function encode(text: string, {encoding}: FileText): Buffer {
  const bytes = Buffer.from(text, encoding === 'utf-8' ? 'utf8' : 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}

/**
 * Writes in place, so that the file keeps its owner, its access list and its links. Throws a
 * `ValidationError` if it can't, with the old bytes put back.
 */
export function writeWhole(path: string, old: FileText, text: string): void {
  const oldBytes = encode(old.saved, old);
  let descriptor: number | undefined;
  let copy: string | undefined;
  let isDamaged = false;
  try {
    // The root user could write it all the same.
    if ((fs.statSync(path).mode & 0o222) === 0) throw new Error('It is read-only.');
    descriptor = fs.openSync(path, 'r+');
    copy = privateCopy(path, oldBytes);
    if (!fs.readFileSync(descriptor).equals(oldBytes))
      throw new Error('It has changed since it was read. Run the fix again.');
    isDamaged = true;
    overwrite(descriptor, encode(text, old));
    isDamaged = false;
  } catch (thrown) {
    isDamaged &&= attempt(() => overwrite(descriptor as number, oldBytes), 'failed') === 'failed';
    const kept = copy ? `. Its old text is in "${safeText(copy)}"` : '';
    throw unwritable(path, thrown, isDamaged ? `may be damaged${kept}` : 'is as it was');
  } finally {
    if (descriptor !== undefined) attempt(() => fs.closeSync(descriptor as number));
    if (copy && !isDamaged) attempt(() => fs.unlinkSync(copy as string));
  }
}

/** Node's `--permission` gives this code for `fsync`, and for any folder that it was not told of. */
function isDenied(thrown: unknown): boolean {
  return (thrown as NodeJS.ErrnoException).code === 'ERR_ACCESS_DENIED';
}

function overwrite(descriptor: number, bytes: Buffer): void {
  for (let done = 0; done < bytes.length;)
    done += fs.writeSync(descriptor, bytes, done, bytes.length - done, done);
  fs.ftruncateSync(descriptor, bytes.length);
  try {
    fs.fsyncSync(descriptor);
  } catch (thrown) {
    if (!isDenied(thrown)) throw thrown;
  }
}

/** Where the host may write nothing but the file itself, the only copy is the one in memory. */
function privateCopy(path: string, bytes: Buffer): string | undefined {
  const name = `.${basename(path).slice(0, 100)}.${Math.random().toString(36).slice(2)}.old`;
  const failures: Array<unknown> = [];
  for (const copy of [join(tmpdir(), name), join(dirname(path), name)]) {
    try {
      fs.writeFileSync(copy, bytes, {flag: 'wx', mode: 0o600});
      return copy;
    } catch (thrown) {
      attempt(() => fs.unlinkSync(copy));
      if (!isDenied(thrown)) failures.push(thrown);
    }
  }
  if (failures.length > 0) throw failures[0];
  return undefined;
}

function unwritable(path: string, thrown: unknown, state: string): Error {
  const {code = '', message} = thrown as NodeJS.ErrnoException;
  const file = displayName(resolve(path));
  const sentence = `The file "${safeText(file)}" could not be written, and ${state}.`;
  const wording = saying('value', [sentence], remark`${REASONS[code] ?? safeText(message)}`);
  const issue = createIssue(wording, 'error', [], {location: {file}});
  return Object.defineProperty(errorOf([issue], {layout: 'compact'}), 'code', {
    value: 'UNWRITABLE',
  });
}
