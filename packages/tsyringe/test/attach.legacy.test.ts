import { join } from 'node:path';
import { Around, Aspect, EnableAspects, type MethodInvocation } from '@espalier/aop';
import { Async, currentTask, EnableAsync } from '@espalier/async';
import { all, annotation, ApplicationContext, Component, Environment } from '@espalier/core';
import { attach, container as root, type DependencyContainer, inject, injectable, injectAll } from '@espalier/tsyringe';
import { startProgram } from '../../../test/support/process.js';

const Loud = annotation('Loud');

@Aspect()
@EnableAspects()
@EnableAsync()
class Shouting {
  @Around(Loud) shout(invocation: MethodInvocation) {
    return `${invocation.proceed() as string}!`;
  }
}

@Component()
class Greeting {
  text = 'hello';
}

@injectable()
class Greeter {
  isDisposed = false;
  constructor(
    readonly greeting: Greeting,
    @inject('name') readonly name: string,
  ) {}
  @Loud() greet() {
    return `${this.greeting.text} ${this.name}`;
  }
  @Async() async isInTask(): Promise<boolean> {
    return currentTask() !== undefined;
  }
  dispose() {
    this.isDisposed = true;
  }
}

let container: DependencyContainer;
beforeEach(() => void (container = root.createChildContainer().registerInstance('name', 'you')));

async function attached(...classes: (new (...args: never[]) => unknown)[]) {
  const context = new ApplicationContext().register(Shouting, Greeting, ...classes);
  attach(container, context);
  await context.refresh();
  return context;
}

test('what the container and its children construct gets beans, aspects and @Async', async () => {
  await using context = await attached();
  const greeter = container.createChildContainer().resolve(Greeter);

  expect(greeter.greeting).toBe(context.getBean(Greeting));
  expect([greeter.greet(), await greeter.isInTask()]).toEqual(['hello you!', true]);
  expect(container.resolve(Environment as never)).toBe(context.environment);
  expect(container.resolveAll(Environment as never)).toEqual([context.environment]);
});

test("beans inject the container's objects, whose scope and disposal stay the container's", async () => {
  @Component({ deps: [Greeter, 'name'] })
  class Door {
    constructor(
      readonly greeter: Greeter,
      readonly name: string,
    ) {}
  }
  container.registerSingleton(Greeter);
  const context = await attached(Door);
  const { greeter, name } = context.getBean(Door);

  expect(greeter).toBe(container.resolve(Greeter));
  expect([name, greeter.greet()]).toEqual(['you', 'hello you!']);
  await context.close();
  expect(greeter.isDisposed).toBe(false);
  await container.dispose();
  expect(greeter.isDisposed).toBe(true);
});

test('a singleton made before attaching is advised from then on, once', async () => {
  container.registerSingleton(Greeter).resolve(Greeter);
  await using _context = await attached();

  expect(container.resolve(Greeter)).toBe(container.resolve(Greeter));
  expect(container.resolve(Greeter).greet()).toBe('hello you!');
});

test('lists hold the objects of both sides, each once', async () => {
  @injectable()
  class Choir {
    constructor(@injectAll(Greeting) readonly greetings: Greeting[]) {}
  }
  container.registerInstance(Greeting, { text: 'hi' });
  await using context = await attached();

  expect(container.resolve(Choir).greetings.map(({ text }) => text)).toEqual(['hi', 'hello']);
  expect(context.getBean(all(Greeting)).map(({ text }) => text)).toEqual(['hello', 'hi']);
});

test('what neither side has is still an error on both', async () => {
  await using context = await attached();

  expect(() => container.resolve('nothing')).toThrow('unregistered dependency token: "nothing"');
  expect(() => context.getBean('nothing')).toThrow('No bean is named "nothing"');
  expect(() => attach(container, new ApplicationContext())).toThrow('already attached');
});

test('a singleton alias made before attaching stays the same object as its target', async () => {
  container.registerSingleton('greeter', Greeter).registerSingleton('alias', 'greeter');
  container.registerInstance(Greeting, { text: 'hi' }).resolve('alias');
  await using _context = await attached();

  expect(container.resolve<Greeter>('alias').greet()).toBe('hi you!');
  expect(container.resolve('alias')).toBe(container.resolve('greeter'));
});

test('a child container can be attached to a child context', async () => {
  await using parent = await attached();
  await using context = new ApplicationContext({ parent }).register(Shouting);
  const child = container.createChildContainer();
  attach(child, context);
  await context.refresh();

  expect([child.resolve(Greeter).greet(), context.getBean(Greeter).greet()]).toEqual(['hello you!', 'hello you!']);
  expect(child.resolveAll('name')).toEqual(['you']);
});

test('a container can be attached again once its context has closed', async () => {
  await (await attached()).close();
  expect(() => container.resolve(Greeter)).toThrow('the context is closed');
  await using context = await attached();

  expect(container.resolve(Greeter).greeting).toBe(context.getBean(Greeting));
});

test('the context goes on when the container is disposed first', async () => {
  await using context = await attached();
  await container.dispose();

  expect([context.getBeans(Greeting).length, context.containsBean('name')]).toEqual([1, false]);
});

test('a published library does its job with the drop-in underneath it', async () => {
  const program = startProgram([join(__dirname, 'x509.cjs')]);

  expect([await program.exited, program.lines]).toEqual([0, ['CN=pear true true']]);
});
