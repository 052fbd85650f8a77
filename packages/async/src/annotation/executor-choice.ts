import {
  type BeanDefinition,
  type BeanFactory,
  type Dependency,
  type EspalierError,
  named,
  WiringError,
  type WiringProblem,
} from '@espalier/core';
import { hasMethod } from '@espalier/core/toolkit';
import { TaskExecutor } from '../task-executor.js';
import { AsyncConfigurer } from './async-configurer.js';

/** Who asks for an executor, for the error if there is none. */
export type ExecutorUser = { path: string[]; point?: string };

/** Which beans `@Async` uses. It goes by definitions alone, so it can answer before any of them is created. */
export class ExecutorChoice {
  #configurers: BeanDefinition[] | undefined;

  constructor(private readonly beanFactory: BeanFactory) {}

  /** The configurer bean, if there is one. */
  configurer(): BeanDefinition | undefined {
    const [first, ...others] = (this.#configurers ??= this.#findConfigurers());
    if (others.length === 0) return first;
    const message = `There can be only one AsyncConfigurer, but there are ${others.length + 1}: ${namesOf([first!, ...others])}.`;
    throw problem({ kind: 'ambiguous', message, path: [], similar: [], fix: 'merge them, or give each a `profile`' });
  }

  /** The executor with a name or qualifier. */
  named(name: string, user: ExecutorUser): Dependency {
    const { beanFactory } = this;
    const dependency = named(name, TaskExecutor);
    if (this.#only(dependency)) return dependency;
    const rivals = beanFactory.getBeanDefinitions(dependency);
    if (rivals.length > 1) {
      const message = `${rivals.length} executors have the qualifier "${name}": ${namesOf(rivals)}.`;
      throw problem({ kind: 'ambiguous', message, ...user, similar: [], fix: 'give one of them `primary: true`' });
    }
    // What a factory makes may be unknown until it has run, and is checked then.
    const other = this.#only(named(name));
    if (other && (!other.type || 'submit' in other.type.prototype)) return named(name);

    const executors = beanFactory.getBeanDefinitions(TaskExecutor);
    const similar = executors.length > 0 ? [`the executors are ${namesOf(executors)}`] : [];
    if (other) similar.unshift(`${other.name} is no TaskExecutor`);
    const fix = 'correct the name, or register a TaskExecutor under it';
    throw problem({ kind: 'missing', message: `No executor is named "${name}".`, ...user, similar, fix });
  }

  /** The default among the beans: the one that `task.executor` names, else the only or primary one, else `taskExecutor`. */
  byDefault(): Dependency | undefined {
    const name = this.beanFactory.environment.get('task.executor');
    if (name) return this.named(name, { path: ['the property task.executor'] });
    if (this.#only(TaskExecutor)) return TaskExecutor;
    return this.beanFactory.containsBean('taskExecutor') ? this.named('taskExecutor', { path: ['@Async'] }) : undefined;
  }

  /** Why no bean is the default, if the user may well expect one to be. Call it once the singletons exist. */
  whyNoDefault(): string | undefined {
    const { beanFactory } = this;
    const executors = beanFactory.getBeanDefinitions(TaskExecutor);
    if (executors.length > 1) {
      return `None of the executors ${namesOf(executors)} is the default.\n   fix: give one of them \`primary: true\` or the name taskExecutor, or name one in the property task.executor`;
    }
    const unlisted = this.#unforeseen().filter((each) => beanFactory.getBean(each) instanceof TaskExecutor);
    if (unlisted.length === 0) return undefined;
    return `${namesOf(unlisted)} was not known as an executor before its factory ran.\n   fix: give it \`provides: TaskExecutor\``;
  }

  /** Why a bean that looks like a configurer is not asked. Call it once the singletons exist. */
  whyNotConfigurer(): string | undefined {
    const known = this.configurer();
    const missed = this.#unforeseen().filter((each) => each !== known && isConfigurer(this.beanFactory.getBean(each)));
    if (missed.length === 0) return undefined;
    return `${namesOf(missed)} was not known as an AsyncConfigurer before its factory ran, and is not used.\n   fix: give it \`provides: AsyncConfigurer\``;
  }

  /** What `named` had to take on trust. Call it once the singletons exist. */
  verify(dependency: Dependency, user: ExecutorUser): void {
    const definition = this.beanFactory.getBeanDefinition(dependency);
    if (!isUnforeseen(definition)) return;
    if (hasMethod(this.beanFactory.getBean(definition), 'submit')) return;
    const fix = 'correct the name, or return a TaskExecutor from its factory';
    throw problem({ kind: 'missing', message: `${definition.name} is no TaskExecutor.`, ...user, similar: [], fix });
  }

  #findConfigurers(): BeanDefinition[] {
    const declared = this.beanFactory.getBeanDefinitions(AsyncConfigurer);
    return this.beanFactory.getBeanDefinitions().filter((definition) => {
      const { source, type } = definition;
      return declared.includes(definition) || isConfigurer(source.kind === 'value' ? source.value : type?.prototype);
    });
  }

  #unforeseen(): Readonly<BeanDefinition>[] {
    return this.beanFactory.getBeanDefinitions().filter(isUnforeseen);
  }

  #only(dependency: Dependency): Readonly<BeanDefinition> | undefined {
    if (!this.beanFactory.containsBean(dependency)) return undefined;
    try {
      return this.beanFactory.getBeanDefinition(dependency);
    } catch (error) {
      if ((error as EspalierError).code === 'NO_UNIQUE_BEAN') return undefined;
      throw error;
    }
  }
}

function isConfigurer(bean: unknown): boolean {
  return hasMethod(bean, 'getAsyncExecutor') || hasMethod(bean, 'getAsyncUncaughtExceptionHandler');
}

/** A bean that startup makes, but whose class only its factory knows. */
function isUnforeseen({ type, scope, lazy }: Readonly<BeanDefinition>): boolean {
  return !type && scope === 'singleton' && !lazy;
}

function namesOf(definitions: readonly Readonly<BeanDefinition>[]): string {
  return definitions.map(({ name }) => name).join(', ');
}

function problem(found: WiringProblem): WiringError {
  return new WiringError([found]);
}
