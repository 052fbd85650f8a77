import { loadJsonc } from './parsers.js';
import { childKey, type PropertyFile } from './property-file.js';

const CAUSES: Readonly<Record<string, string>> = {
  InvalidSymbol: 'this is not JSON. Keys and text need straight double quotes.',
  InvalidEscapeCharacter: 'a backslash starts an unknown escape. Write a backslash as \\\\.',
  CommaExpected: 'a comma is missing before this.',
};

/** An object or array that is being read. */
interface Container {
  readonly key: string | undefined;
  /** For an object, where each of its names stands. */
  readonly names: Map<string, number> | undefined;
  name: string;
  size: number;
}

export async function readJson(file: PropertyFile): Promise<void> {
  const { visit, printParseErrorCode } = await loadJsonc();
  const open: Container[] = [];

  const nextKey = (offset: number): string => {
    const parent = open.at(-1);
    if (!parent) throw file.error(offset, 'the top level must be an object.');
    file.admit(offset, open.length);
    const index = parent.size++;
    return parent.names ? childKey(parent.key, parent.name) : `${parent.key}[${index}]`;
  };

  visit(
    file.text,
    {
      onObjectBegin(offset) {
        open.push({ key: open.length > 0 ? nextKey(offset) : undefined, names: new Map(), name: '', size: 0 });
      },
      onObjectProperty(name, offset) {
        const object = open.at(-1)!;
        const first = object.names!.get(name);
        if (first !== undefined) throw file.repeatedKey(offset, first);
        object.names!.set(name, offset);
        object.name = name;
      },
      onObjectEnd: () => void open.pop(),
      onArrayBegin: (offset) => void open.push({ key: nextKey(offset), names: undefined, name: '', size: 0 }),
      onArrayEnd(offset) {
        const { key, size } = open.pop()!;
        if (size === 0) file.add(key!, '', offset);
      },
      onLiteralValue(value: unknown, offset, length) {
        const text = typeof value === 'string' ? value : value === null ? '' : file.text.slice(offset, offset + length);
        file.add(nextKey(offset), text, offset, value);
      },
      onError(error, offset) {
        const code = printParseErrorCode(error);
        const words = code.replace(/\B[A-Z]/g, ' $&').toLowerCase();
        throw file.error(offset, CAUSES[code] ?? `this is not JSON: ${words}.`);
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
}
