import { DefaultPointcutAdvisor, type Method, type MethodInvocation, type PointcutAdvisor } from '@espalier/aop';
import type { AnnotationKey } from '@espalier/core';
import type { EnableOptions } from '../enabling.js';
import { InspectingPostProcessor } from '../inspecting-post-processor.js';
import { annotatedMethods, requirePromising } from '../promising.js';

/** Advises the methods that have an annotation, and turns the options of each into `Settings` at startup. */
export abstract class MethodPostProcessor<Settings> extends InspectingPostProcessor {
  readonly handles: readonly [AnnotationKey];
  protected readonly advisor: PointcutAdvisor;
  readonly #settings = new WeakMap<Method, Settings>();

  constructor(annotation: AnnotationKey, order: number, options: EnableOptions) {
    super(options);
    this.handles = [annotation];
    this.advisor = new DefaultPointcutAdvisor(
      annotatedMethods(annotation),
      { invoke: (call) => this.invoke(call, this.#settingsOf(call.method)) },
      { name: `@${annotation.name}`, order },
    );
  }

  /** Throws for a wrong option. `subject` is as in `@Retryable on Mail.send`. */
  protected abstract read(method: Method, subject: string): Settings;

  protected abstract invoke(call: MethodInvocation, settings: Settings): Promise<unknown>;

  protected inspect(method: Method): void {
    this.#settingsOf(method);
    this.warnIfSynchronousHelper(method, this.handles[0]);
  }

  #settingsOf(method: Method): Settings {
    let settings = this.#settings.get(method);
    if (settings) return settings;
    const subject = `@${this.handles[0].name} on ${method.toString()}`;
    requirePromising(method, subject);
    this.#settings.set(method, (settings = this.read(method, subject)));
    return settings;
  }
}
