import type { BeanGraph } from '../graph/bean-graph.js';
import { type BeanNode, describePoint } from '../graph/node.js';
import { append, isObject, sortByOrder } from '../objects.js';
import type { AdviceDescription, BeanPostProcessor, ScheduleDescription } from '../plans/post-processors.js';
import { slotOf } from '../plans/slot.js';
import type { Warning } from '../warnings.js';

/** What `describe()` gives. It is plain data, and holds no property values. */
export interface ContextDescription {
  readonly beans: readonly BeanDescription[];
  /** The beans that a profile or condition keeps out. */
  readonly leftOut: readonly { readonly name: string; readonly reason: string }[];
  /** There if the context has warned of anything. */
  readonly warnings?: readonly Warning[];
  /** A flowchart of the application's beans, without the infrastructure. */
  readonly mermaid: string;
}

/** One bean of a `ContextDescription`. */
export interface BeanDescription {
  readonly name: string;
  /** The name of its class, where that is known. */
  readonly type: string | undefined;
  readonly scope: string;
  readonly role: 'application' | 'infrastructure';
  /** `deferred` marks a dependency through `provider`, `lazy` or a scoped proxy. */
  readonly dependencies: readonly { readonly name: string; readonly point: string; readonly deferred: boolean }[];
  /** The time that its own construction and initialisation took, for a singleton that has been created. */
  readonly startupMs: number | undefined;
  /** When that began, counted from the first singleton. It is there with the option `timeline`. */
  readonly startedAtMs?: number;
  /** Its advised methods, each with its advisors from the outermost in. */
  readonly methods: readonly {
    readonly name: string;
    readonly advisors: readonly string[];
    readonly executor?: string;
  }[];
  /** There if it has scheduled methods. */
  readonly schedules?: readonly ScheduleDescription[];
}

export function describe(
  graph: BeanGraph,
  processors: readonly BeanPostProcessor[],
  warnings: Warning[],
  hasTimeline: boolean,
): ContextDescription {
  const origin = graph.nodes.reduce((first, node) => Math.min(first, slotOf(node).startedAt || Infinity), Infinity);
  const beans = graph.nodes.map((node) => {
    const [bean, { startedAt }] = [describeBean(node, processors), slotOf(node)];
    return hasTimeline && startedAt > 0 ? { ...bean, startedAtMs: startedAt - origin } : bean;
  });
  const leftOut = graph.index.leftOut.map(({ definition, reason }) => ({ name: definition.name, reason }));
  return { beans, leftOut, ...(warnings.length > 0 && { warnings }), mermaid: flowchart(beans) };
}

function describeBean(node: BeanNode, processors: readonly BeanPostProcessor[]): BeanDescription {
  const { definition } = node;
  const { name, type, scope, role, source } = definition;
  const { instance, startupMs } = slotOf(node);
  const bean: unknown = instance?.raw ?? (type && Object.create(type.prototype as object));

  const byMethod = new Map<string, AdviceDescription[]>();
  if (isObject(bean) && source.kind !== 'value') {
    const advice = processors.flatMap((processor) => processor.describeAdvice?.(bean, definition) ?? []);
    for (const each of sortByOrder(advice, ({ order }) => order)) append(byMethod, each.method, each);
  }
  const methods = [...byMethod].map(([method, advice]) => {
    const executor = advice.find((each) => each.executor)?.executor;
    return { name: method, advisors: advice.map(({ advisor }) => advisor), ...(executor && { executor }) };
  });
  const dependencies = node.edges.map(({ to, point, eager }) => ({
    name: to.name,
    point: describePoint(node, point),
    deferred: !eager,
  }));
  const schedules = processors.flatMap((processor) => processor.describeSchedules?.(definition) ?? []);
  const description = { name, type: type?.name, scope, role, dependencies, startupMs, methods };
  return schedules.length > 0 ? { ...description, schedules } : description;
}

function flowchart(beans: readonly BeanDescription[]): string {
  const shown = beans.filter(({ role }) => role === 'application');
  const ids = new Map(shown.map(({ name }, index) => [name, `b${index}`]));
  const lines = ['flowchart LR'];

  for (const { name, scope, methods } of shown) {
    const advice = methods.map(
      ({ name: method, advisors, executor }) => `${method}: ${advisors.join(', ')}${executor ? ` on ${executor}` : ''}`,
    );
    const label = [scope === 'singleton' ? name : `${name} (${scope})`, ...advice].map(escape).join('<br>');
    lines.push(`  ${ids.get(name)}["${label}"]`);
  }
  for (const { name, dependencies } of shown) {
    const arrows = dependencies
      .filter((dependency) => ids.has(dependency.name) && dependency.point !== 'declared by')
      .map((dependency) => `  ${ids.get(name)} ${dependency.deferred ? '-.->' : '-->'} ${ids.get(dependency.name)}`);
    for (const arrow of new Set(arrows)) lines.push(arrow);
  }
  return lines.join('\n');
}

function escape(text: string): string {
  return text.replace(/["#&<>`\n]/g, (character) => `#${character.charCodeAt(0)};`);
}
