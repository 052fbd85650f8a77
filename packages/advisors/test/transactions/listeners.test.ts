import {
  EnableTransactions,
  Transactional,
  TransactionalEventListener,
  type TransactionalEventListenerOptions,
} from '@espalier/advisors/transactions';
import { Async, EnableAsync } from '@espalier/async';
import { Service } from '@espalier/core';
import { deferred, failureOf } from '../../../../test/support/index.js';
import { describeWithPostgres } from '../../../../test/support/postgres.js';
import { useNotebooks } from './notebook.js';

class Joined {
  constructor(readonly name: string) {}
}

const refusal = new Error('refused');
const refuse = () => Promise.reject(refusal);
const NESTED = { propagation: 'nested' } as const;

function listener(options: TransactionalEventListenerOptions, react: (event: Joined) => unknown, name = 'welcome') {
  @Service({ name })
  class Welcome {
    @TransactionalEventListener(Joined, options)
    greet(event: Joined) {
      return react(event);
    }
  }
  return Welcome;
}

describeWithPostgres('@TransactionalEventListener', () => {
  const { kept, open, start } = useNotebooks();

  /** Each phase writes a note, on a pool of one. */
  async function everyPhase() {
    const { manager, write } = open(1);
    const phases = ['before-commit', 'after-commit', 'after-rollback', 'after-completion'] as const;
    const listeners = phases.map((phase) => listener({ phase }, ({ name }) => write(`${name} ${phase}`), phase));
    const { context, logger } = await start(listeners, { manager });
    return { manager, write, logger, publish: (name: string) => context.publishEvent(new Joined(name)) };
  }

  test('runs in the phases of a commit', async () => {
    const { manager, publish } = await everyPhase();
    await manager.run(() => publish('ann'));
    expect(await kept()).toEqual(['ann after-commit', 'ann after-completion', 'ann before-commit']);
  });

  test('runs in the phases of a rollback, where its writes hold', async () => {
    const { manager, publish } = await everyPhase();
    await failureOf(manager.run(() => publish('ann').then(refuse)));
    expect(await kept()).toEqual(['ann after-completion', 'ann after-rollback']);
  });

  test('counts a commit that the database refuses as a rollback', async () => {
    const { manager, publish } = await everyPhase();
    const work = async () => {
      await manager.client.query('CREATE TABLE pairs (id int UNIQUE DEFERRABLE INITIALLY DEFERRED)');
      await manager.client.query('INSERT INTO pairs VALUES (1), (1)');
      await publish('ann');
    };
    await expect(manager.run(work)).rejects.toMatchObject({ code: '23505' });
    expect(await kept()).toEqual(['ann after-completion', 'ann after-rollback']);
  });

  test('counts the event of a savepoint that was rolled back as rolled back', async () => {
    const { manager, publish } = await everyPhase();
    await manager.run(async () => {
      await failureOf(manager.run(() => manager.run(() => publish('ann'), NESTED).then(refuse), NESTED));
      await manager.run(() => publish('bob'), NESTED);
    });
    expect(await kept()).toEqual([
      'ann after-completion',
      'ann after-rollback',
      'bob after-commit',
      'bob after-completion',
      'bob before-commit',
    ]);
  });

  test('before the commit, rolls back by failing', async () => {
    const { manager, write } = open();
    const Veto = listener({ phase: 'before-commit' }, () => write('veto').then(refuse));
    const { context } = await start([Veto], { manager });
    const work = () => write('a').then(() => context.publishEvent(new Joined('ann')));
    await expect(manager.run(work)).rejects.toBe(refusal);
    expect(await kept()).toEqual([]);
  });

  test('before the commit, may publish further events', async () => {
    const { manager, write } = open();
    const Invite = listener({ phase: 'before-commit' }, ({ name }): unknown =>
      name === 'ann' ? context.publishEvent(new Joined('bob')) : write(name),
    );
    const { context } = await start([Invite], { manager });
    await manager.run(() => context.publishEvent(new Joined('ann')));
    expect(await kept()).toEqual(['bob']);
  });

  test('after the commit, goes by order and has its failure logged', async () => {
    const { manager } = open();
    const calls: string[] = [];
    const Last = listener({ order: 2 }, () => calls.push('last'), 'last');
    const First = listener({ order: 1 }, () => (calls.push('first'), refuse()), 'first');
    const { context, logger } = await start([Last, First], { manager });
    await manager.run(() => context.publishEvent(new Joined('ann')));
    expect(calls).toEqual(['first', 'last']);
    expect(logger.errors).toEqual([
      { message: '@TransactionalEventListener on Welcome.greet failed.', error: refusal },
    ]);
  });

  test('outside a transaction, drops events with one warning, unless it has fallbackExecution', async () => {
    const [strict, lenient] = [jest.fn(), jest.fn()];
    const classes = [listener({}, strict), listener({ fallbackExecution: true }, lenient, 'lenient')];
    const { context, logger } = await start(classes, {});
    await context.publishEvent(new Joined('ann'));
    await context.publishEvent(new Joined('bob'));
    expect([strict.mock.calls.length, lenient.mock.calls.length]).toEqual([0, 2]);
    expect(logger.warnings).toEqual([expect.stringMatching(/Welcome\.greet drops[^]*fallbackExecution/)]);
  });

  test('leaves a direct call of its method alone', async () => {
    const { manager } = open();
    const Welcome = listener({}, ({ name }) => name);
    const { context } = await start([Welcome], { manager });
    expect(await manager.run(() => context.getBean(Welcome).greet(new Joined('ann')))).toBe('ann');
  });

  test('follows the innermost transaction of several managers', async () => {
    const [outer, inner] = [open(), open()];
    const react = jest.fn();
    const { context } = await start([listener({}, react)], {});
    await failureOf(
      outer.manager.run(() => inner.manager.run(() => context.publishEvent(new Joined('ann'))).then(refuse)),
    );
    expect(react).toHaveBeenCalledTimes(1);
  });

  test('fails the startup for a wrong option', async () => {
    await expect(start([listener({ phase: 'AFTER_COMMIT' as never }, refuse)], {})).rejects.toThrow(
      'The option "phase" of @TransactionalEventListener on Welcome.greet must be one of before-commit',
    );
  });

  test('with @Transactional, gets a transaction of its own after the commit', async () => {
    const { manager, write } = open(1);
    @Service()
    @EnableTransactions()
    class Welcome {
      @TransactionalEventListener(Joined)
      @Transactional()
      async greet({ name }: Joined) {
        await write(name);
        if (name === 'bob') throw refusal;
      }
    }
    const { context } = await start([Welcome], { manager });
    await manager.run(() => Promise.all(['bob', 'ann'].map((name) => context.publishEvent(new Joined(name)))));
    expect(await kept()).toEqual(['ann']);
  });

  describe('with @Async', () => {
    async function mailing() {
      const { manager, write } = open();
      const released = deferred();
      @Service()
      @EnableAsync()
      class Welcome {
        @TransactionalEventListener(Joined)
        @Async()
        async send({ name }: Joined) {
          await released.promise;
          if (name === 'nobody') throw refusal;
          await write(name);
        }
      }
      const { context, logger } = await start([Welcome], { manager });
      const finish = () => (released.resolve(), context.close());
      const publish = (name: string) => context.publishEvent(new Joined(name));
      return { manager, logger, publish, finish, welcome: context.getBean(Welcome) };
    }

    test('is handed over after a commit alone, and is not waited for', async () => {
      const { manager, publish, finish, welcome } = await mailing();
      await failureOf(manager.run(() => publish('ann').then(refuse)));
      await manager.run(() => publish('bob'));
      await manager.run(() => manager.afterCommit(() => welcome.send(new Joined('cy'))));
      await finish();
      expect(await kept()).toEqual(['bob', 'cy']);
    });

    test('has its failure reported once', async () => {
      const { manager, logger, publish, finish } = await mailing();
      await manager.run(() => publish('nobody'));
      await finish();
      expect(logger.errors.map(({ error }) => error)).toEqual([refusal]);
    });
  });
});
