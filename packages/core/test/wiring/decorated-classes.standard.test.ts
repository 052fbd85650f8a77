import { Autowired, type Class, decorate, EventListener, Import, PostConstruct, PreDestroy } from '@espalier/core';
import { start } from './support.js';

class Clock {}
class Tick {}

describe('an annotation that is applied after its class was registered', () => {
  test('counts if a factory post-processor applies it', async () => {
    class Timer {
      clock?: Clock;
    }
    class Wirer {
      postProcessBeanFactory() {
        decorate(Timer, 'clock', Autowired(Clock));
      }
    }
    await using context = await start(Clock, Timer, Wirer);

    expect(context.getBean(Timer).clock).toBe(context.getBean(Clock));
  });

  test('counts if it marks a hook or a listener while the bean is constructed', async () => {
    const calls: string[] = [];
    class Timer {
      constructor() {
        decorate(Timer, 'open', PostConstruct());
        decorate(Timer, 'tick', EventListener(Tick));
        decorate(Timer, 'shut', PreDestroy());
      }
      open() {
        calls.push('open');
      }
      tick() {
        calls.push('tick');
      }
      shut() {
        calls.push('shut');
      }
    }
    const context = await start(Timer);

    await context.publishEvent(new Tick());
    await context.close();

    expect(calls).toEqual(['open', 'tick', 'shut']);
  });
});

describe('a function that wraps a class and inherits its statics', () => {
  function wrap<C extends Class>(type: C): C {
    function Wrapper(...args: unknown[]): unknown {
      return Reflect.construct(type, args);
    }
    Wrapper.prototype = type.prototype;
    return Object.setPrototypeOf(Wrapper, type) as C;
  }

  test('has its imports and its listeners once', async () => {
    @Import({ name: 'zone', useValue: 'UTC' })
    class Timer {
      ticks = 0;
      @EventListener(Tick) tick() {
        this.ticks++;
      }
    }
    await using context = await start(wrap(Timer));

    await context.publishEvent(new Tick());

    expect([context.getBean('zone'), context.getBean(Timer).ticks]).toEqual(['UTC', 1]);
  });

  test('gets the arguments that were emitted for the class', async () => {
    class Timer {
      constructor(
        readonly first: Clock,
        readonly second: Clock,
      ) {}
    }
    Reflect.defineMetadata('design:paramtypes', [Clock, Clock], Timer);
    Autowired()(Timer, undefined, 0);
    await using context = await start(Clock, wrap(Timer));

    const { first, second } = context.getBean(Timer);
    expect([first, second]).toEqual([expect.any(Clock), expect.any(Clock)]);
  });
});
