// Makes a random program from a seed, runs it, and gives what its beans and its caller saw.
// As a script it prints the traces of some seeds, for a process in which code generation is forbidden.
const { Around, Aspect, EnableAspects } = require('@espalier/aop');
const { Async, EnableAsync } = require('@espalier/async');
const { ApplicationContext, decorate, provider } = require('@espalier/core');

const BEANS = 5;

/** More uses than it takes for anything to be remembered or compiled. */
const HOT = 24;

/** A bean depends on earlier ones only. */
function generate(random) {
  const specs = Array.from({ length: BEANS }, (_, index) => {
    const earlier = () => (index > 0 && random.chance(0.6) ? random.below(index) : undefined);
    return {
      name: `b${index}`,
      scope: random.pick(['singleton', 'prototype', 'prototype']),
      form: random.pick(['class', 'class', 'factory', 'literal']),
      isAsync: random.chance(0.3),
      isInParent: index === 0 && random.chance(0.3),
      needs: earlier(),
      fetches: earlier(),
      isMarked: random.chance(0.5),
    };
  });
  return { specs, mode: random.pick(['proxy', 'weave']), spied: random.below(BEANS) };
}

function classesOf({ specs }) {
  return specs.map(({ isAsync }) => {
    class Bean {
      work() {
        return 'worked';
      }
      async later() {}
    }
    if (isAsync) decorate(Bean, 'later', Async());
    return Bean;
  });
}

/** While `isWarming`, nothing is recorded, no hook fetches or marks anything, and literals have no method. */
async function run({ specs, mode }, classes, heat) {
  const trace = [];
  let isWarming = true;
  const note = (text) => isWarming || trace.push(text);
  const logger = { warn() {}, error: (message) => note(message) };

  class Config {
    wrap(call) {
      return `[${call.proceed()}]`;
    }
  }
  decorate(Config, 'wrap', Around('execution(* work(..))'));
  decorate(Config, Aspect(), EnableAspects({ mode }), EnableAsync({ mode }));
  const parent = new ApplicationContext({ logger });
  const context = new ApplicationContext({ logger, parent }).register(Config);
  if (specs[0].isMarked) {
    const postProcessAfterInitialization = (_, name) => void note(`${name} is processed`);
    context.registerBean({
      name: 'marking',
      useValue: { appliesTo: (bean) => bean.mark, postProcessAfterInitialization },
    });
  }

  specs.forEach(({ name, scope, form, isInParent, needs, fetches, isMarked }, index) => {
    const Bean = classes[index];
    const makers = {
      class: { useClass: Bean },
      factory: { useFactory: () => new Bean() },
      literal: { useFactory: () => ({ work: isWarming ? undefined : () => 'literal' }) },
    };
    const init = (bean) => {
      if (isWarming) return;
      note(`${name} is initialised`);
      bean.mark = isMarked;
      if (fetches !== undefined) context.getBean(provider(`b${fetches}`))();
    };
    // A singleton that the warming would make is left out of it, by being needed only where no prototype is.
    const isNeeded =
      needs !== undefined && (scope === 'singleton' || specs[needs].scope === 'prototype' || specs[needs].isInParent);
    const own = { name, scope, init, lazy: !isInParent, dependsOn: isNeeded ? [`b${needs}`] : [], ...makers[form] };
    if (scope === 'singleton') own.destroy = () => note(`${name} is destroyed`);
    (isInParent ? parent : context).registerBean(own);
  });
  await parent.refresh();
  await context.refresh();

  for (const { name, scope } of specs) {
    for (let use = 0; scope === 'prototype' && use < heat; use++) context.getBean(name);
  }
  isWarming = false;
  const use = async (name) => {
    try {
      const bean = context.getBean(name);
      note(`${name}: ${bean.work?.()}, ${bean.later?.().detached}`);
    } catch (error) {
      note(`${name} fails: ${error.code}`);
    }
    await context.whenIdle();
  };
  for (const { name } of specs.toReversed()) await use(name);
  await parent.close();
  for (const { name } of specs) await use(name);
  await context.close();
  return trace;
}

/** The traces that must all be alike: cold, hot, and in a second context, which a spy has come before. */
async function tracesOf(random) {
  const program = generate(random);
  const spyOn = (classes) => (classes[program.spied].prototype.work = () => 'spied');
  const fresh = (heat) => {
    const classes = classesOf(program);
    spyOn(classes);
    return run(program, classes, heat);
  };
  const reused = classesOf(program);
  await run(program, reused, HOT);
  spyOn(reused);
  return { cold: await fresh(0), hot: await fresh(HOT), second: await run(program, reused, 0) };
}

module.exports = { tracesOf };

if (require.main === module) {
  const { seeded } = require('../../../../test/support/seeded.cjs');
  void (async () => {
    for (const seed of process.argv.slice(2)) console.log(JSON.stringify((await tracesOf(seeded(Number(seed)))).hot));
  })();
}
