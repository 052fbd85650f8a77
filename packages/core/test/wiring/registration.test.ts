import {
  annotation,
  ApplicationContext,
  Bean,
  type Class,
  Component,
  Configuration,
  decorate,
  type Environment,
  forward,
  Import,
  type ImportAware,
  type ImportMetadata,
  type ImportSelector,
  token,
} from '@espalier/core';
import { failureOf } from '../../../../test/support/index.js';
import { refreshed, start } from './support.js';

class Cache {}

const namesIn = (context: ApplicationContext) => context.getBeanDefinitions().map(({ name }) => name);
const importing = (...classes: Class[]) => decorate(class Root {}, Import(...classes));

describe('register and registerBean', () => {
  test('count a class once, however often it is registered or imported', async () => {
    await using context = await refreshed(new ApplicationContext().register(Cache, Cache).register(importing(Cache)));
    expect(namesIn(context)).toEqual(['cache', 'root']);
  });

  test('let the options of useClass go over those of the class', async () => {
    @Component({ name: 'declared', scope: 'prototype' })
    class Job {}
    await using context = await refreshed(new ApplicationContext().registerBean({ useClass: Job, name: 'given' }));
    expect(context.getBeanDefinition(Job)).toMatchObject({ name: 'given', scope: 'prototype' });
  });

  test.each([0, '', false, null])('inject %p from a value and from a factory', async (useValue) => {
    const Setting = token<unknown>('Setting');
    await using context = await refreshed(
      new ApplicationContext()
        .registerBean({ provides: Setting, useValue })
        .registerBean({ name: 'copy', deps: [Setting], useFactory: (setting) => setting }),
    );
    expect([context.getBean('setting'), context.getBean('copy')]).toEqual([useValue, useValue]);
  });

  test('match a value by its class', async () => {
    const cache = new Cache();
    await using context = await refreshed(new ApplicationContext().registerBean({ useValue: cache }));
    expect(context.getBean(Cache)).toBe(cache);
  });

  test('are refused once the context runs', async () => {
    await using context = await start();
    expect(() => context.register(Cache)).toThrow('Cannot register a bean');
  });

  test.each<[string, unknown]>([
    ['got undefined. An import cycle', undefined],
    ['got null', null],
    ['got an array', [Cache]],
    ['Pass a factory as useFactory', () => 1],
    ['exactly one of', {}],
    ['exactly one of', { useClass: Cache, useValue: 1 }],
    ['got undefined', { useClass: undefined }],
    ['useFactory must be a function', { useFactory: 1 }],
    ['Pass it as useClass', { useFactory: Cache }],
    ['useValue of bean port is undefined', { name: 'port', useValue: undefined }],
    ['nothing would take its deps', { useValue: 1, deps: [Cache] }],
    ['unknown option "provide"', { useClass: Cache, provide: Cache }],
  ])('refuse a bad bean: %s', async (message, registration) => {
    const error = await failureOf(() => new ApplicationContext().registerBean(registration as never).refresh());
    expect(error).toMatchObject({ code: 'INVALID_DEFINITION', message: expect.stringContaining(message) as string });
  });

  test.each<[string, unknown]>([
    ['name', ''],
    ['aliases', [1]],
    ['provides', undefined],
    ['provides', 'cache'],
    ['deps', Cache],
    ['dependsOn', undefined],
    ['order', NaN],
    ['lazy', 'false'],
    ['when', false],
    ['init', true],
    ['role', 'support'],
  ])('refuse the option %s as %p', async (option, value) => {
    const error = await failureOf(() =>
      new ApplicationContext().registerBean({ useClass: Cache, [option]: value }).refresh(),
    );
    expect(error.message).toContain(`The option "${option}" of bean cache must be`);
  });

  test('forward refuses a class in place of a function', () => {
    expect(() => forward(Cache as never)).toThrow('write forward(() => TheClass)');
  });
});

describe('@Import', () => {
  test('follows imports, their @Bean methods, superclasses and circles', async () => {
    class Data {
      @Bean() pool() {
        return {};
      }
    }
    const Root = importing(Data);
    class App extends Root {}
    decorate(Data, Import(Cache, App));
    await using context = await start(App);
    expect(namesIn(context)).toEqual(['app', 'data', 'pool', 'cache']);
  });

  test('brings nothing from a class that is left out, unless another imports it too', async () => {
    @Configuration({ profile: 'prod' })
    @Import(Cache)
    class Production {}
    await using alone = await start(Production);
    await using both = await start(Production, importing(Cache));
    expect([alone.containsBean(Cache), both.containsBean(Cache)]).toEqual([false, true]);
  });

  test('asks a selector, which is no bean, and tells what it chose who imported it', async () => {
    class Caching implements ImportAware {
      importer?: Class;
      size?: number;
      seenAtInit?: number;
      setImportMetadata(metadata: ImportMetadata) {
        this.importer = metadata.importingClass;
        this.size = metadata.findAnnotation(EnableCaching)?.size;
      }
      afterPropertiesSet() {
        this.seenAtInit = this.size;
      }
    }
    class Selector implements ImportSelector {
      selectImports(metadata: ImportMetadata, environment: Environment) {
        const region = { name: 'region', useValue: environment.get('region') };
        return metadata.findAnnotation(EnableCaching)?.size ? [Caching, region, Selector] : [];
      }
    }
    const EnableCaching = annotation<{ size: number }>('EnableCaching', { carries: [Import(Selector)] });
    @EnableCaching({ size: 5 })
    class On {}
    @EnableCaching({ size: 0 })
    class Off {}

    await using on = await ApplicationContext.start([On], { properties: { region: 'eu' } });
    await using off = await start(Off);
    await using direct = await start(Caching);
    expect([namesIn(on), namesIn(off)]).toEqual([['on', 'caching', 'region'], ['off']]);
    expect(on.getBean(Caching)).toMatchObject({ importer: On, seenAtInit: 5 });
    expect(on.getBean('region')).toBe('eu');
    expect(direct.getBean(Caching).importer).toBeUndefined();
  });

  test('names the class whose import is undefined', async () => {
    await expect(start(importing(undefined as never))).rejects.toThrow('among the imports of Root, but got undefined');
  });

  test('refuses a selector that does not answer with an array', async () => {
    class Late {
      async selectImports() {
        return [Cache];
      }
    }
    await expect(start(importing(Late))).rejects.toThrow('Late.selectImports() must return an array');
  });
});
