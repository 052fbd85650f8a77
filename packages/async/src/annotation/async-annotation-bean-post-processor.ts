import {
  AbstractBeanFactoryAwareAdvisingPostProcessor,
  type AdviceMode,
  getTargetClass,
  type Method,
  MethodFacts,
} from '@espalier/aop';
import {
  type AdviceDescription,
  type AnnotationKey,
  type BeanDefinition,
  type BeanFactory,
  type Class,
  type Dependency,
  type Drainable,
  EspalierError,
  type Health,
  lifecycleMethods,
  WiringError,
  type WiringProblem,
} from '@espalier/core';
import { warn } from '@espalier/core/toolkit';
import { shareClass } from '../copies.js';
import { AsyncAnnotationAdvisor } from './async-annotation-advisor.js';
import type { AsyncAdviceOptions } from './execution-interceptor.js';
import type { ExecutorUser } from './executor-choice.js';
import { placementProblems, returnTypeProblem } from './inspection.js';
import { RemoteCheck } from './remote-check.js';

/** The options of `@EnableAsync`. */
export interface EnableAsyncOptions {
  /** An annotation to look for in place of `@Async` and `@Asynchronous`. */
  annotation?: AnnotationKey | undefined;
  /** With `false`, a bean that provides tokens with `methods` exposes only those. */
  proxyTargetClass?: boolean | undefined;
  /** With `weave`, calls through `this` are asynchronous too. */
  mode?: AdviceMode | undefined;
  /** The place of the post-processor among the others. The advice is outermost in any case. */
  order?: number | undefined;
}

