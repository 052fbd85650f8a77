import { AdviceMode, Around, Aspect, currentProxy, EnableAspects, type MethodInvocation } from '@espalier/aop';
import { Async, currentTask, EnableAsync } from '@espalier/async';
import { Autowired, type Class, Component, Configuration, forward } from '@espalier/core';
import { start, where } from './support.js';

const MODES = [AdviceMode.PROXY, AdviceMode.ASPECTJ];

@Aspect()
class Tracing {
  @Around('execution(* *.work(..))')
  async trace(call: MethodInvocation): Promise<string> {
    return `traced on ${where()}, ${String(await call.proceed())}`;
  }
}

@Component()
class Worker {
  @Async()
  async work(): Promise<string> {
    return `ran on ${currentTask()?.name ?? 'none'}`;
  }
  throughThis(): Promise<string> {
    return this.work();
  }
  throughCurrent(): Promise<string> {
    return currentProxy<Worker>().work();
  }
  nested(): Promise<string> {
    return this.throughCurrent();
  }
  @Async()
  async itself(): Promise<unknown> {
    return this;
  }
}

@Component()
class CyclicWorker extends Worker {
  @Autowired(forward((): Class => CyclicWorker)) self!: Worker;
}

describe.each(MODES.flatMap((async) => MODES.map((aspects) => ({ async, aspects }))))(
  '@Async in $async mode with aspects in $aspects mode',
  ({ async, aspects }) => {
    @Configuration()
    @EnableAsync({ mode: async })
    class AsyncOn {}
    @Configuration()
    @EnableAspects({ mode: aspects, exposeProxy: true })
    class AspectsOn {}

    describe.each([
      ['@Async first', [AsyncOn, AspectsOn, Tracing, Worker]],
      ['aspects first', [AspectsOn, AsyncOn, Tracing, Worker]],
      ['@Async first, in a cycle', [AsyncOn, AspectsOn, Tracing, CyclicWorker]],
      ['aspects first, in a cycle', [AspectsOn, AsyncOn, Tracing, CyclicWorker]],
    ])('%s', (_, classes) => {
      const worker = async () => (await start(classes)).context.getBean(Worker);

      test('an outside call meets every advisor once, in order', async () => {
        expect(await (await worker()).work()).toBe('traced on task, ran on task-1');
      });

      test('a self-call meets only the woven ones', async () => {
        const [executor, task] = async === 'weave' ? ['task', 'task-1'] : ['none', 'none'];
        const trace = aspects === 'weave' ? `traced on ${executor}, ` : '';
        expect(await (await worker()).throughThis()).toBe(`${trace}ran on ${task}`);
      });

      test('currentProxy() leads to every advisor, also within a self-call', async () => {
        expect(await (await worker()).nested()).toBe('traced on task, ran on task-1');
      });

      test('a method that returns this resolves to the bean', async () => {
        const bean = await worker();
        expect(await bean.itself()).toBe(bean);
      });
    });
  },
);
