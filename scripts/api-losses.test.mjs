import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { apiLosses } from './api-losses.mjs';
import { scratchProject } from './scratch-project.mjs';

const API = `
  interface Hidden { size?: number; mode?: 'a' | 'b' }
  interface Unused { part: string }
  export class Pool<T> { constructor(options?: Hidden); take(): Promise<T>; close(): void }
  export function find(name: string): Pool<string>;
  export function find(id: number, options?: { deep?: boolean }): Pool<string>;
  export const VERSION: string;`;

const project = scratchProject();

function lossesAfter(from, to) {
  assert.ok(API.includes(from));
  project.write('before.ts', API);
  project.write('after.ts', API.replaceAll(from, to));
  const [before, after] = ['before.ts', 'after.ts'].map((file) => join(project.folder, file));
  return apiLosses([{ name: 'pool', before, after }], { types: [], lib: ['lib.es5.d.ts'] });
}

for (const [what, from, to, loss] of [
  ['an export', 'export const', 'const', /pool does not export VERSION/],
  ['a member', 'close(): void', '', /Pool.close is gone/],
  ['an option', 'size?: number;', '', /Hidden.size is gone/],
  ['an inline option', 'deep?', 'shallow?', /find\(options\).deep is gone/],
  ['a value of an option', " | 'b'", '', /Hidden.mode was "b"/],
  ['an overload', 'export function find(name: string): Pool<string>;', '', /find\(name\) was string/],
  ['the right to leave out an option', 'size?', 'size', /Hidden.size is required/],
  ['the right to leave out an argument', 'take()', 'take(count: number)', /needs more arguments/],
]) {
  await test(`it is a loss to remove ${what}`, () => assert.match(lossesAfter(from, to).join(), loss));
}

for (const [what, from, to] of [
  ['add an export', 'export const', 'export const NAME: string; export const'],
  ['add a member', 'close()', 'open(): void; close()'],
  ['add an option', 'size?', 'name?: string; size?'],
  ['add an optional parameter', 'take()', 'take(count?: number)'],
  ['add an overload', 'take()', 'take(count: number): T[]; take()'],
  ['rename a type that is not exported', 'Hidden', 'Settings'],
  ['change a type that no export reaches', 'part: string', ''],
]) {
  await test(`it is no loss to ${what}`, () => assert.deepEqual(lossesAfter(from, to), []));
}
