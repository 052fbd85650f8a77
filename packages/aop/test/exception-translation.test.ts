import { PersistenceExceptionTranslationPostProcessor, PersistenceExceptionTranslator } from '@espalier/aop';
import { ApplicationContext, Repository } from '@espalier/core';
import { failureOf, recordingLogger } from '../../../test/support/index.js';

const driverError = new Error('23505');

class Store {
  save(): void {
    throw driverError;
  }
  async saveLater(): Promise<void> {
    throw driverError;
  }
  run(work: () => void): void {
    work();
  }
}

@Repository()
class Orders extends Store {}

const translator = (translate: (error: unknown) => unknown) =>
  ({ translateExceptionIfPossible: translate }) as PersistenceExceptionTranslator;

const contextWith = (options?: ConstructorParameters<typeof ApplicationContext>[0]) =>
  new ApplicationContext(options).register(PersistenceExceptionTranslationPostProcessor, Orders);

async function failureOfSave(context: ApplicationContext) {
  await context.refresh();
  return failureOf(() => context.getBean(Orders).save());
}

describe('exception translation', () => {
  test('throws the first translation by order, with its cause, from sync and async methods', async () => {
    await using context = contextWith()
      .registerBean({ name: 'last', useValue: translator(() => new Error('last')) })
      .registerBean({ name: 'second', order: 2, useValue: translator(() => new Error('second')) })
      .registerBean({ name: 'first', order: 1, useValue: translator(() => null) });
    await context.refresh();
    const orders = context.getBean(Orders);
    expect(() => orders.save()).toThrow('second');
    for (const error of [await failureOf(() => orders.save()), await failureOf(orders.saveLater())]) {
      expect(error.message).toBe('second');
      expect(error.cause).toBe(driverError);
    }
  });

  test('translates once when repositories nest, and leaves other beans alone', async () => {
    await using context = contextWith()
      .registerBean({ name: 'plain', useClass: Store })
      .registerBean({ name: 'any', useValue: translator(() => new Error('translated')) });
    await context.refresh();
    const orders = context.getBean(Orders);
    expect((await failureOf(() => orders.run(() => orders.save()))).cause).toBe(driverError);
    expect(await failureOf(() => context.getBean<Store>('plain').save())).toBe(driverError);
  });

  test('asks each of two translator classes that share a name', async () => {
    const answering = (answer?: Error) =>
      class Translator {
        translateExceptionIfPossible() {
          return answer;
        }
      };
    await using context = contextWith().register(answering(), answering(new Error('second')));
    expect((await failureOfSave(context)).message).toBe('second');
  });

  test('finds a translator that a factory provides, in a parent too', async () => {
    await using parent = new ApplicationContext().registerBean({
      name: 'made',
      provides: [PersistenceExceptionTranslator],
      useFactory: () => translator(() => new Error('made')),
    });
    await parent.refresh();
    await using context = contextWith({ parent });
    expect((await failureOfSave(context)).message).toBe('made');
  });

  test('keeps the cause when a translator fails, even one that is a repository', async () => {
    @Repository()
    class Broken {
      translateExceptionIfPossible() {
        throw new Error('broken');
      }
    }
    await using context = contextWith().register(Broken);
    expect(await failureOfSave(context)).toMatchObject({ message: 'broken', cause: driverError });
  });

  test('names a translator whose answer is not an error', async () => {
    await using context = contextWith().registerBean({ name: 'slow', useValue: translator(async () => new Error()) });
    const error = await failureOfSave(context);
    expect(error.message).toContain('Translator slow must return an Error');
    expect(error.cause).toBe(driverError);
  });

  test('warns if there is no translator, and passes errors on as they are', async () => {
    const logger = recordingLogger();
    await using context = contextWith({ logger });
    expect(await failureOfSave(context)).toBe(driverError);
    expect(logger.warnings).toEqual([expect.stringContaining('has no translator')]);
  });
});
