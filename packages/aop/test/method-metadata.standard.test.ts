import { join } from 'node:path';
import { ProxyFactory } from '@espalier/aop';
import { startProgram } from '../../../test/support/process.js';
import { passThrough } from './support.js';

describe.each(['proxy', 'weave'] as const)('in %s mode', (mode) => {
  const advised = <T extends object>(target: T) =>
    new ProxyFactory<T>(target, { mode }).addAdvice(passThrough).getProxy();

  test('Nest finds the roles and the listeners of an advised provider', async () => {
    const { lines, exited } = startProgram([join(__dirname, 'nest-program.mjs'), mode]);
    await exited;
    expect(lines).toEqual([JSON.stringify({ steps: ['advice', 'placed 7'], roles: ['admin'] })]);
  });

  test('a method shares the properties of its function', () => {
    class Rates {
      find() {}
    }
    const original = Object.assign(Reflect.get(Rates.prototype, 'find'), { hits: 0 });
    const find = Reflect.get(advised(new Rates()), 'find') as typeof original;
    original.hits++;
    find.hits++;
    expect([Object.keys(find), find.hits, original.hits]).toEqual([['hits'], 2, 2]);
  });

  test('the method of an object literal keeps its properties and metadata', () => {
    const find = Object.assign(() => 1, { route: '/rates' });
    Reflect.defineMetadata('roles', ['admin'], find);
    const rates = advised({ find });
    expect([rates.find.route, Reflect.getMetadata('roles', rates.find)]).toEqual(['/rates', ['admin']]);
  });
});
