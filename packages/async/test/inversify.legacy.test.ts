// The bridge is core's, and is tested here because it is shown with aspects and @Async.
import { Around, Aspect, EnableAspects, type MethodInvocation } from '@espalier/aop';
import { Async, currentTask, EnableAsync } from '@espalier/async';
import { all, annotation, ApplicationContext, type Class, Component, named } from '@espalier/core';
import { bridgeInversify, inversifyKey } from '@espalier/core/inversify';

import { recordingLogger } from '../../../test/support/index.js';

type Inversify = typeof import('inversify7');

const Loud = annotation('Loud');
const WEAPON = Symbol('Weapon');
const SHIELD = Symbol('Shield');

@Aspect()
@EnableAspects()
@EnableAsync()
class Shouting {
  @Around(Loud) shout(invocation: MethodInvocation) {
    return `${invocation.proceed() as string}!`;
  }
}

@Component()
class Forge {}

describe.each([
  ['7', require('inversify7') as Inversify],
  ['8', require('inversify') as Inversify],
])('inversify %s', (_, inversify) => {
  const { inject, injectable, multiInject, optional, postConstruct, preDestroy, tagged, unmanaged } = inversify;

  @injectable()
  class Sword {
    isSheathed = false;
    @Loud() hit() {
      return 'cut';
    }
    @Async() async isInTask(): Promise<boolean> {
      return currentTask() !== undefined;
    }
    @preDestroy() sheathe() {
      this.isSheathed = true;
    }
  }

  @injectable()
  class Knight {
    constructor(
      @inject(WEAPON) readonly weapon: Sword,
      @inject(Forge) readonly forge: Forge,
    ) {}
  }

  let container: InstanceType<Inversify['Container']>;
  beforeEach(() => void (container = new inversify.Container({ defaultScope: 'Singleton' })));

  async function bridged(...classes: Class[]) {
    const context = new ApplicationContext().register(Shouting, Forge, ...classes);
    bridgeInversify(context, container);
    await context.refresh();
    return context;
  }

  test('what inversify makes, nested too, gets beans, aspects and @Async, once', async () => {
    container.bind(WEAPON).to(Sword).inTransientScope();
    container.bind(Knight).toSelf();
    container.bind('alias').toService(WEAPON);
    await using context = await bridged();

    const { weapon, forge } = container.get(Knight);

    expect([weapon.hit(), await weapon.isInTask(), container.get<Sword>('alias').hit()]).toEqual([
      'cut!',
      true,
      'cut!',
    ]);
    expect(forge).toBe(context.getBean(Forge));
  });

  test('singletons made before the bridge, and bindings added after it, are advised, and constants are not', async () => {
    container.bind('early').to(Sword);
    container.bind('constant').toConstantValue(new Sword());
    container.get('early');
    await using _context = await bridged();
    container.bind('late').to(Sword);

    expect(['early', 'late', 'constant'].map((id) => container.get<Sword>(id).hit())).toEqual(['cut!', 'cut!', 'cut']);
  });

  test('each side keeps its own scopes and disposal', async () => {
    @Component({ scope: 'prototype', deps: [inversifyKey<Sword>(WEAPON), Sword] })
    class Squire {
      constructor(
        readonly shared: Sword,
        readonly own: Sword,
      ) {}
    }
    container.bind(WEAPON).to(Sword);
    container.bind(Sword).toSelf().inTransientScope();
    const context = await bridged(Squire);

    const [first, second] = [container.get(Squire), container.get(Squire)];
    await context.close();

    expect([first === second, first.shared === second.shared, first.own === second.own]).toEqual([false, true, false]);
    expect(first.shared.isSheathed).toBe(false);
    await container.unbindAll();
    expect(first.shared.isSheathed).toBe(true);
  });

  test('names and lists cross the bridge both ways', async () => {
    @Component({ provides: inversifyKey(SHIELD), qualifier: 'oak' })
    class Shield {}
    container.bind(WEAPON).toConstantValue('axe').whenNamed('heavy');
    container.bind('gems').toConstantValue('ruby');
    container.bind('gems').toConstantValue('opal');
    await using context = await bridged(Shield);

    expect([context.getBean(named('heavy', inversifyKey(WEAPON))), context.getBean(all('gems'))]).toEqual([
      'axe',
      ['ruby', 'opal'],
    ]);
    expect(container.get(SHIELD, { name: 'oak' })).toBe(context.getBean(Shield));
    expect(container.isBound(SHIELD, { name: 'pine' })).toBe(false);
  });

  test("a class with inversify's decorators can be registered directly", async () => {
    @Component({ provides: inversifyKey(WEAPON), qualifier: 'long' })
    class Lance {}
    @injectable()
    class Armoury {
      @inject(Sword) sword!: Sword;
      isOpen = false;
      constructor(
        @multiInject(WEAPON) readonly weapons: unknown[],
        @inject(WEAPON) @inversify.named('long') readonly long: unknown,
        @inject('nothing') @optional() readonly nothing: unknown,
        readonly forge: Forge,
      ) {}
      @postConstruct() open() {
        this.isOpen = true;
      }
    }
    const context = new ApplicationContext({ logger: recordingLogger() }).register(Armoury, Lance, Sword, Forge);
    bridgeInversify(context);
    await context.refresh();

    const [armoury, lance, forge] = [context.getBean(Armoury), context.getBean(Lance), context.getBean(Forge)];
    await context.close();

    expect(armoury).toEqual({
      weapons: [lance],
      long: lance,
      nothing: undefined,
      forge,
      isOpen: true,
      sword: { isSheathed: true },
    });
  });

  test('what cannot be mapped is a clear error', async () => {
    @injectable()
    class Tagged {
      constructor(@inject(WEAPON) @tagged('sharp', true) readonly weapon: unknown) {}
    }
    @injectable()
    class Unmanaged {
      constructor(@unmanaged() readonly name: string) {}
    }
    @injectable('Request')
    class PerGet {}

    await expect(bridged(Tagged)).rejects.toThrow(
      'Tagged cannot be registered, because of constructor parameter 1: @tagged',
    );
    await expect(bridged(Unmanaged)).rejects.toThrow('it is @unmanaged');
    await expect(bridged(PerGet)).rejects.toThrow("inversify's request scope");
  });
});
