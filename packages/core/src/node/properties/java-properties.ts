import type { Pair } from 'dot-properties';
import { loadDotProperties } from './parsers.js';
import type { PropertyFile } from './property-file.js';

export async function readJavaProperties(file: PropertyFile): Promise<void> {
  const { parseLines } = await loadDotProperties();
  for (const node of parseLines(file.text, true)) {
    if (node.type !== 'PAIR') continue;
    const { key, value, range } = node as Required<Pair>;
    const [start, keyEnd, valueStart, end] = range as [number, number, number, number];
    const written = file.text.slice(start, end);
    if (written.trim() === '') continue;
    file.admit(start);

    const isBareWord = value === '' && !/[=:]/.test(file.text.slice(keyEnd, valueStart));
    if (key.trim() === '' || isBareWord) throw file.error(start, 'expected key=value.');
    const unpaired = written.replaceAll('\\\\', '');
    if (/\\u(?![\da-fA-F]{4})/.test(unpaired)) {
      throw file.error(start, '\\u needs four hexadecimal digits. Write a backslash as \\\\.');
    }

    // Java keeps spaces at the end of a value, where nobody sees them. Only an escaped one is meant.
    const visible = file.text.slice(valueStart, end).trimEnd();
    let stray = file.text.slice(valueStart + visible.length, end).split('\n')[0]!.length;
    if (stray > 0 && unpaired.trimEnd().endsWith('\\')) stray--;
    file.add(key.trim(), value.slice(0, value.length - stray), start);
  }
}
