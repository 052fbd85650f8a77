import { type ApplicationContext, containerOf } from '../context/application-context.js';
import { Lifecycle } from '../context/lifecycle.js';
import { ignore } from '../objects.js';
import { BeanPostProcessor } from '../plans/post-processors.js';

/** Something that happens once. */
class Moment {
  reach: () => void = ignore;
  readonly reached = new Promise<void>((resolve) => (this.reach = resolve));
}

/**
 * Fits the life of Nest's providers into that of a context. It holds the startup once the beans exist, so that the checks
 * which follow cover the providers too. It holds the close before executors refuse work and beans are destroyed, so that
 * both serve Nest's hooks and its last requests.
 */
export class Lockstep implements BeanPostProcessor, Lifecycle {
  readonly judgesByClass = true;
  /** It stops last. */
  readonly phase = -Infinity;
  readonly #context: ApplicationContext;
  readonly #beansExist = new Moment();
  readonly #providersExist = new Moment();
  readonly #tasksAreDone = new Moment();
  readonly #nestIsDone = new Moment();
  #startup: Promise<void> | undefined;
  #isNestClosing = false;

  constructor(context: ApplicationContext) {
    this.#context = context;
    // As the first post-processor, it is the first to hear that the singletons exist.
    context.registerBean({
      name: 'espalier.nest',
      useFactory: () => this,
      provides: [BeanPostProcessor, Lifecycle],
      order: -Infinity,
      role: 'infrastructure',
    });
    containerOf(context).interruptStartup = this.#providersExist.reach;
  }

  createBeans(): Promise<void> {
    this.#startup = this.#context.refresh();
    return Promise.race([this.#beansExist.reached, this.#startup]);
  }

  async finishStartup(): Promise<void> {
    this.#providersExist.reach();
    await this.#startup;
  }

  /** Begins the close. That ends first if its time runs out, or if the context never ran. */
  finishTasks(): Promise<void> {
    this.#isNestClosing = true;
    return Promise.race([this.#tasksAreDone.reached, this.#context.close()]);
  }

  finishShutdown(): Promise<void> {
    this.#nestIsDone.reach();
    return this.#context.close();
  }

  appliesTo(): boolean {
    return false;
  }

  afterSingletonsInstantiated(): Promise<void> {
    const container = containerOf(this.#context);
    container.isHeld = true;
    this.#beansExist.reach();
    return this.#providersExist.reached.then(() => void (container.isHeld = false));
  }

  start(): void {}

  async stop(): Promise<void> {
    if (!this.#isNestClosing) return;
    await this.#context.whenIdle();
    this.#tasksAreDone.reach();
    await this.#nestIsDone.reached;
  }
}
