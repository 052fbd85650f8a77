import {
  annotation,
  ApplicationContext,
  type BeanDefinition,
  type BeanDefinitionRegistry,
  BeanFactory,
  type BeanFactoryPostProcessor,
  type BeanPostProcessor,
  Component,
  Configuration,
  Import,
  type ImportAware,
  type ImportMetadata,
  type ImportSelector,
  WiringError,
} from '@espalier/core';
import { recordingLogger } from '../../../test/support/index.js';

class Store {}
class FastStore extends Store {}

@Component({ deps: [Store] })
class Orders {
  constructor(readonly store: Store) {}
}

function editor(edit: (registry: BeanDefinitionRegistry) => void, order?: number) {
  return class Editor implements BeanFactoryPostProcessor {
    readonly order = order;
    async postProcessBeanFactory(registry: BeanDefinitionRegistry) {
      await Promise.resolve();
      edit(registry);
    }
  };
}

describe('a factory post-processor', () => {
  test('reads and changes definitions before the graph is checked', async () => {
    const Editor = editor((registry) => {
      expect(registry.getBeanDefinitions(Store).map(({ name }) => name)).toEqual(['store', 'fastStore']);
      registry.getBeanDefinition(FastStore).primary = true;
      registry.getBeanDefinition('orders').scope = 'prototype';
    });
    const context = await ApplicationContext.start([Orders, Store, FastStore, Editor]);
    expect(context.getBean(Orders).store).toBeInstanceOf(FastStore);
    expect(context.getBean(Orders)).not.toBe(context.getBean(Orders));
  });

  test('runs by order, and may add and remove beans, and add another of its kind', async () => {
    const ran: string[] = [];
    const Added = editor((registry) => {
      ran.push('added');
      registry.register(FastStore);
    });
    const Second = editor((registry) => {
      ran.push('second');
      registry.register(Added);
    }, 2);
    const First = editor((registry) => {
      ran.push('first');
      registry.removeBeanDefinition('store');
    }, 1);
    const context = await ApplicationContext.start([Orders, Store, Second, First]);
    expect(ran).toEqual(['first', 'second', 'added']);
    expect(context.getBean(Orders).store).toBeInstanceOf(FastStore);
  });

  test('has its changes checked', async () => {
    const Editor = editor((registry) => registry.removeBeanDefinition('store'));
    await expect(ApplicationContext.start([Orders, Store, Editor])).rejects.toThrow(WiringError);
  });
});

test("a post-processor can ask for a bean's definition and dependencies", async () => {
  const seen: unknown[] = [];
  @Component({ deps: [BeanFactory] })
  class Inspector implements BeanPostProcessor {
    constructor(private readonly beans: BeanFactory) {}
    postProcessAfterInitialization(_: unknown, name: string, definition: BeanDefinition) {
      seen.push([
        name,
        this.beans.getBeanDefinition(name) === definition,
        this.beans.getDependencies(name).map(({ type }) => type),
      ]);
    }
  }
  await ApplicationContext.start([Orders, Store, Inspector]);
  expect(seen).toEqual([
    ['store', true, []],
    ['orders', true, [Store]],
  ]);
});

describe("a user's own enabling annotation", () => {
  const Stamped = annotation('Stamped', { enabledBy: '@EnableStamps()' });
  class Stamper implements BeanPostProcessor, ImportAware {
    readonly handles = [Stamped];
    #text: string | undefined;
    setImportMetadata(metadata: ImportMetadata) {
      this.#text = metadata.findAnnotation(EnableStamps)?.text;
    }
    postProcessAfterInitialization(bean: unknown) {
      if (bean instanceof Letter) bean.stamp = this.#text;
    }
  }
  class Selector implements ImportSelector {
    selectImports(metadata: ImportMetadata) {
      return metadata.findAnnotation(EnableStamps)?.text ? [Stamper] : [];
    }
  }
  const EnableStamps = annotation<{ text: string }>('EnableStamps', { carries: [Import(Selector)] });
  @Stamped()
  class Letter {
    stamp: string | undefined;
  }

  test('imports its beans, which read its options', async () => {
    @Configuration()
    @EnableStamps({ text: 'paid' })
    class Config {}
    const logger = recordingLogger();
    const context = await ApplicationContext.start([Letter, Config], { logger });
    expect(context.getBean(Letter).stamp).toBe('paid');
    expect(logger.warnings).toEqual([]);
  });

  test('is named when it is missing', async () => {
    const logger = recordingLogger();
    await ApplicationContext.start([Letter], { logger });
    expect(logger.warnings).toEqual([
      '@Stamped on letter has no effect, because nothing enables it.\n   fix: add @EnableStamps() to a configuration class',
    ]);
  });
});
