import { BullMqTaskExecutor, type BullMqTaskExecutorOptions, BullMqWorker } from '@espalier/async/bullmq';
import { createPostgresBackend, type PgPool, type PostgresQueueBackend, Queue, UnrecoverableError } from 'bullmq';
import { failureOf, recordingLogger } from '../../../../test/support/index.js';
import { describeWithPostgres, startPostgres } from '../../../../test/support/postgres.js';
import { serviceOf, start } from './support.js';

type Options = Partial<BullMqTaskExecutorOptions>;

/** Stops a transaction that has just logged the end of a job, while a session holds the lock of that job's name. */
const HOLD_ENDS = `
  CREATE FUNCTION hold() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
    PERFORM pg_advisory_xact_lock_shared(hashtext(data->>'name')) FROM event
      WHERE event = 'added' AND data->>'jobId' = NEW.data->>'jobId';
    RETURN NULL;
  END $$;
  CREATE TRIGGER hold AFTER INSERT ON event FOR EACH ROW
    WHEN (NEW.event IN ('completed', 'failed')) EXECUTE FUNCTION hold()`;

/** Has the first two tries to end a job lose a deadlock. A sequence counts them, since it is not rolled back. */
const DEADLOCK_TWICE = `
  CREATE SEQUENCE tries;
  CREATE FUNCTION deadlock() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
    IF nextval('tries') <= 2 THEN RAISE deadlock_detected; END IF;
    RETURN NULL;
  END $$;
  CREATE TRIGGER deadlock AFTER INSERT ON event FOR EACH ROW
    WHEN (NEW.event IN ('completed', 'failed')) EXECUTE FUNCTION deadlock()`;

