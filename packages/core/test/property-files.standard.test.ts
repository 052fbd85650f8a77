import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { ApplicationContext, ConfigurationProperties } from '@espalier/core';
import { loadProperties } from '@espalier/core/node';
import { failureOf } from '../../../test/support/index.js';

const folder = mkdtempSync(join(tmpdir(), 'properties-'));
afterAll(() => rmSync(folder, { recursive: true }));

const fixture = (format: string) => join(__dirname, 'fixtures/properties', `app.${format}`);
function save(name: string, content: string | Buffer): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

describe.each(['env', 'properties', 'json', 'yaml'])('a %s file', (format) => {
  const text = readFileSync(fixture(format), 'utf8');

  test.each([
    ['as UTF-8', text],
    ['with a byte-order mark', `\uFEFF${text}`],
    ['as UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['as big-endian UTF-16 without a mark', Buffer.from(text, 'utf16le').swap16()],
    ['with CRLF', text.replaceAll('\n', '\r\n')],
    ['with stray spaces', text.replaceAll('\n', ' \t\n').replaceAll('=', ' = ')],
  ])('keeps its values as written when saved %s', async (_, content) => {
    expect(await loadProperties(save(`app.${format}`, content))).toEqual({
      'db.url': 'postgres://localhost/orders',
      'db.zip': '01234',
      version: '1.10',
      id: '9007199254740993',
      city: 'Zürich',
      'hosts[0]': 'a',
      'hosts[1]': 'b',
    });
  });

  test('is refused in a code page, at the line that shows it', async () => {
    const line = text.split('\n').findIndex((each) => each.includes('ü')) + 1;
    const file = save(`app.${format}`, Buffer.from(text, 'latin1'));
    await expect(loadProperties(file)).rejects.toThrow(`${file}:${line}: this is not UTF-8`);
  });

  test('has __proto__ as an ordinary key', async () => {
    const content = { json: '{"__proto__": "x"}', yaml: '__proto__: x' }[format] ?? '__proto__=x';
    expect(Object.entries(await loadProperties(save(`a.${format}`, content)))).toEqual([['__proto__', 'x']]);
  });

  test('is refused inside a Markdown fence', async () => {
    const file = save(`a.${format}`, ['```', text, '```'].join('\n'));
    await expect(loadProperties(file)).rejects.toThrow(`${file}:1: this is a Markdown fence`);
  });

  test('may be empty', async () => {
    expect(await loadProperties(save(`a.${format}`, '\n'))).toEqual({});
  });
});

test.each([
  ['typed.json', '{"a": {"port": 25, "tls": false, "rate": 0.50, "zip": "01234", "id": 9007199254740993, "ids": [1]}}'],
  ['typed.yaml', 'a: {port: 25, tls: false, rate: 0.50, zip: 01234, id: 9007199254740993, ids: [1]}'],
])('the numbers and booleans of %s reach fields without defaults, also from under a .env file', async (name, text) => {
  @ConfigurationProperties('a')
  class Settings {}
  const properties = await loadProperties(save(name, text), save('typed.env', 'A_PORT=587'));
  await using context = await ApplicationContext.start([Settings], { properties, env: {} });
  expect(context.getBean(Settings)).toEqual({
    port: 587,
    tls: false,
    rate: 0.5,
    zip: '01234',
    id: '9007199254740993',
    ids: [1],
  });
});

test.each([
  ['.env.local', 'export A="x#y" # note\nB=\'1\n2\'\nC= # none\nD="a\\nb"', { A: 'x#y', B: '1\n2', C: '', D: 'a\nb' }],
  ['a.properties', 'a: 1,\\\n  2\nb \\u00e9\nc=x\\  \nd=C:\\\\users ', { a: '1,2', b: 'é', c: 'x ', d: 'C:\\users' }],
  ['a.json', '{"a": null, // note\n"b": [], "c": [{"d": true}],}', { a: '', b: '', 'c[0].d': 'true' }],
  ['a.yml', 'a: ~\nb: no\nc: |\n  x\n010: "null"\n---\n', { a: '', b: 'no', c: 'x\n', '010': 'null' }],
  ['a.yaml', 'a: &a {x: 1, y: 2}\nb: {y: 3, <<: *a}', { 'a.x': '1', 'a.y': '2', 'b.x': '1', 'b.y': '3' }],
])('reads the syntax of %s', async (name, content, expected) => {
  expect(await loadProperties(save(name, content))).toEqual(expected);
});

test('a later file wins in any spelling, and each key keeps its file and line', async () => {
  const [base, local] = [save('a.yaml', 'db:\n  url: a\n  size: 2'), save('prod.env', '\n\nDB_URL=b')];
  const properties = await loadProperties(base, pathToFileURL(local));
  expect(properties).toEqual({ 'db.size': '2', DB_URL: 'b' });
  const origins = Reflect.get(properties, Symbol.for('espalier.origins')) as unknown as Map<string, string>;
  expect(Object.fromEntries(origins)).toEqual({ 'db.size': `${base}:3`, DB_URL: `${local}:3` });
});

test.each([
  ['a list, by a shorter one', 'a.yaml', 'hosts: [a, b]', 'b.json', '{"hosts": ["c"]}', { 'hosts[0]': 'c' }],
  ['a list, by text', 'a.yaml', 'hosts: [{x: a}, b]', '.env', 'HOSTS=c,d', { HOSTS: 'c,d' }],
  ['a list, by variables', 'a.yaml', 'hosts: [a, b]', '.env', 'HOSTS_0=c', { HOSTS_0: 'c' }],
  ['text, by a list', '.env', 'HOSTS=a,b', 'b.yaml', 'hosts: [c]', { 'hosts[0]': 'c' }],
  ['no other numbered key', 'a.yaml', 'e: {404: a}', 'b.yaml', 'e: {500: b}', { 'e.404': 'a', 'e.500': 'b' }],
])('a later file replaces %s', async (_, first, earlier, second, later, expected) => {
  expect(await loadProperties(save(first, earlier), save(second, later))).toEqual(expected);
});

test.each([
  ['.env', 'A=1\nPASSWORD hunter2', 'expected KEY=value'],
  ['.env', 'A=1\nPASSWORD=hunter2#1', 'would cut this value short'],
  ['.env', 'A=1\nPASSWORD="hunter2', 'never closed'],
  ['.env', 'A=1\nPASSWORD="hunter2\nB="x"', 'text follows the closing quote'],
  ['a.properties', 'a=1\nhunter2', 'expected key=value'],
  ['a.properties', 'a=1\npassword=\\uhunter2', 'four hexadecimal digits'],
  ['a.json', '{\n"password": hunter2}', 'double quotes'],
  ['a.json', '{"a": 1,\n"a": "hunter2"}', 'already set on line 1'],
  ['a.json', '\n["hunter2"]', 'must be an object'],
  ['a.yaml', 'a: 1\npassword: *hunter2', 'no anchor'],
  ['a.yaml', 'a: 1\npassword: !hunter2', 'tag is not supported'],
  ['a.yaml', 'a: 1\npassword: |hunter2', 'not YAML'],
  ['a.yaml', 'a:\n\tpassword: hunter2', 'tabs'],
  ['a.yaml', 'a:\n\u00a0\u00a0password: hunter2', 'non-breaking space'],
  ['a.yaml', 'a:\n  password:\u00a0hunter2', 'non-breaking space follows'],
  ['a.yaml', 'a: 1\na: hunter2', 'already set on line 1'],
  ['a.yaml', 'a: &a\n  b: *a', 'inside the value'],
])('%s with %j is refused with its line and cause, and without its value', async (name, content, cause) => {
  const file = save(name, content);
  const error = await failureOf(loadProperties(file));
  expect(error.code).toBe('PROPERTY_FILE');
  expect(error.message).toContain(`Cannot read ${file}:2: `);
  expect(error.message).toContain(cause);
  expect(inspect(error)).not.toContain('hunter2');
});

const nested = (depth: number) => `${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`;
const multiplying = (first: string, next: (aliases: string) => string) =>
  Array.from({ length: 12 }, (_, n) => `k${n}: &k${n} ${n ? next(`*k${n - 1},`.repeat(9)) : first}`).join('\n');

test.each(['json', 'yaml'])('%s may nest 64 levels and no more', async (format) => {
  expect(Object.values(await loadProperties(save(`a.${format}`, nested(64))))).toEqual(['1']);
  for (const depth of [65, 100_000]) {
    await expect(loadProperties(save(`a.${format}`, nested(depth)))).rejects.toThrow('deeper than 64 levels');
  }
});

test.each([
  ['larger than 1 MiB', '#'.repeat(1024 * 1024 + 1)],
  ['100,000 values', multiplying('x', (aliases) => `[${aliases}]`)],
  ['100,000 values', multiplying('{}', (aliases) => `{<<: [${aliases}]}`)],
  ['16 million characters', multiplying('x'.repeat(10_000), (aliases) => `[${aliases}]`)],
  ['1,000 characters', `${'k'.repeat(1001)}: 1`],
])('a file beyond a limit is refused: %s', async (cause, content) => {
  await expect(loadProperties(save('a.yaml', content))).rejects.toThrow(cause);
});

test('a missing file, an unknown format and a wrong argument are errors', async () => {
  await expect(loadProperties(join(folder, 'none.env'))).rejects.toThrow('none.env: there is no such file');
  await expect(loadProperties('app.toml')).rejects.toThrow('app.toml: its format is unknown');
  await expect(loadProperties(['.env'] as never)).rejects.toThrow('each as its own argument');
});

test('reading a format loads its parser alone, and prints nothing', () => {
  const program = `require('@espalier/core/node').loadProperties(process.argv[1]).then(() => {
    const parsers = ['dotenv', 'dot-properties', 'jsonc-parser', 'yaml'];
    console.log(parsers.filter((name) => require.resolve(name) in require.cache).join());
  })`;
  const options = { cwd: join(__dirname, '..'), encoding: 'utf8' } as const;
  expect(execFileSync(process.execPath, ['-e', program, fixture('env')], options)).toBe('dotenv\n');
});
