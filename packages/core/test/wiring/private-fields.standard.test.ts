import { Autowired } from '@espalier/core';
import { start } from './support.js';

test('private fields and accessors are injected, each class keeping its own', async () => {
  class Disk {}
  class Memory {}
  class Base {
    @Autowired(Disk) #store?: Disk;
    get inBase() {
      return this.#store;
    }
  }
  class Derived extends Base {
    @Autowired(Memory) #store?: Memory;
    @Autowired(Disk) accessor disk: Disk | undefined;
    get inDerived() {
      return this.#store;
    }
  }
  await using context = await start(Disk, Memory, Derived);
  const { inBase, inDerived, disk } = context.getBean(Derived);
  expect([inBase, inDerived, disk]).toStrictEqual([new Disk(), new Memory(), new Disk()]);
});
