import { Async } from '@espalier/async';
import { failureOf } from '../../../../test/support/index.js';
import { Enabled, start } from './support.js';

test('startup fails for each method whose emitted return type is a value', async () => {
  class Mail {
    // @ts-expect-error -- the compiler refuses it too
    @Async() count(): number {
      return 1;
    }
    // @ts-expect-error -- the compiler refuses it too
    @Async() list(): string[] {
      return [];
    }
    @Async() send(): void {}
    @Async() async render(): Promise<void> {}
  }
  const { message } = await failureOf(start([Enabled, Mail]));
  expect(message).toMatch(/2 problems[^]*count.* returns Number[^]*list.* returns Array/);
});
