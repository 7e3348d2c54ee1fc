import {closeSync, openSync, readFileSync, readSync, statSync} from 'node:fs';
import {relative} from 'node:path';
import {TextDecoder} from 'node:util';
import type * as Bytes from '@exodus/bytes/encoding-lite.js' with {'resolution-mode': 'import'};
import {attempt, cached} from '../core/support';
import {Fault, isFault, tooLarge, unreadable} from '../syntax/text/fault';
import {FILE_LIMITS} from '../syntax/text/limits';
import {cleanText} from './content';

export interface FileText {
  text: string;
  /** With its byte-order mark and its own line ends. */
  saved: string;
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be';
}

export function displayName(file: string): string {
  return attempt(() => relative(process.cwd(), file), file) || '.';
}

/** What each pipe gave. A second read would wait for ever, or get nothing. */
const piped = new Map<string, Buffer>();

/** A pipe or a device may never end, so this stops at the limit. */
function readStream(file: string): Buffer {
  const bytes = Buffer.allocUnsafe(FILE_LIMITS.fileBytes + 1);
  const descriptor = openSync(file, 'r');
  let length = 0;
  try {
    for (let count = 1; count > 0 && length < bytes.length; length += count)
      count = readSync(descriptor, bytes, length, bytes.length - length, null);
  } finally {
    closeSync(descriptor);
  }
  if (length > FILE_LIMITS.fileBytes) throw tooLarge();
  return Buffer.from(bytes.subarray(0, length));
}

function readBytes(file: string, mayBePipe: boolean): Buffer {
  const stats = statSync(file);
  if (stats.isDirectory()) throw new Fault('folder', 'It is a folder, not a file.');
  if (!stats.isFile() && mayBePipe) return cached(piped, file, () => readStream(file));
  // A pipe with no writer would be waited for without end.
  if (!stats.isFile()) throw unreadable('It is not a regular file.');
  if (stats.size > FILE_LIMITS.fileBytes) throw tooLarge();
  return readFileSync(file);
}

/** @param mayBePipe A password manager mounts a .env file as a named pipe. */
export function readText(file: string, mayBePipe = /[\\/]\.env$/.test(file)): FileText {
  let bytes;
  try {
    bytes = readBytes(file, mayBePipe);
  } catch (thrown) {
    if (isFault(thrown)) throw thrown;
    const {code = '', message} = thrown as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR')
      throw new Fault('missing', 'There is no such file.');
    const isRefused = code === 'EACCES' || code === 'EPERM';
    throw unreadable(isRefused ? 'You have no permission to read it.' : message);
  }
  const encoding =
    (require('@exodus/bytes/encoding-lite.js') as typeof Bytes).getBOMEncoding(bytes) ?? 'utf-8';
  const saved = attempt(() =>
    new TextDecoder(encoding, {fatal: true, ignoreBOM: true}).decode(bytes),
  );
  // No config has a zero in it, but UTF-16 without its mark does, and so does UTF-32.
  if (saved === undefined || saved.includes('\0'))
    throw new Fault(
      'encoding',
      'It is not text in UTF-8, or in UTF-16 with a byte-order mark. Save it as UTF-8.',
    );
  return {text: cleanText(saved), saved, encoding};
}