/** Advises the beans that have `@Async` methods, checks them at startup, and sees their calls through at close. */
export class AsyncAnnotationBeanPostProcessor
  extends AbstractBeanFactoryAwareAdvisingPostProcessor
  implements Drainable
{
  readonly advisor: AsyncAnnotationAdvisor;
  readonly handles: readonly AnnotationKey[];
  readonly #weaves: boolean;
  readonly #remoteCheck = new RemoteCheck();
  readonly #inspected = new WeakSet<BeanDefinition>();
  /** While all definitions are inspected at startup, their problems gather here to make one report. */
  #problems: WiringProblem[] | undefined;
  /** The executors that methods name, until startup has made and checked them. */
  #named: [Dependency, ExecutorUser][] | undefined = [];
  /** A method for each choice of an executor. */
  readonly #users = new Map<Dependency | undefined, Method>();
  /** The first method that relies on the default executor. */
  #usesDefault: Method | undefined;

  constructor({ annotation, executor, exceptionHandler, ...options }: EnableAsyncOptions & AsyncAdviceOptions = {}) {
    super({ ...options, beforeExistingAdvisors: true });
    this.advisor = new AsyncAnnotationAdvisor({ annotation, executor, exceptionHandler });
    this.handles = this.advisor.handles;
    this.#weaves = options.mode === 'weave';
  }

  get #lookup() {
    return this.advisor.advice.lookup;
  }

  get unfinishedTasks(): number {
    return this.#lookup.unfinishedTasks;
  }

  /** @internal */
  get unfinishedWork() {
    return this.#lookup.unfinishedWork;
  }

  get unfinishedTaskNames(): readonly string[] {
    return this.#lookup.unfinishedTaskNames;
  }

  override setBeanFactory(beanFactory: BeanFactory): void {
    super.setBeanFactory(beanFactory);
    this.#lookup.setBeanFactory(beanFactory);
  }

  override async beforeSingletonsInstantiated(): Promise<void> {
    // It throws if there are several.
    this.#lookup.choice!.configurer();
    const problems: WiringProblem[] = (this.#problems = []);
    await super.beforeSingletonsInstantiated();
    this.#problems = undefined;
    if (problems.length > 0) throw new WiringError(problems);
  }

  /** Settles the defaults now, so that a fault in them fails the startup and not the first call. */
  async afterSingletonsInstantiated(): Promise<void> {
    const choice = this.#lookup.choice!;
    const { beanFactory } = this;
    for (const [executor, user] of this.#named ?? []) choice.verify(executor, user);
    this.#named = undefined;
    const missedConfigurer = choice.whyNotConfigurer();
    if (missedConfigurer) warn(beanFactory, 'UNDECLARED_PART', missedConfigurer);

    await this.#lookup.handler();
    const defaultExecutor = await this.#lookup.defaultExecutor();
    await this.#remoteCheck.report(beanFactory);
    if (defaultExecutor !== this.#lookup.fallback || !this.#usesDefault) return;
    const reason = choice.whyNoDefault();
    if (reason)
      warn(
        beanFactory,
        'NO_DEFAULT_EXECUTOR',
        `@Async ${this.#usesDefault.toString()} runs on a SimpleAsyncTaskExecutor. ${reason}`,
      );
  }

  override get judgesByClass(): boolean {
    const own = AsyncAnnotationBeanPostProcessor.prototype;
    return this.appliesTo === own.appliesTo && this.matching === own.matching;
  }

  override appliesTo(bean: object, definition: BeanDefinition): boolean {
    const applies = super.appliesTo(bean, definition);
    if (this.#inspected.has(definition)) return applies;
    if (applies) this.#inspect(bean, definition);
    else if (definition.type && this.#problems) {
      this.#raise(placementProblems(definition.type, this.handles, definition.name));
    }
    return applies;
  }

  override describeAdvice(bean: object, definition: BeanDefinition): readonly AdviceDescription[] {
    const methods = this.#methodsOf(bean, definition);
    return super.describeAdvice(bean, definition).map((advice) => {
      const method = methods.find(({ name }) => String(name) === advice.method)!;
      const chosen = this.#choose(method, definition);
      return {
        ...advice,
        executor: chosen ? this.beanFactory.getBeanDefinition(chosen).name : this.#lookup.defaultName,
      };
    });
  }

  /** @internal The executors of the methods that it has met, unless one of those is yet to be made. */
  async executorsInUse(): Promise<unknown[] | undefined> {
    if (![...this.#users.keys()].every((chosen) => this.#isMade(chosen))) return undefined;
    return Promise.all([...this.#users.values()].map(async (method) => this.advisor.advice.executorOf(method)));
  }

  /** Reports on the executors that it uses and that are no beans. */
  checkHealth(signal: AbortSignal): Promise<Health> {
    return this.#lookup.checkHealth(signal);
  }

  whenIdle(): Promise<void> {
    return this.#lookup.whenIdle();
  }

  drainTasks(deadline: AbortSignal): Promise<void> {
    return this.#lookup.drainTasks(deadline);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.#lookup.close();
  }

  #methodsOf(bean: object, definition: BeanDefinition): Method[] {
    return this.methodsAdvisedBy(this.advisor, bean, definition);
  }

  #choose(method: Method, definition: BeanDefinition): Dependency | undefined {
    return this.#lookup.choose(this.advisor.advice.markers.executorOf(method), userOf(method, definition));
  }

  /** Whether startup makes this executor in any case. A mere check must not be what does. */
  #isMade(executor: Dependency | undefined): boolean {
    const definition = executor && this.beanFactory.getBeanDefinition(executor);
    return !definition || (definition.scope === 'singleton' && !definition.lazy);
  }

  #inspect(bean: object, definition: BeanDefinition): void {
    const methods = this.#methodsOf(bean, definition);
    const type =
      methods.find(({ targetClass }) => targetClass === definition.type)?.targetClass ?? getTargetClass(bean);
    const problems = placementProblems(type, this.handles, definition.name);
    for (const method of methods) problems.push(...this.#problemsOf(method, definition));
    this.#raise(problems);
    this.#inspected.add(definition);
    if (!this.#weaves) this.#warnOfCallsPastTheProxy(type, methods, definition);
  }

  #warnOfCallsPastTheProxy(type: Class, methods: readonly Method[], definition: BeanDefinition): void {
    const hooks = lifecycleMethods(type, definition);
    const { beanFactory } = this;
    for (const method of methods.filter((each) => new MethodFacts(each).isCalledThroughThis)) {
      warn(
        beanFactory,
        'SELF_CALL',
        `@Async ${method.toString()} is called through \`this\`, which skips the proxy and runs it at once.\n` +
          "   fix: use @EnableAsync({ mode: 'weave' }), or inject the bean into itself and call that",
      );
    }
    for (const method of methods.filter(({ name }) => hooks.has(name) && name !== 'start' && name !== 'stop')) {
      warn(
        beanFactory,
        'ASYNC_HOOK',
        `@Async ${method.toString()} is a lifecycle hook, which the context calls directly.\n   fix: move the work to a listener for ContextRefreshedEvent`,
      );
    }
  }

  #raise(problems: WiringProblem[]): void {
    if (this.#problems) this.#problems.push(...problems);
    else if (problems.length > 0) throw new WiringError(problems);
  }

  #problemsOf(method: Method, definition: BeanDefinition): readonly WiringProblem[] {
    const wrongType = returnTypeProblem(method, definition.name);
    if (wrongType) return [wrongType];
    try {
      const chosen = this.#choose(method, definition);
      this.#users.set(chosen, method);
      if (chosen) this.#named?.push([chosen, userOf(method, definition)]);
      else this.#usesDefault ??= method;
      if (this.#named)
        this.#remoteCheck.note(
          method,
          definition,
          () => this.#isMade(chosen) && this.advisor.advice.executorOf(method),
        );
      return [];
    } catch (error) {
      if (error instanceof WiringError) return error.problems;
      if (!(error instanceof EspalierError)) throw error;
      const fix = 'set it, or give the placeholder a default';
      return [{ kind: 'property', message: error.message, ...userOf(method, definition), similar: [], fix }];
    }
  }
}
shareClass(AsyncAnnotationBeanPostProcessor, 'AsyncAnnotationBeanPostProcessor');

function userOf(method: Method, { name }: BeanDefinition): ExecutorUser {
  return { path: [name], point: `@Async method ${String(method.name)}` };
}
