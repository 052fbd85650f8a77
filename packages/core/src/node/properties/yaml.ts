import type { Alias, Document, Node, ParsedNode, Scalar, YAMLMap } from 'yaml';
import { loadYaml } from './parsers.js';
import { childKey, type PropertyFile } from './property-file.js';
import { parseDocuments, type Yaml } from './yaml-document.js';

interface Member {
  readonly offset: number;
  readonly value: ParsedNode | null;
}

export async function readYaml(file: PropertyFile): Promise<void> {
  const yaml = await loadYaml();
  for (const document of parseDocuments(yaml, file)) {
    file.startDocument();
    readDocument(yaml, document, file);
  }
}

function readDocument(yaml: Yaml, document: Document.Parsed, file: PropertyFile): void {
  const root = document.contents!;
  if (!yaml.isMap(root)) throw file.error(root.range[0], 'expected "key: value", with a space after the colon.');
  const targets = aliasTargets(yaml, document, file);
  const resolve = (node: ParsedNode | null) => (yaml.isAlias(node) ? targets.get(node)! : node);

  /** A map's own members, and those that it merges with `<<`, of which the first wins. */
  const membersOf = (map: YAMLMap.Parsed, depth: number): Map<string, Member> => {
    const members = new Map<string, Member>();
    const merged: (ParsedNode | null)[] = [];
    for (const { key, value } of map.items) {
      const offset = (key ?? map).range[0];
      file.admit(offset, depth);
      const name = resolve(key);
      if (!yaml.isScalar(name)) throw file.error(offset, 'a key must be text. Quote a value that starts with "{".');
      if (name.type === 'PLAIN' && name.source === '<<') {
        const source = resolve(value);
        for (const item of yaml.isSeq(source) ? source.items : [source]) merged.push(item);
        continue;
      }
      if (name.type === 'PLAIN' && /^\s/.test(name.source)) {
        throw file.error(offset, 'this line is indented with a non-breaking space. Use ordinary spaces.');
      }
      const first = members.get(name.source);
      if (first) throw file.repeatedKey(offset, first.offset);
      members.set(name.source, { offset, value });
    }
    for (const item of merged) {
      const source = resolve(item);
      file.admit(map.range[0], depth + 1);
      if (!yaml.isMap(source)) throw file.error((item ?? map).range[0], '"<<" needs a map or a list of maps.');
      for (const [name, member] of membersOf(source, depth + 1)) if (!members.has(name)) members.set(name, member);
    }
    return members;
  };

  const addMap = (parent: string | undefined, map: YAMLMap.Parsed, depth: number): void => {
    for (const [name, member] of membersOf(map, depth)) add(childKey(parent, name), member, depth);
  };

  const add = (key: string, { offset, value }: Member, depth: number): void => {
    const node = resolve(value);
    if (yaml.isMap(node)) return addMap(key, node, depth + 1);
    if (!yaml.isSeq(node)) {
      const scalar = node as Scalar.Parsed | null;
      return file.add(key, textOf(scalar), offset, scalar?.value);
    }
    if (node.items.length === 0) file.add(key, '', offset);
    node.items.forEach((item, index) => {
      file.admit(item.range[0], depth + 1);
      add(`${key}[${index}]`, { offset: item.range[0], value: item }, depth + 1);
    });
  };

  addMap(undefined, root, 1);
}

function textOf(scalar: Scalar.Parsed | null): string {
  return scalar === null || scalar.value === null ? '' : scalar.source;
}

/** What each alias stands for, found in one pass: `Alias.resolve` searches the document each time. */
function aliasTargets(yaml: Yaml, document: Document, file: PropertyFile): Map<Alias, ParsedNode> {
  const anchors = new Map<string, Node>();
  const targets = new Map<Alias, ParsedNode>();
  yaml.visit(document, {
    Value(_, node) {
      if (node.anchor) anchors.set(node.anchor, node);
    },
    Alias(_, alias, ancestors) {
      const target = anchors.get(alias.source);
      const offset = alias.range![0];
      if (!target) throw file.error(offset, 'this alias has no anchor before it. Quote a value that starts with "*".');
      if (ancestors.includes(target)) throw file.error(offset, 'this alias is inside the value that it refers to.');
      targets.set(alias, target as ParsedNode);
    },
  });
  return targets;
}
