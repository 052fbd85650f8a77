// What the first words of a statement say about it.

/** A statement that begins or ends a whole transaction. */
export type Boundary = 'begin' | 'commit' | 'rollback';

const LEADING = String.raw`^(?:\s|/\*(?:[^*]|\*(?!/))*\*/|--[^\n]*\n)*`;

/** Matches a statement that starts with one of these words, after any comments. */
export function startingWith(words: string): RegExp {
  return new RegExp(String.raw`${LEADING}(?:${words})\b`, 'is');
}

const BOUNDARY = startingWith(
  String.raw`(begin(?!\s+not\b)|start\s+transaction)|(commit|end)|abort|rollback(?!\s+(?:\w+\s+)?to\b)`,
);

const WRITE = startingWith(
  String.raw`insert|update|delete|merge|replace|truncate|with\b.*[()]\s*(?:insert|update|delete|merge)`,
);

export function boundaryOf(sql: string): Boundary | undefined {
  const match = BOUNDARY.exec(sql);
  if (!match) return undefined;
  return match[1] ? 'begin' : match[2] ? 'commit' : 'rollback';
}

export function isWrite(sql: string): boolean {
  return WRITE.test(sql);
}

/** Drivers take a text, or an object that has it. pg's `QueryStream` keeps it in its cursor. */
export function textOf(statement: unknown): string {
  if (typeof statement === 'string') return statement;
  const { text, sql, cursor } = Object(statement) as { text?: unknown; sql?: unknown; cursor?: { text?: unknown } };
  const found = text ?? sql ?? cursor?.text;
  return typeof found === 'string' ? found : '';
}
