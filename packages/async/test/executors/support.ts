import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { currentTask, type SubmitOptions, type TaskExecutor } from '@espalier/async';
import { deferred, turns } from '../../../../test/support/index.js';

/** Submits numbered tasks that stay busy until the test finishes them. */
export function workload(executor: TaskExecutor) {
  const gates = new Map<number, () => void>();
  const started: number[] = [];
  const slots = new Map<number, string>();
  const failures = new Map<number, unknown>();

  function submit(id: number, options?: SubmitOptions): void {
    const task = () => {
      const gate = deferred();
      started.push(id);
      slots.set(id, currentTask()!.name);
      gates.set(id, gate.resolve);
      return gate.promise;
    };
    executor.submit(task, options).catch((error: unknown) => failures.set(id, error));
  }

  /** Waits until each task that has a slot has started. */
  async function rest(): Promise<void> {
    do await turns(1);
    while (gates.size < executor.stats.active);
  }

  return {
    started,
    slots,
    failures,
    submit,
    rest,
    running: () => [...gates.keys()].sort((a, b) => a - b),
    async add(...ids: number[]): Promise<void> {
      for (const id of ids) submit(id);
      await rest();
    },
    async finish(...ids: number[]): Promise<void> {
      for (const id of ids) {
        gates.get(id)!();
        gates.delete(id);
      }
      await rest();
    },
  };
}

export const range = (length: number) => Array.from({ length }, (_, index) => index);

export const forever = () => new Promise<never>(() => {});

/** Runs a script in a process of its own, with the package as `lib`. It fails if the process does not exit by itself. */
export function runScript(script: string, flags: string[] = []): Promise<{ stdout: string; stderr: string }> {
  const source = `const lib = require(${JSON.stringify(require.resolve('@espalier/async'))});\n${script}`;
  return promisify(execFile)(process.execPath, ['--expose-gc', ...flags, '-e', source], { timeout: 25_000 });
}
