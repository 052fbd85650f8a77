import { Around, Aspect, EnableAspects, type MethodInvocation } from '@espalier/aop';
import { annotation, ApplicationContext } from '@espalier/core';
import { bridgeInversify } from '@espalier/core/inversify';

type Inversify = typeof import('inversify7');

const Loud = annotation('Loud');

@Aspect()
@EnableAspects()
class Shouting {
  @Around(Loud) shout(invocation: MethodInvocation) {
    return `${invocation.proceed() as string}!`;
  }
}

describe.each([
  ['7', require('inversify7') as Inversify],
  ['8', require('inversify') as Inversify],
])('a chained @multiInject of inversify %s', (_, { Container, injectable, multiInject, named }) => {
  @injectable()
  class Armoury {
    constructor(
      @multiInject('weapon', { chained: true }) readonly chained: unknown[],
      @multiInject('weapon') readonly nearest: unknown[],
    ) {}
  }

  function family() {
    const parent = new Container();
    return { parent, child: new Container({ parent }) };
  }

  async function start(context: ApplicationContext, container: InstanceType<typeof Container>) {
    bridgeInversify(context, container);
    await context.refresh();
    return context;
  }

  test("gets the parent's bindings after the child's", async () => {
    const { parent, child } = family();
    parent.bind('weapon').toConstantValue('bow');
    child.bind('weapon').toConstantValue('sword');
    const context = await start(new ApplicationContext().register(Armoury), child);

    expect(context.getBean(Armoury)).toEqual({ chained: ['sword', 'bow'], nearest: ['sword'] });
  });

  test('finds a name that only the parent binds', async () => {
    @injectable()
    class Archer {
      @multiInject('weapon', { chained: true }) @named('ranged') weapons!: unknown[];
    }
    const { parent, child } = family();
    parent.bind('weapon').toConstantValue('bow').whenNamed('ranged');
    child.bind('weapon').toConstantValue('sword').whenNamed('close');

    expect((await start(new ApplicationContext().register(Archer), child)).getBean(Archer).weapons).toEqual(['bow']);
  });

  test('gets a bean once, although the parent container offers it too', async () => {
    const { parent, child } = family();
    child.bind('weapon').toConstantValue('sword');
    const upper = await start(new ApplicationContext().registerBean({ name: 'weapon', useValue: 'axe' }), parent);
    const context = await start(new ApplicationContext({ parent: upper }).register(Armoury), child);

    expect(context.getBean(Armoury).chained).toEqual(['axe', 'sword']);
  });

  test("gets the parent's instances with their advice", async () => {
    @injectable()
    class Bow {
      @Loud() hit() {
        return 'twang';
      }
    }
    const { parent, child } = family();
    parent.bind('weapon').to(Bow);
    child.bind('weapon').toConstantValue('sword');
    const context = await start(new ApplicationContext().register(Armoury, Shouting), child);

    expect((context.getBean(Armoury).chained[1] as Bow).hit()).toBe('twang!');
  });
});
