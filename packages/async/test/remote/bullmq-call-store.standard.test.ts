import { BullMqTaskExecutor, BullMqWorker, type CallStore } from '@espalier/async/bullmq';
import { failureOf } from '../../../../test/support/index.js';
import { onEachBackend, type Server, until } from './bullmq-backends.js';
import { serviceOf, start } from './support.js';

onEachBackend((startServer) => {
  let server: Server;
  let queues = 0;

  beforeAll(async () => void (server = await startServer()));
  afterAll(() => server[Symbol.asyncDispose]());

  async function open(store: CallStore) {
    const address = { ...server.address, queue: `stored-${++queues}` };
    const executor = new BullMqTaskExecutor(address);
    const extras = [{ useFactory: () => new BullMqWorker({ ...address, concurrency: 1 }) }];
    const context = await start(() => executor, { extras });
    const diversion = executor.divertTo(store);
    return { context, executor, diversion, far: serviceOf(context), [Symbol.asyncDispose]: () => context.close() };
  }

  test('a call that a store takes runs once it is added, and once for one id', async () => {
    const kept: string[] = [];
    await using app = await open({ take: (data) => kept.push(JSON.stringify(data)) > 0 });

    expect(await app.far.echo('kept')).toBeUndefined();
    app.diversion[Symbol.dispose]();
    await app.far.echo('direct');
    for (let time = 0; time < 2; time++) await app.executor.addJob('first', JSON.parse(kept[0]!));
    await until(() => app.far.seen.length > 1);
    await app.far.echo('last');

    expect(app.far.seen).toEqual([['direct'], ['kept'], ['last']]);
  });

  test('a store hears of a call that is refused as it is made, and of no later failure', async () => {
    const refusals: unknown[] = [];
    await using app = await open({ take: () => false, refused: (error) => refusals.push(error) });

    const refusal = await failureOf(app.far.echo(() => {}));
    await failureOf(app.far.fail());

    expect(refusals).toEqual([refusal]);
  });

  test('what is no store, no id or no call is refused', async () => {
    await using app = await open({ take: () => false });

    expect(() => app.executor.divertTo({} as CallStore)).toThrow('divertTo() takes an object with take()');
    await expect(app.executor.addJob('', {})).rejects.toThrow('addJob() takes an id');
    await expect(app.executor.addJob('id', { version: 2 })).rejects.toThrow('format version 2');
  });
});
