import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { EnableOptions } from '@espalier/advisors';
import { EnableResilientMethods } from '@espalier/advisors/resilience';
import { EnableAsync } from '@espalier/async';
import { ApplicationContext, type ApplicationContextOptions, type Class, Configuration } from '@espalier/core';

export function start(classes: Class[], { mode, ...options }: ApplicationContextOptions & EnableOptions = {}) {
  @Configuration()
  @EnableAsync({ mode })
  @EnableResilientMethods({ mode })
  class Config {}
  return ApplicationContext.start([Config, ...classes], options);
}

/** Collects what some channels publish, each event with its `stage` and the name of its `method`. */
export function recordEvents(topic: string, stages: string[]) {
  const events: object[] = [];
  const names = stages.map((stage) => `espalier:${topic}:${stage}`);
  const record = (event: unknown, name: string | symbol) => {
    const { call, ...rest } = event as { call: { method: { toString(): string } } };
    events.push({ stage: String(name).split(':')[2], method: call.method.toString(), ...rest });
  };
  for (const name of names) subscribe(name, record);
  return { events, [Symbol.dispose]: () => names.forEach((name) => unsubscribe(name, record)) };
}
