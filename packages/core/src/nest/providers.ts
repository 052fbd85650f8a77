import { types } from 'node:util';
import { type ApplicationContext, containerOf } from '../context/application-context.js';
import { WiringError, type WiringProblem } from '../errors.js';
import { Outsiders } from '../instances/outsiders.js';
import { type Class, classOf, isClass } from '../metadata/keys.js';
import { isObject } from '../objects.js';
import type { PostProcessors } from '../plans/post-processors.js';
import { intercept } from './interception.js';
import { remoteProblems, warnOfBareStrategy, warnOfIdleAnnotations } from './limits.js';
import { warnOfPlainClients } from './plain-clients.js';
import { isModulesContainer, type ModulesContainer, NEST_OWN_CLASSES, visibleClassOf, wrappersIn } from './shapes.js';

/** Advises what Nest makes. It never throws at Nest's hook, which would only warn and go on without the advice. */
export class Providers {
  readonly #processors: PostProcessors;
  readonly #outsiders: Outsiders;
  readonly #beans = new WeakSet<object>();
  /** For each class that has been looked at, whether a post-processor applies to it. */
  readonly #verdicts = new WeakMap<Class, boolean>();
  /** There once Nest has begun to make providers. */
  modules: ModulesContainer | undefined;
  /** What is gathered until the application has started. `proxied` are the bare objects behind the replacements. */
  #startup: { classes: Class[]; failures: Map<Class, unknown>; proxied: object[] } | undefined = {
    classes: [],
    failures: new Map(),
    proxied: [],
  };

  constructor(private readonly context: ApplicationContext) {
    const container = containerOf(context);
    this.#processors = container.processors;
    this.#outsiders = new Outsiders(container.processors);
    for (const { bean } of container.visibleSingletons) this.leaveAlone(bean);
  }

  /** For an object that has its advice already, such as a bean. */
  leaveAlone(bean: unknown): void {
    if (isObject(bean)) this.#beans.add(bean);
  }

  leaveClassAlone(type: Class): void {
    this.#verdicts.set(type, false);
  }

  attach(modules: ModulesContainer | undefined): void {
    if (modules && !this.modules) intercept((this.modules = modules), (made) => this.advise(made));
  }

  advise(instance: unknown): unknown {
    if (!isObject(instance) || this.#beans.has(instance) || types.isPromise(instance)) return instance;
    const type = visibleClassOf(instance);
    if (!type) return instance;
    if (!this.modules && isModulesContainer(instance)) this.attach(instance);
    try {
      if (!this.#isAdvised(type, instance)) return instance;
      const advised = this.#outsiders.process(instance);
      if (advised !== instance) this.#startup?.proxied.push(instance);
      return advised;
    } catch (error) {
      if (this.#startup) {
        this.#startup.failures.set(type, error);
        return instance;
      }
      this.context.logger.error(`${type.name} cannot get its advice, so its methods will throw.`, error);
      const standIn = refusing(instance, error);
      this.leaveAlone(standIn);
      return standIn;
    }
  }

  /** Throws unless all that Nest has made, and the classes that it will construct for a request, can have their advice. */
  assertAdvised(beansModule: Class): void {
    const { failures, proxied } = this.#startup!;
    const wrappers = wrappersIn(this.modules, beansModule);
    const { warnings } = this.context.environment;
    for (const { metatype: type, inject } of wrappers) {
      if (inject || !isClass(type) || failures.has(type)) continue;
      try {
        this.#isAdvised(type, Object.create(type.prototype as object) as object);
      } catch (error) {
        failures.set(type, error);
      }
    }
    if (failures.size === 1) throw [...failures.values()][0];
    raise([...failures].flatMap(problemsOf));
    const processors = this.#processors.all;
    const provided = wrappers.map(({ instance }) => instance);
    warnOfPlainClients(provided, processors, warnings);
    for (const bare of proxied)
      warnOfBareStrategy(bare, this.#outsiders.definitionOf(classOf(bare)!), processors, warnings);
    for (const type of this.#startup!.classes) warnOfIdleAnnotations(type, processors, warnings);
  }

  /** Call it once the context runs, and so knows its default executor. */
  finishStartup(): void {
    const { classes, failures } = this.#startup!;
    this.#startup = undefined;
    raise([...[...failures].flatMap(problemsOf), ...classes.flatMap((type) => this.#review(type))]);
  }

  #isAdvised(type: Class, sample: object): boolean {
    let verdict = this.#verdicts.get(type);
    if (verdict !== undefined) return verdict;
    if (NEST_OWN_CLASSES.has(type.name) && !Reflect.hasOwnMetadata(INJECTABLE, type)) return false;
    verdict = this.#processors.judge(sample, this.#outsiders.definitionOf(type)) !== undefined;
    if (this.#startup) this.#startup.classes.push(type);
    else {
      warnOfIdleAnnotations(type, this.#processors.all, this.context.environment.warnings);
      raise(this.#review(type));
    }
    this.#verdicts.set(type, verdict);
    return verdict;
  }

  #review(type: Class): WiringProblem[] {
    return remoteProblems(this.#outsiders.definitionOf(type), this.#processors.all, this.context);
  }
}

/** What `@Injectable()` leaves on a class. Nest's own classes do not have it. */
const INJECTABLE = '__injectable__';

/** After startup there is nothing left to fail but the calls, which must not run without their transaction or guard. */
function refusing(instance: object, error: unknown): object {
  const refuse = () => {
    throw error;
  };
  return new Proxy(Object.create(Object.getPrototypeOf(instance) as object) as object, {
    get(_, key) {
      const value: unknown = Reflect.get(instance, key);
      return typeof value === 'function' && !(key in Object.prototype) ? new Proxy(value, { apply: refuse }) : value;
    },
  });
}

function problemsOf([type, error]: [Class, unknown]): readonly WiringProblem[] {
  if (error instanceof WiringError) return error.problems;
  const fix = 'correct the class, or the advice that matches it';
  return [{ kind: 'definition', message: String(error), path: [type.name], similar: [], fix }];
}

function raise(problems: readonly WiringProblem[]): void {
  if (problems.length > 0) throw new WiringError(problems);
}