describeWithPostgres('on PostgreSQL', () => {
  let postgres: Awaited<ReturnType<typeof startPostgres>>;
  let queue: Queue;
  let queues = 0;

  const connection = () => ({ ...postgres.connection, migrate: true });
  const address = () => ({ queue: queue.name, connection: connection(), backend: createPostgresBackend });
  const pool = (): PgPool => (queue.getBackend() as unknown as PostgresQueueBackend).connection.pool;
  const caller = (options?: Options, extras: object[] = []) =>
    start(() => new BullMqTaskExecutor({ ...address(), ...options }), { extras, logger: recordingLogger() });
  const withWorker = (options?: Options) => caller(options, [{ useFactory: () => new BullMqWorker(address()) }]);

  beforeAll(async () => void (postgres = await startPostgres()));
  afterAll(() => postgres[Symbol.dispose]());
  beforeEach(async () => {
    queue = new Queue(`queue-${++queues}`, { connection: connection() }, createPostgresBackend as never);
    await queue.waitUntilReady();
  });
  afterEach(() => queue.close());

  /** Makes the end of a call commit after that of a later call, which has the later event. */
  async function overtake(method: string, call: () => Promise<unknown>, later: () => Promise<unknown>) {
    const session = await pool().connect();
    await session.query(HOLD_ENDS);
    await session.query('SELECT pg_advisory_lock(hashtext($1))', [`service.${method}`]);
    const outcomes = Promise.allSettled([call()]);
    while ((await session.query('SELECT FROM pg_locks WHERE NOT granted')).rowCount === 0);
    await later();
    await session.query('SELECT pg_advisory_unlock_all()');
    await session.query('DROP FUNCTION hold CASCADE');
    session.release();
    return (await outcomes)[0];
  }

  test('results and errors come back, and a job that the server refuses fails alone', async () => {
    await using context = await withWorker();

    expect(await serviceOf(context).echo(new Date(5), 'text')).toEqual([new Date(5), 'text']);
    await expect(serviceOf(context).fail()).rejects.toMatchObject({ name: 'TypeError', tries: 1 });
    // PostgreSQL has no NUL character in JSON.
    const burst = await Promise.allSettled(['a', '\0', 'b'].map((text) => serviceOf(context).echo(text)));
    expect(burst.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
  });

  test.each([
    ['kept', 'echo', { value: [1] }],
    ['removed', 'echo', { value: [1] }],
    ['kept', 'fail', { reason: { name: 'TypeError', tries: 1 } }],
    ['removed', 'fail', { reason: { code: 'JOB_FAILED', message: 'The job failed: far away' } }],
  ] as const)('the outcome of a %s job of %s arrives, though its end commits late', async (fate, method, outcome) => {
    await using context = await withWorker({
      jobOptions: { removeOnComplete: fate === 'removed', removeOnFail: fate === 'removed' },
    });
    const far = serviceOf(context);
    await far.whereAmI();

    expect(
      await overtake(
        method,
        () => far[method](1),
        () => far.whereAmI(),
      ),
    ).toMatchObject(outcome);
  });

  test('such an outcome does not wait for thousands of older calls', async () => {
    await using context = await withWorker({ jobOptions: { delay: 3_600_000 } });
    const far = serviceOf(context);
    const promoted = (call: () => Promise<unknown>) => async () => {
      const before = await queue.getDelayedCount();
      const result = Promise.resolve(call());
      while ((await queue.getDelayedCount()) === before);
      const [newest] = await queue.getJobs('delayed', 0, 0, false);
      await newest!.promote();
      return result;
    };
    await promoted(() => far.whereAmI())();
    const older = Promise.allSettled(Array.from({ length: 3000 }, () => far.whenReleased()));
    while ((await queue.getDelayedCount()) < 3000);

    const outcome = await overtake(
      'echo',
      promoted(() => far.echo(1)),
      promoted(() => far.whereAmI()),
    );
    await context.getBean<BullMqTaskExecutor>('far').close({ timeoutMs: 0 });
    await older;

    expect(outcome).toMatchObject({ value: [1] });
  });

  test.each([false, true])('no result of a burst is lost, with removeOnComplete: %s', async (removeOnComplete) => {
    await using context = await withWorker({ jobOptions: { removeOnComplete } });
    const numbers = Array.from({ length: 300 }, (_, index) => index);

    const results = await Promise.all(numbers.map((number) => serviceOf(context).echo(number)));

    expect(results.flat()).toEqual(numbers);
  });

  test('a late caller finds its job behind more than a thousand others', async () => {
    await using context = await withWorker();
    const early = serviceOf(context).echo('early');
    while ((await queue.getCompletedCount()) === 0);

    await Promise.all(Array.from({ length: 1100 }, () => serviceOf(context).echo()));

    expect(await queue.getCompletedCount()).toBe(1101);
    expect(await early).toEqual(['early']);
  });

  test.each(['a\0b', 'cut \ud83c'])('a method whose result %j the server refuses runs once', async (text) => {
    await using context = await withWorker({ jobOptions: { attempts: 3 } });

    const failure = await failureOf(serviceOf(context).fromJson(JSON.stringify(text)));

    expect(failure).toMatchObject({ code: 'JOB_FAILED', message: expect.stringContaining('cannot store the result') });
    expect(serviceOf(context).attempts).toBe(1);
  });

  test.each([
    ['echo', { value: [1] }],
    ['fail', { reason: { name: 'TypeError', tries: 1 } }],
  ] as const)('a job of %s keeps its outcome when its end loses a deadlock', async (method, expected) => {
    await using context = await withWorker();
    await pool().query(DEADLOCK_TWICE);

    const [outcome] = await Promise.allSettled([serviceOf(context)[method](1)]);
    await pool().query('DROP FUNCTION deadlock CASCADE; DROP SEQUENCE tries');

    expect(outcome).toMatchObject(expected);
  });

  test.each([
    [new Error('a\0b'), 'a\ufffdb'],
    [new UnrecoverableError('a\0b'), 'a\ufffdb'],
    [new UnrecoverableError('cut \ud83c'), 'cut \ufffd'],
    [Object.assign(new Error('plain'), { stack: 'a\0b' }), 'plain'],
  ])('an error that the server cannot store fails its job with what it can store: %#', async (error, reason) => {
    await using context = await withWorker();
    serviceOf(context).gate = () => Promise.reject(error);

    const failure = await failureOf(serviceOf(context).whenReleased());

    expect(failure).toMatchObject({ code: 'JOB_FAILED', message: `The job failed: ${reason}` });
  });

  test('a call fails when its job is removed', async () => {
    await using context = await caller();
    const failure = failureOf(serviceOf(context).echo(1));
    while ((await queue.getWaitingCount()) === 0);

    await queue.drain();

    expect(await failure).toMatchObject({ code: 'JOB_FAILED', message: expect.stringContaining('it was removed') });
  });
});
