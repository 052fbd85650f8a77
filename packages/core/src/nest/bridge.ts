import { type ApplicationContext, containerOf } from '../context/application-context.js';
import { EspalierError } from '../errors.js';
import { isClass } from '../metadata/keys.js';
import { hasMethod, isObject } from '../objects.js';
import { logWarning, warn } from '../warnings.js';
import { beanProviders } from './bean-providers.js';
import { Lockstep } from './lockstep.js';
import { Providers } from './providers.js';
import type { Instrument, NestModule, NestProvider } from './shapes.js';

const NO_INSTRUMENT =
  'No Nest provider gets advice, such as @Async or @Transactional, because Nest was not given the instrument of bridgeNest().\n' +
  '   fix: NestFactory.create(module, { instrument }), or Test.createTestingModule({ imports: [module] }, { instrument })';

/**
 * Joins a context to a Nest application, whose providers then get its advice and can inject its beans. Call it in place
 * of `refresh()`, and give both results to `NestFactory`. The context starts and closes with the application.
 * An `instrument` of your own goes in `options`, and is shown the advised objects.
 *
 * @example
 * const { module, instrument } = await bridgeNest(new ApplicationContext().register(AppConfig), AppModule);
 * const app = await NestFactory.create(module, { instrument });
 */
export async function bridgeNest(
  context: ApplicationContext,
  appModule: object,
  options: { instrument?: Instrument | undefined } = {},
): Promise<{ module: NestModule; instrument: Instrument }> {
  checkArguments(context, appModule, options);
  const container = containerOf(context);
  container.require('bridge to Nest, which takes the place of refresh()', 'new');
  // It offers nothing, but says that there are more objects than beans, which an aspect may yet come to match.
  context.registerExternalSource({ find: () => undefined });
  const lockstep = new Lockstep(context);
  await lockstep.createBeans();

  const providers = new Providers(context);
  const beans = beanProviders(context, (bean) => providers.leaveAlone(bean));
  // Nest shows its own services to an instrument too, so one that was never called was never given.
  let isInstrumented = false;

  async function start(): Promise<void> {
    if (!isInstrumented) warn(context, 'NEST_SETUP', NO_INSTRUMENT);
    try {
      providers.assertAdvised();
      await lockstep.finishStartup();
      providers.finishStartup();
    } catch (error) {
      await context.close();
      throw error;
    }
  }

  // Nest starts with the first global module and ends with it, and begins its shutdown at the root.
  const first = {
    module: moduleNamed('EspalierBeansModule'),
    global: true,
    providers: [...beans, hooks({ onModuleInit: start, onApplicationShutdown: () => lockstep.finishShutdown() })],
    exports: beans.map(({ provide }) => provide),
  };
  const root = {
    module: moduleNamed('EspalierModule'),
    imports: [first, appModule],
    providers: [hooks({ onModuleDestroy: () => lockstep.finishTasks() })],
  };
  for (const { module } of [first, root]) providers.leaveClassAlone(module);

  function instanceDecorator(instance: unknown): unknown {
    isInstrumented = true;
    const advised = providers.advise(instance);
    try {
      return options.instrument ? options.instrument.instanceDecorator(advised) : advised;
    } catch (error) {
      // Nest would fall back on the bare object, which has no advice.
      logWarning(
        context.logger,
        'NEST_SETUP',
        `Your instanceDecorator threw, so a provider goes without it: ${String(error)}`,
      );
      return advised;
    }
  }
  return { module: root, instrument: { instanceDecorator } };
}

function hooks(useValue: object): NestProvider {
  return { provide: Symbol('espalier.hooks'), useValue };
}

function moduleNamed(name: string): NestModule['module'] {
  // oxlint-disable-next-line typescript/no-extraneous-class
  return Object.defineProperty(class {}, 'name', { value: name });
}

function checkArguments(context: unknown, appModule: unknown, options: { instrument?: unknown }): void {
  const refuse = (message: string) => new EspalierError('INVALID_OPTION', `bridgeNest() ${message}.`);
  if (!hasMethod(context, 'refresh')) throw refuse('takes an ApplicationContext first, and then the root module');
  if (!isClass(appModule) && !isObject(appModule)) throw refuse('needs the root module, such as AppModule');
  const unknown = Object.keys(options).find((option) => option !== 'instrument');
  if (unknown) throw refuse(`has no option "${unknown}", only instrument. Give Nest's options to NestFactory`);
  if (options.instrument !== undefined && !hasMethod(options.instrument, 'instanceDecorator'))
    throw refuse('needs an instrument of the form { instanceDecorator(instance) {…} }');
}
