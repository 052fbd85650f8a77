import { loadDotenv } from './parsers.js';
import type { PropertyFile } from './property-file.js';

const BLANK_OR_COMMENT = /[^\S\n]*(?:#[^\n]*)?(?:\n|$)/y;
const KEY = /[^\S\n]*(?:export[^\S\n]+)?([\w.[\]-]+)(?:[^\S\n]*=|:(?=\s))[^\S\n]*/y;
const QUOTED = /(['"`])(?:\\\1|(?!\1)[^])*\1/y;
const UNQUOTED = /[^#\n]*/y;

/** dotenv skips what it cannot read and tells no lines, so entries are delimited here and it reads their values. */
export async function readEnv(file: PropertyFile): Promise<void> {
  const { parse } = await loadDotenv();
  const { text } = file;
  let offset = 0;
  const take = (pattern: RegExp) => {
    pattern.lastIndex = offset;
    const match = pattern.exec(text);
    if (match) offset = pattern.lastIndex;
    return match;
  };

  while (offset < text.length) {
    if (take(BLANK_OR_COMMENT)) continue;
    const start = offset;
    file.admit(start);
    const key = take(KEY)?.[1];
    if (!key) throw file.error(start, 'expected KEY=value, with a key of letters, digits, "_", "." and "-".');

    const isQuoted = /['"`]/.test(text.charAt(offset));
    const written = take(isQuoted ? QUOTED : UNQUOTED)?.[0];
    if (written === undefined) throw file.error(start, 'the quote that opens this value is never closed.');
    if (!isQuoted && text[offset] === '#' && /\S/.test(text.charAt(offset - 1))) {
      throw file.error(start, 'a "#" would cut this value short. Quote the value, or put a space before a comment.');
    }
    if (!take(BLANK_OR_COMMENT)) {
      throw file.error(
        start,
        'text follows the closing quote of this value. Quote all of it, with another quote mark.',
      );
    }
    file.add(key, parse(`value=${written}`).value ?? '', start);
  }
}
