import { SHELL_DEFAULT } from '../../environment/property-source.js';
import { loadDotenv } from './parsers.js';
import type { PropertyFile } from './property-file.js';

const BLANK_OR_COMMENT = /[^\S\n]*(?:#[^\n]*)?(?:\n|$)/y;
const KEY = /[^\S\n]*(?:export[^\S\n]+)?([\w.[\]-]+)(?:[^\S\n]*=|:(?=\s))[^\S\n]*/y;
const QUOTED = /(['"`])(?:\\\1|(?!\\?\1)[^])*\1(?=[^\S\n]*(?:#|\n|$))/y;
/** Tried second: a backslash before a quote at the end of a line is then part of the value, as in `"C:\out\"`. */
const QUOTED_TO_BACKSLASH = /(['"`])(?:\\\1|(?!\\?\1)[^])*?\\\1(?=[^\S\n]*(?:#|\n|$))/y;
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
    const written = (isQuoted ? (take(QUOTED) ?? take(QUOTED_TO_BACKSLASH)) : take(UNQUOTED))?.[0];
    if (written === undefined) {
      const cause = text.includes(text[offset]!, offset + 1)
        ? 'text follows the closing quote of this value. Quote all of it, with another quote mark.'
        : 'the quote that opens this value is never closed.';
      throw file.error(start, cause);
    }
    if (!isQuoted && text[offset] === '#' && /\S/.test(text.charAt(offset - 1))) {
      throw file.error(start, 'a "#" would cut this value short. Quote the value, or put a space before a comment.');
    }
    take(BLANK_OR_COMMENT);

    // Where the last backslash is no escape, neither is that of `C:\new\`.
    const isPath = isQuoted && /[^\\]\\.$/.test(written);
    const value = isPath ? written.slice(1, -1) : (parse(`value=${written}`).value ?? '');
    // The nearest ordinary placeholder, for whoever reads or copies the loaded object.
    const ordinary = value.replace(SHELL_DEFAULT, '$1');
    file.add(key, ordinary, start, undefined, ordinary === value ? undefined : value);
  }
}
