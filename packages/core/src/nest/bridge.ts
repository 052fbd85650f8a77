import { type ApplicationContext, containerOf } from '../context/application-context.js';
import { EspalierError } from '../errors.js';
import { isClass } from '../metadata/keys.js';
import { hasMethod, ignore, isObject } from '../objects.js';
import { logWarning, warn } from '../warnings.js';
import { beanProviders } from './bean-providers.js';
import { Lockstep } from './lockstep.js';
import { Providers } from './providers.js';
import {
  type FactoryWrapper,
  type Instrument,
  NestScope,
  type NestModule,
  type NestProvider,
  visibleClassOf,
  workersIn,
} from './shapes.js';

const NO_INSTRUMENT =
  'Nest was not given the instrument of bridgeNest(), so the objects of useGlobalGuards() and the like get no advice.\n' +
  '   fix: NestFactory.create(module, { instrument }), or Test.createTestingModule({ imports: [module] }, { instrument })';

const OUT_OF_REACH =
  'No Nest provider gets advice, such as @Async or @Transactional, because this Nest does not show them.\n' +
  '   fix: use Nest 11 or 12, and give it the instrument of bridgeNest()';

const NO_MODULE =
  'Nest was not given the module of bridgeNest(), so no bean can be injected, and the context neither starts nor closes.\n' +
  '   fix: pass that in place of your root module, as in NestFactory.create(module, { instrument })';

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
  let lacksInstrument = false;
  let hasCheckedModule = false;
  let startup: Promise<void> | undefined;

  async function start(): Promise<void> {
    if (!providers.modules) warn(context, 'NEST_SETUP', OUT_OF_REACH);
    else if (lacksInstrument) warn(context, 'NEST_SETUP', NO_INSTRUMENT);
    try {
      providers.assertAdvised(first.module);
      await lockstep.finishStartup();
      providers.finishStartup();
    } catch (error) {
      await context.close();
      throw error;
    }
  }

  /** A factory without dependencies, which Nest so calls before any provider is injected. It needs no instrument. */
  function meetNest(this: FactoryWrapper | undefined): null {
    const { container } = this?.host ?? {};
    lockstep.hasMetNest = true;
    lacksInstrument = container !== undefined && 'contextOptions' in container && !container.contextOptions?.instrument;
    providers.attach(container?.getModules());
    return null;
  }

  /** Nest stops the workers of @nestjs/bullmq last of all, and until then each job may start tasks. */
  function finishTasks(): Promise<void> {
    const paused = workersIn(providers.modules).map((worker) => worker.pause().catch(ignore));
    return lockstep.finishTasks(Promise.all(paused));
  }

  /** Nest has read all its modules by the time that it constructs the class of one. */
  function checkModule(instance: unknown): void {
    const type = visibleClassOf(instance);
    const modules = [...providers.modules!.values()];
    if (!modules.some(({ metatype }) => metatype === type)) return;
    hasCheckedModule = true;
    if (!modules.some(({ metatype }) => metatype === root.module)) logWarning(context.logger, 'NEST_SETUP', NO_MODULE);
  }

  // Nest starts with the first global module and ends with it, and begins its shutdown at the root.
  const first = {
    module: moduleNamed('EspalierBeansModule'),
    global: true,
    providers: [
      { provide: Symbol('espalier.meeting'), useFactory: meetNest, scope: NestScope.DEFAULT },
      ...beans,
      hooks({ onModuleInit: () => (startup ??= start()), onApplicationShutdown: () => lockstep.finishShutdown() }),
    ],
    exports: beans.map(({ provide }) => provide),
  };
  const root = {
    module: moduleNamed('EspalierModule'),
    imports: [first, appModule],
    providers: [hooks({ onModuleDestroy: finishTasks, onApplicationShutdown: () => lockstep.catchUp() })],
  };
  for (const { module } of [first, root]) providers.leaveClassAlone(module);

  function instanceDecorator(instance: unknown): unknown {
    lockstep.hasMetNest = true;
    if (!hasCheckedModule && providers.modules) checkModule(instance);
    const advised = providers.advise(instance);
    try {
      if (!options.instrument) return advised;
      const decorated = options.instrument.instanceDecorator(advised);
      if (decorated !== advised) providers.leaveAlone(decorated);
      return decorated;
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
