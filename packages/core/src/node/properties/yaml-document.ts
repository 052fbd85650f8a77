import type { CST, Document, ErrorCode } from 'yaml';
import { MAX_NESTING } from '../../environment/property-source.js';
import type { PropertyFile } from './property-file.js';

export type Yaml = typeof import('yaml');

const NO_BREAK_AFTER_KEY = /^[\w.-]+:\u00A0/;
const MISALIGNED = 'check the indentation, put a space after the ":" of a key, and quote a value that contains ": ".';

// The parser's own messages may quote a value.
const CAUSES: Partial<Record<ErrorCode, string>> = {
  BAD_DQ_ESCAPE: 'a backslash starts an unknown escape. Use single quotes.',
  BAD_INDENT: 'the indentation does not line up, or a bracket is not closed.',
  BAD_SCALAR_START: 'a value that starts with this character needs quotes.',
  BLOCK_AS_IMPLICIT_KEY: MISALIGNED,
  MISSING_CHAR: 'a closing quote or bracket, a comma, a ":" or a space is missing.',
  MULTILINE_IMPLICIT_KEY: MISALIGNED,
  TAB_AS_INDENT: 'YAML cannot be indented with tabs. Use spaces.',
  TAG_RESOLVE_FAILED: 'this tag is not supported. Quote a value that starts with "!".',
};

/** The documents of a YAML file that are not empty. */
export function* parseDocuments(yaml: Yaml, file: PropertyFile): Generator<Document.Parsed> {
  // The parser's check for repeated keys takes quadratic time.
  const composer = new yaml.Composer({ uniqueKeys: false, merge: false, resolveKnownTags: false, schema: 'core' });
  for (const document of composer.compose(tokensOf(yaml, file), true, file.text.length)) {
    const fault = document.errors[0] ?? document.warnings[0];
    if (fault) {
      const words = fault.code.replaceAll('_', ' ').toLowerCase();
      throw file.error(fault.pos[0], CAUSES[fault.code] ?? `this is not YAML: ${words}.`);
    }
    const { contents } = document;
    if (!contents || (yaml.isScalar(contents) && contents.value === null)) continue;
    yield document;
  }
}

/** Stops at deep nesting before the composer, which is recursive, can meet it. */
function* tokensOf(yaml: Yaml, file: PropertyFile): Generator<CST.Token> {
  const parser = new yaml.Parser();
  for (const lexeme of new yaml.Lexer().lex(file.text)) {
    // Text pasted from a web page. YAML would take the key and its value for one plain text.
    if (NO_BREAK_AFTER_KEY.test(lexeme) && parser.stack.at(-1)?.type !== 'block-scalar') {
      throw file.error(parser.offset, 'a non-breaking space follows the ":". Use an ordinary space.');
    }
    yield* parser.next(lexeme);
    if (parser.stack.length > 2 * MAX_NESTING) throw file.tooDeep(parser.offset);
  }
  yield* parser.end();
}
