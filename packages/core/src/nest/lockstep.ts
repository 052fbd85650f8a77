import { type ApplicationContext, containerOf } from '../context/application-context.js';
import { caughtUp } from '../context/drain.js';
import { Lifecycle } from '../context/lifecycle.js';
import { ignore } from '../objects.js';
import { BeanPostProcessor } from '../plans/post-processors.js';

const PATIENCE_MS = 3000;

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
  /** Once Nest is closing: the end of the jobs that its workers are running. */
  #jobsAreDone: Promise<unknown> | undefined;
  hasMetNest = false;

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
  finishTasks(jobsAreDone: Promise<unknown>): Promise<void> {
    this.#jobsAreDone = jobsAreDone;
    return Promise.race([this.#tasksAreDone.reached, this.#context.close()]);
  }

  /** Nest may have sources of tasks that it stops only later. So after a while, this waits only for the tasks that exist by then. */
  async catchUp(): Promise<void> {
    const container = containerOf(this.#context);
    const idle = Promise.resolve(this.#jobsAreDone).then(() => this.#context.whenIdle());
    const patienceMs = Math.min((container.options.shutdownTimeoutMs ?? Infinity) / 10, PATIENCE_MS);
    await Promise.race([this.#context.close(), caughtUp(() => container.visibleSingletons, idle, patienceMs)]);
  }

  finishShutdown(): Promise<void> {
    this.#nestIsDone.reach();
    return this.#context.close();
  }

  appliesTo(): boolean {
    return false;
  }

  afterSingletonsInstantiated(): Promise<void> {
    // Once Nest is under way, a test may take its time before it calls init().
    const container = containerOf(this.#context);
    container.awaited = () =>
      this.hasMetNest ? undefined : 'Nest to be given the module and the instrument of bridgeNest()';
    this.#beansExist.reach();
    return this.#providersExist.reached;
  }

  start(): void {}

  async stop(): Promise<void> {
    if (!this.#jobsAreDone) return;
    await this.catchUp();
    this.#tasksAreDone.reach();
    await this.#nestIsDone.reached;
  }
}
