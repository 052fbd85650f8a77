import {
  type BeanDefinition,
  type BeanFactory,
  type Dependency,
  named,
  NoUniqueBeanDefinitionError,
  WiringError,
  type WiringProblem,
} from '@espalier/core';
import { TaskExecutor } from '../task-executor.js';
import { AsyncConfigurer } from './async-configurer.js';

/** Which beans `@Async` uses. It goes by definitions alone, so it can answer before any of them is created. */
export class ExecutorChoice {
  constructor(private readonly beanFactory: BeanFactory) {}

  /** The name of the configurer bean, if there is one. */
  configurer(): string | undefined {
    const declared = this.beanFactory.getBeanDefinitions(AsyncConfigurer);
    const [first, ...others] = this.beanFactory.getBeanDefinitions().filter((definition) => {
      const { source, type } = definition;
      const sample = (source.kind === 'value' ? source.value : type?.prototype) as AsyncConfigurer | undefined;
      return declared.includes(definition) || sample?.getAsyncExecutor || sample?.getAsyncUncaughtExceptionHandler;
    });
    if (others.length === 0) return first?.name;
    const message = `There can be only one AsyncConfigurer, but there are ${others.length + 1}: ${namesOf([first!, ...others])}.`;
    throw problem({ kind: 'ambiguous', message, path: [], similar: [], fix: 'merge them, or give each a `profile`' });
  }

  /** The executor with a name or qualifier. `user` says who asks, for the error. */
  named(name: string, user: { path: string[]; point?: string }): Dependency {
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
      return `None of the executors ${namesOf(executors)} is the default.\n   fix: give one of them \`primary: true\`, or the name taskExecutor`;
    }
    const unlisted = beanFactory
      .getBeanDefinitions()
      .filter(
        ({ name, type, scope, lazy }) =>
          !type && scope === 'singleton' && !lazy && beanFactory.getBean(name) instanceof TaskExecutor,
      );
    if (unlisted.length === 0) return undefined;
    return `${namesOf(unlisted)} was not known as an executor before its factory ran.\n   fix: give it \`provides: TaskExecutor\``;
  }

  #only(dependency: Dependency): Readonly<BeanDefinition> | undefined {
    if (!this.beanFactory.containsBean(dependency)) return undefined;
    try {
      return this.beanFactory.getBeanDefinition(dependency);
    } catch (error) {
      if (error instanceof NoUniqueBeanDefinitionError) return undefined;
      throw error;
    }
  }
}

function namesOf(definitions: readonly Readonly<BeanDefinition>[]): string {
  return definitions.map(({ name }) => name).join(', ');
}

function problem(found: WiringProblem): WiringError {
  return new WiringError([found]);
}
