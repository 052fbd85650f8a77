import { inspect } from 'node:util';
import { type BeanDefinition, type BeanFactory, type Environment, EspalierError } from '@espalier/core';
import { warn } from '@espalier/core/toolkit';
import type { MethodInterceptor, MethodInvocation } from '../advice.js';
import type { PointcutAdvisor } from '../advisor.js';
import { MethodFacts } from '../method-facts.js';
import { annotationOnMethod, type Method } from '../method.js';
import type { Pointcut } from '../pointcut.js';
import type { AdviceMode } from '../proxy/options.js';
import { STATE, type Stateful } from '../proxy/state.js';
import { issuesOf } from '../schemas.js';
import { after, isThenable } from '../thenables.js';
import type { AdvisedMethod, DefinedAdvice, EnabledAdvice } from './settings.js';

type Definition = Readonly<BeanDefinition>;

/** One piece of defined advice in one context. */
export class DefinedAdvisor implements PointcutAdvisor {
  readonly name: string;
  readonly order: number | undefined;
  readonly pointcut: Pointcut;
  readonly advice: MethodInterceptor = {
    invoke: (call) => this.interceptorFor(call.method, (call.proxy as Stateful)[STATE].bean!).invoke(call),
  };
  deps: readonly unknown[] | undefined;
  readonly #sites = new Map<Definition, Map<Method, Site>>();

  /** `onNew` hears of each method when it is first met. */
  constructor(
    readonly settings: DefinedAdvice,
    private readonly enabled: Definition,
    readonly beanFactory: BeanFactory,
    private readonly onNew: (site: Site) => void,
  ) {
    ({ name: this.name, order: this.order, pointcut: this.pointcut } = settings);
  }

  interceptorFor(method: Method, definition: Definition): Site {
    let sites = this.#sites.get(definition);
    if (!sites) this.#sites.set(definition, (sites = new Map()));
    let site = sites.get(method);
    if (site) return site;
    this.onNew((site = new Site(this, method, definition)));
    sites.set(method, site);
    return site;
  }

  getDeps(): readonly unknown[] {
    return (this.deps ??= this.beanFactory.getBean<EnabledAdvice>(this.enabled).deps);
  }

  async fetchDeps(): Promise<void> {
    this.deps ??= (await this.beanFactory.getBeanAsync<EnabledAdvice>(this.enabled)).deps;
  }
}

/** The advice of one method of one bean definition. It is checked, and prepared once the dependencies exist. */
export class Site implements MethodInterceptor {
  advised: AdvisedMethod<unknown>;
  #around: ((call: MethodInvocation) => unknown) | undefined;

  constructor(
    readonly advisor: DefinedAdvisor,
    method: Method,
    definition: Definition,
  ) {
    const { settings, beanFactory } = advisor;
    const annotation = settings.annotations.find((each) => method.findAnnotation(each) !== undefined)!;
    const subject = `@${annotation.name} on ${method.toString()}`;
    const isFromClass = annotationOnMethod(annotation, method) === undefined;
    const options = method.findAnnotation(annotation);
    this.advised = { options, method, isFromClass, subject, definition, beanFactory };
  }

  /** It gives a promise if the schema does. */
  check(mode: AdviceMode): unknown {
    const { method, subject, options, isFromClass, beanFactory } = this.advised;
    const { returns, options: schema, annotations } = this.advisor.settings;
    const facts = new MethodFacts(method);
    if (returns && facts.plainResult) {
      const reason = `the method returns ${facts.plainResult} and its caller would get a promise`;
      const message = `${subject} cannot work, because ${reason}.\n   fix: make it an async method`;
      throw new EspalierError('INVALID_ANNOTATION', message);
    }
    // The compiler cannot see a private helper, and weaving would hand a promise to callers that expect its value.
    if (returns && isFromClass && mode === 'weave' && !facts.isAsync) {
      const fault = `@${annotations[0]!.name} on its class makes ${method.toString()} return a promise`;
      const fix = 'declare it async, or make it #private if it is a helper';
      warn(beanFactory, 'BECOMES_ASYNC', `${fault}, although it is not async.\n   fix: ${fix}`);
    }
    if (!schema) return undefined;
    return after(schema['~standard'].validate(resolved(options, beanFactory.environment)), (outcome) => {
      if (!outcome.issues) return void (this.advised = { ...this.advised, options: outcome.value });
      const complaints = issuesOf(outcome).map(({ path, message }) =>
        path.length > 0 ? `${path.map(String).join('.')}: ${message}` : message,
      );
      const fault = `The options of ${subject} are wrong. ${complaints.join('; ')}`;
      // As they are written, which names the properties and shows none of their values.
      const fix = `correct ${inspect(options, { breakLength: Infinity })}, or the properties that it names`;
      throw new EspalierError('INVALID_OPTION', `${fault}\n   fix: ${fix}`);
    });
  }

  prepare(): (call: MethodInvocation) => unknown {
    const around: unknown = this.#around ?? this.advisor.settings.prepare(this.advised, ...this.advisor.getDeps());
    if (typeof around === 'function') return (this.#around = around as (call: MethodInvocation) => unknown);
    const fault = isThenable(around) ? 'must not be async' : 'must return the function that takes each call';
    throw new EspalierError('INVALID_ADVICE', `The prepare() of ${this.advised.subject} ${fault}.`);
  }

  invoke(call: MethodInvocation): unknown {
    const around = this.#around;
    if (around) return around(call);
    // An init hook may call before the dependencies are ready.
    const { advisor } = this;
    const canWait = advisor.settings.returns || new MethodFacts(call.method).isAsync;
    return !advisor.deps && canWait ? advisor.fetchDeps().then(() => this.invoke(call)) : this.prepare()(call);
  }
}

/** With the placeholders in its texts resolved, however deep in lists and plain objects. */
function resolved(option: unknown, environment: Environment): unknown {
  if (typeof option === 'string') return environment.resolve(option);
  if (Array.isArray(option)) return option.map((item) => resolved(item, environment));
  const isPlain = typeof option === 'object' && option?.constructor?.name === 'Object' && !('~standard' in option);
  if (!isPlain) return option;
  return Object.fromEntries(Object.entries(option).map(([key, value]) => [key, resolved(value, environment)]));
}
