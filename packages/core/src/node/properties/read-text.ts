import { isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { messageOf } from '../../errors.js';
import { unreadable } from './property-file.js';

const MAX_BYTES = 1024 * 1024;

/** The text of a UTF-8 or UTF-16 file, with `\n` for line ends and no byte-order mark. */
export async function readText(name: string): Promise<string> {
  // `end` is inclusive, so this reads one byte too many at most, whatever size the file claims.
  const bytes = await buffer(createReadStream(name, { end: MAX_BYTES })).catch((cause: NodeJS.ErrnoException) => {
    throw unreadable(name, undefined, cause.code === 'ENOENT' ? 'there is no such file.' : messageOf(cause), { cause });
  });
  if (bytes.length > MAX_BYTES) throw unreadable(name, undefined, 'it is larger than 1 MiB. Split it into several.');

  const text = decode(name, bytes)
    .replace(/\r\n?/g, '\n')
    // Files that were joined have a mark at the start of each part.
    .replace(/^\uFEFF+/gm, '');
  const damaged = text.search(/[\0\p{Surrogate}]/u);
  if (damaged >= 0) throw notText(name, text.slice(0, damaged).split('\n').length);
  return text;
}

function decode(name: string, bytes: Buffer): string {
  const order = utf16Order(bytes);
  if (order) {
    if (bytes.length % 2 === 1) throw notText(name, bytes.toString('latin1').split('\n').length);
    return (order === 'big' ? bytes.swap16() : bytes).toString('utf16le');
  }
  if (isUtf8(bytes)) return bytes.toString('utf8');
  const lines = bytes.toString('latin1').split(/\r\n?|\n/);
  throw notText(name, lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1'))) + 1);
}

/** Without a mark, UTF-16 shows in the zero byte of its first character, which is ASCII in nearly every file. */
function utf16Order([first, second]: Buffer): 'little' | 'big' | undefined {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'little';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'big';
  return undefined;
}

function notText(name: string, line: number): Error {
  return unreadable(name, line, 'this is not UTF-8 or UTF-16, and its encoding cannot be told. Save it as UTF-8.');
}
