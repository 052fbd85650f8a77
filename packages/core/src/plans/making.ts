import { uptime } from 'node:process';
import type { BeanSource } from '../definitions/bean-definition.js';
import { EspalierError, NoSuchBeanDefinitionError } from '../errors.js';
import type { BeanNode } from '../graph/node.js';
import { isAsyncFunction, isObject, isProxy, isThenable } from '../objects.js';
import { argumentsAmong, gather, inject } from './injecting.js';
import { slotOf } from './slot.js';
import type { Code, Step } from './step.js';

type Callable = (...args: readonly unknown[]) => unknown;
type Source<Kind> = Extract<BeanSource, { kind: Kind }>;

/** The steps that bring the object into being, with its dependencies. The definition alone decides them. */
export function makingSteps(node: BeanNode): Step[] {
  const { source, scope } = node.definition;
  const steps = node.wires.length > 0 ? [gather] : [];
  if (scope === 'singleton') steps.push(beginSingleton);
  if (source.kind === 'value') steps.push(takeValue);
  else if (source.kind !== 'class') steps.push(callFactory, awaitResult, takeResult);
  else steps.push(construct);
  if (source.kind === 'class' && node.traits.beanMethods.length > 0) steps.push(routeBeanMethods);
  if (node.fields.length > 0) steps.push(inject);
  return steps;
}

export function millisecondsUp(): number {
  return uptime() * 1000;
}

const beginSingleton: Step = {
  run(draft, { disposal }) {
    if (disposal.isHalted) throw new EspalierError('CONTEXT_STATE', 'Its context is closing.');
    draft.startedAt = millisecondsUp();
  },
};

const takeValue: Step = {
  run: (draft) => void (draft.raw = draft.bean = (draft.node.definition.source as Source<'value'>).value),
};

const construct: Step = {
  run(draft) {
    const type = (draft.node.definition.source as Source<'class'>).type as new (...args: readonly unknown[]) => object;
    draft.raw = draft.bean = new type(...(draft.args = argumentsAmong(draft.values, draft)));
  },
  source(code) {
    const { type } = code.node.definition.source as Source<'class'>;
    return `${code.raw} = new ${code.constant(type)}(${argumentList(code)});`;
  },
};

const callFactory: Step = {
  run(draft, { runner }, creation) {
    const factory = factoryOf(draft.node, draft.values[0]);
    const args = (draft.args = argumentsAmong(draft.values, draft));
    draft.result = runner.runFor(creation, () => factory(...args));
    slotOf(draft.node).returnsPromise = isThenable(draft.result);
  },
  source(code) {
    const { node, constant, result, values } = code;
    const { source } = node.definition;
    const factory =
      source.kind === 'factory' ? constant(source.factory) : `${constant(factoryOf)}(${constant(node)}, ${values[0]})`;
    return `${result} = ${factory}(${argumentList(code)});`;
  },
};

/** Waits for what a factory or a hook returned, if that is a promise. */
export const awaitResult: Step = {
  run: ({ result }) => (isThenable(result) ? Promise.resolve(result) : undefined),
  // A proxy is kept from `in` and from the later steps, whose tests would wake a stand-in.
  source: ({ result, handOver, constant }) =>
    `if (${constant(isObject)}(${result}) && (${constant(isProxy)}(${result}) || 'then' in ${result})) ${handOver}`,
};

const takeResult: Step = {
  run(draft) {
    if (draft.result === undefined) throw new EspalierError('INVALID_DEFINITION', 'Its factory returned undefined.');
    draft.raw = draft.bean = draft.result;
  },
  source: ({ raw, result, handOver }) => `if (${result} === undefined) ${handOver} ${raw} = ${result};`,
};

/** Makes each `@Bean` method of the object answer with the container's bean, so that `this.dataSource()` makes no second one. */
const routeBeanMethods: Step = {
  run({ raw, node: { definition, traits } }, site) {
    for (const { name } of traits.beanMethods.filter(({ use }) => !use.static)) {
      const isAsync = isAsyncFunction(Reflect.get(raw as object, name));
      const value = (...args: unknown[]) => {
        const node = site.graph.nodeOfMethod(definition, name);
        if (node) return site.dispenser.callBeanMethod(node, args, isAsync);
        throw new NoSuchBeanDefinitionError(`The bean of ${definition.name}.${String(name)}() is not active.`);
      };
      Object.defineProperty(raw, name, { value, configurable: true, writable: true });
    }
  },
};

function argumentList({ node, values }: Code): string {
  return argumentsAmong(values, { node, fields: node.fields }).join();
}

/** `owner` is the bean that a `@Bean` method belongs to. */
function factoryOf({ definition, prerequisites: [toOwner] }: BeanNode, owner: unknown): Callable {
  const source = definition.source as Source<'factory' | 'method'>;
  if (source.kind === 'factory') return source.factory as Callable;
  const { declaringClass, member } = source;
  if (!source.owner) return (Reflect.get(declaringClass, member) as Callable).bind(declaringClass);
  // The method comes from the class, since on the instance it leads back into the container.
  const isReal = source.owner.source.kind === 'class' && (owner instanceof declaringClass || isProxy(owner));
  const method = Reflect.get((isReal ? source.owner.type!.prototype : owner) as object, member) as Callable;
  return method.bind((toOwner?.kind === 'bean' && slotOf(toOwner.node).instance?.raw) || owner);
}
