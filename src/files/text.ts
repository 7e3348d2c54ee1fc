import {closeSync, openSync, readFileSync, readSync, statSync} from 'node:fs';
import {relative} from 'node:path';
import {attempt, cached} from '../core/support';
import {Fault, isFault, tooLarge, unreadable} from '../syntax/text/fault';
import {FILE_LIMITS} from '../syntax/text/limits';
import {cleanText} from './content';

type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE';

export interface FileText {
  text: string;
  /** With its byte-order mark and its own line ends. */
  saved: string;
  encoding: Encoding;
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
  const encoding = encodingOf(bytes);
  const text =
    encoding === 'UTF-8' ? decodeUtf8(bytes) : decodeUtf16(bytes, encoding === 'UTF-16BE');
  return {text: cleanText(text), saved: text, encoding};
}

/** The first four bytes in hexadecimal: a byte-order mark, or an ASCII character. */
const UTF_32_START = /^(?:fffe|..00)0000$|^0000(?:feff|00..)$/;

/** By its byte-order mark, or else by the zero byte that an ASCII first character has in UTF-16. */
function encodingOf(bytes: Buffer): Encoding {
  const start = bytes.toString('hex', 0, 4);
  if (UTF_32_START.test(start)) {
    throw new Fault('encoding', 'It is saved as UTF-32. Save it as UTF-8.', 0, {text: ''});
  }
  if (/^(?:fffe|..00)/.test(start)) return 'UTF-16LE';
  return /^(?:feff|00..)/.test(start) ? 'UTF-16BE' : 'UTF-8';
}

function badBytes(encoding: string, text: string, offset: number): Fault {
  const message = `This line has bytes that are not valid ${encoding}. Save the file as UTF-8.`;
  return new Fault('encoding', message, cleanText(text.slice(0, offset)).length, {
    text: cleanText(text),
  });
}

function decodeUtf8(bytes: Buffer): string {
  const text = bytes.toString('utf8');
  // Bad bytes decode as U+FFFD, but a file may also hold that character on purpose.
  let [from, position] = [0, 0];
  for (const {index} of text.includes('\ufffd') ? text.matchAll(/\ufffd/g) : []) {
    position += Buffer.byteLength(text.slice(from, index));
    from = index;
    if (bytes.toString('hex', position, position + 3) !== 'efbfbd')
      throw badBytes('UTF-8', text, index);
  }
  // As when a UTF-16 line is appended to a UTF-8 file.
  if (text.includes('\0')) throw badBytes('UTF-8 text', text, text.indexOf('\0'));
  return text;
}

function decodeUtf16(bytes: Buffer, isBigEndian: boolean): string {
  const whole = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
  const text = (isBigEndian ? whole.swap16() : whole).toString('utf16le');
  // In Unicode mode, only a surrogate without its partner matches.
  const lone = text.search(/[\ud800-\udfff]/u);
  if (lone >= 0) throw badBytes('UTF-16', text.replace(/[\ud800-\udfff]/gu, '\ufffd'), lone);
  if (whole.length < bytes.length) throw badBytes('UTF-16', text, text.length);
  return text;
}
