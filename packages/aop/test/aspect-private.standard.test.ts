import { Aspect, Before } from '@espalier/aop';
import { annotation, Component } from '@espalier/core';
import { failureOf } from '../../../test/support/index.js';
import { Enabled, start } from './aspects-support.js';

test('advice that is #private is an error', async () => {
  @Aspect()
  class Secretive {
    @Before('within(*)') #watch() {}
    watch() {
      this.#watch();
    }
  }
  expect((await failureOf(start(Enabled, Secretive))).message).toContain(
    '@Before cannot work on Secretive.#watch, which is #private.',
  );
});

test('an annotation that asks for advice on a #private method is an error', async () => {
  const Timed = annotation('Timed');
  @Aspect()
  class Timing {
    @Before('@annotation(Timed)') watch() {}
  }
  @Component()
  class Job {
    @Timed() #step() {}
    run() {
      this.#step();
    }
  }
  expect((await failureOf(start(Enabled, Timing, Job))).message).toContain(
    '@Timed cannot work on Job.#step, which is #private.',
  );
});
