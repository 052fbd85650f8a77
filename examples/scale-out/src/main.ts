import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout } from 'node:timers/promises';
import { ApplicationContext, type ApplicationContextOptions } from '@espalier/core';
import { AppConfig } from './app-config.js';
import { Cluster, hasRedis } from './cluster.js';
import { Primes } from './primes.js';

const [CALLS, LIMIT] = process.argv.includes('--quick') ? [8, 10_000] : [60, 500_000];

let baseline: number | undefined;

async function measure(place: string, options: ApplicationContextOptions): Promise<void> {
  await using context = await ApplicationContext.start([AppConfig], { ...options, strict: true });
  const primes = context.getBean(Primes);
  const callAtOnce = (length: number) => Promise.all(Array.from({ length }, () => primes.countBelow(LIMIT)));
  await callAtOnce(6);

  const delay = monitorEventLoopDelay({ resolution: 1 });
  delay.enable();
  const start = performance.now();
  const counts = await callAtOnce(CALLS);
  const throughput = (CALLS * 1000) / (performance.now() - start);
  // The monitor notes a delay only once its own timer has fired.
  await setTimeout(5);
  delay.disable();

  baseline ??= throughput;
  const speed = `${throughput.toFixed(1)} calls/s (${(throughput / baseline).toFixed(2)}×)`;
  const lag = `event-loop delay p99 ${(delay.percentile(99) / 1e6).toFixed(1)} ms`;
  console.log(
    `${place.padEnd(22)}${speed.padEnd(26)}${lag.padEnd(32)}${counts.length} × ${[...new Set(counts)].join()} primes`,
  );
}

async function main(): Promise<void> {
  await measure('event loop', { strict: true, profiles: ['loop'] });
  await measure('2 threads', { strict: true, profiles: ['threads'] });
  if (!hasRedis) return console.log('2 worker processes: skipped, because redis-server is not installed.');

  await using cluster = new Cluster();
  await measure('2 worker processes', {
    strict: true,
    profiles: ['queue'],
    properties: { 'redis.port': await cluster.start(2) },
  });
}

void main();
