import {
  ApplicationContext,
  Autowired,
  type BeanCreationError,
  type BeanOptions,
  decorate,
  named,
  type WiringError,
} from '@espalier/core';
import { failureOf, recordingLogger } from '../../../test/support/index.js';

const DEPTH = 20_000;
const topDown = Array.from({ length: DEPTH }, (_, index) => index);

class Link {
  constructor(
    readonly index: number,
    readonly next?: Link,
  ) {}
}

/** Each bean needs the next, and the top is registered first, so that making it goes all the way down. */
function chain(
  options: Pick<BeanOptions, 'scope' | 'lazy'>,
  make: (link: Link) => Link | Promise<Link> = (link) => link,
  last?: string,
) {
  const logger = recordingLogger();
  const context = new ApplicationContext({ logger });
  const destroyed: number[] = [];
  for (const index of topDown) {
    const next = index + 1 < DEPTH ? `b${index + 1}` : last;
    context.registerBean({
      ...options,
      name: `b${index}`,
      provides: Link,
      deps: next ? [named(next, Link)] : [],
      useFactory: (...links: Link[]) => make(new Link(index, links[0])),
      destroy: () => destroyed.push(index),
    } as never);
  }
  return { context, destroyed, logger };
}

function lengthOf(top: Link | undefined): number {
  let length = 0;
  for (let link = top; link; link = link.next) length++;
  return length;
}

describe.each([
  ['synchronous', (link: Link) => link],
  ['asynchronous', (link: Link) => Promise.resolve(link)],
])('a chain of 20,000 %s', (_, make) => {
  test.each([false, true])('singletons is built, described and destroyed from the top (lazy: %s)', async (lazy) => {
    const { context, destroyed } = chain({ lazy }, make);
    await context.refresh();
    expect(lengthOf(await context.getBeanAsync<Link>('b0'))).toBe(DEPTH);
    expect(context.describe().beans).toHaveLength(DEPTH);
    await context.close();
    expect(destroyed).toEqual(topDown);
  });

  test('prototypes is built', async () => {
    const { context } = chain({ scope: 'prototype' }, make);
    await context.refresh();
    expect(lengthOf(await context.getBeanAsync<Link>('b0'))).toBe(DEPTH);
    await context.close();
  });

  test('request beans is built, and destroyed from the top', async () => {
    const { context, destroyed } = chain({ scope: 'request' }, make);
    await context.refresh();
    expect(lengthOf(await context.runInScope('request', () => context.getBeanAsync<Link>('b0')))).toBe(DEPTH);
    await context.close();
    expect(destroyed).toEqual(topDown);
  });

  test('singletons that fails near the bottom gives the whole path once, and destroys the rest', async () => {
    const { context, destroyed, logger } = chain({}, (link) => {
      if (link.index === DEPTH - 2) throw new Error('refused');
      return make(link);
    });
    const error = await failureOf<BeanCreationError>(context.refresh());
    expect(error.path).toHaveLength(DEPTH - 1);
    expect(error.message).toMatch(/^Could not create b19998: refused\n {3}path: b0 → .* … 19979 more → .* b19998$/);
    expect(destroyed).toEqual([DEPTH - 1]);
    expect(logger.errors).toEqual([]);
  });
});

test.each([
  ['b0', 'cycle', DEPTH + 1],
  ['nothing', 'missing', DEPTH],
])('a chain of 20,000 that ends in %s is one problem', async (last, kind, length) => {
  const { problems } = await failureOf<WiringError>(chain({}, undefined, last).context.refresh());
  expect(problems.map((problem) => [problem.kind, problem.path.length])).toEqual([[kind, length]]);
});

test('a cycle of 20,000 fields resolves, and is destroyed', async () => {
  const context = new ApplicationContext();
  let destroyed = 0;
  for (const index of topDown) {
    const useClass = decorate(class {}, 'next', Autowired(`b${(index + 1) % DEPTH}`));
    context.registerBean({ name: `b${index}`, useClass, destroy: () => destroyed++ });
  }
  await context.refresh();
  const isTied = (index: number) =>
    context.getBean<Link>(`b${index}`).next === context.getBean(`b${(index + 1) % DEPTH}`);
  expect(topDown.every(isTied)).toBe(true);
  await context.close();
  expect(destroyed).toBe(DEPTH);
});
