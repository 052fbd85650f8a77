import type { Node, Pair } from 'dot-properties';
import { isCondition } from './documents.js';
import { loadDotProperties } from './parsers.js';
import type { PropertyFile } from './property-file.js';

const SEPARATOR = /^[#!]---\s*$/;

export async function readJavaProperties(file: PropertyFile): Promise<void> {
  const { parseLines } = await loadDotProperties();
  const nodes = parseLines(file.text, true);
  const separators = separatorsAmong(nodes, file.text);
  for (const node of nodes) {
    if (separators.has(node)) file.startDocument();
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

/**
 * The `#---` lines that start a document. In a file without conditions they are all decoration. So is one that touches
 * another comment, as in Spring Boot, unless a condition follows it.
 */
function separatorsAmong(nodes: readonly Node[], text: string): Set<Node> {
  const separators = new Set<Node>();
  const markOf = (node: Node | undefined) => (node?.type === 'COMMENT' ? text[node.range![0]] : undefined);
  let latest: Node | undefined;
  let hasConditions = false;
  nodes.forEach((node, index) => {
    if (node.type === 'PAIR' && isCondition((node as Pair).key.trim())) {
      hasConditions = true;
      if (latest) separators.add(latest);
    }
    if (node.type !== 'COMMENT') return;
    const [start, end] = node.range as [number, number];
    if (!SEPARATOR.test(text.slice(start, end))) return;
    latest = node;
    const isIndented = start > 0 && text[start - 1] !== '\n';
    if (!isIndented && ![nodes[index - 1], nodes[index + 1]].map(markOf).includes(text[start])) separators.add(node);
  });
  return hasConditions ? separators : new Set();
}
