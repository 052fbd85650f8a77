// The bridge is core's, and is tested here because it is shown with aspects and @Async.
import { Around, Aspect, EnableAspects, type MethodInvocation } from '@espalier/aop';
import { Async, currentTask, EnableAsync } from '@espalier/async';
import {
  all,
  annotation,
  ApplicationContext,
  Autowired,
  type Class,
  Component,
  named,
  PostConstruct,
  Value,
} from '@espalier/core';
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

  test('advice survives rebind and restore', async () => {
    container.bind(WEAPON).to(Sword);
    container.get(WEAPON);
    await using context = await bridged();
    container.snapshot();
    container.bind('late').to(Sword);
    container.get('late');

    (await Promise.resolve(container.rebind(WEAPON))).to(Sword);
    (await Promise.resolve(container.rebind(Forge))).to(Sword);
    expect([container.get<Sword>(WEAPON).hit(), container.get<Sword>(Forge).hit()]).toEqual(['cut!', 'cut!']);
    expect(context.getBeans(Forge)).toHaveLength(2);

    container.restore();
    container.bind('late').to(Sword);
    expect([container.get<Sword>(WEAPON).hit(), container.get<Sword>('late').hit()]).toEqual(['cut!', 'cut!']);
  });

  test('with autobind, a bean stays the bean, and other classes are advised', async () => {
    container = new inversify.Container({ autobind: true });
    container.bind(WEAPON).toConstantValue('axe');
    await using context = await bridged();

    expect(container.get(Knight).forge).toBe(context.getBean(Forge));
    expect(container.get(Sword).hit()).toBe('cut!');
    expect([context.containsBean(Map), context.getBeans(Set)]).toEqual([false, []]);
  });

  test("a child container advises its parent's bindings, and its own once it is bridged", async () => {
    const child = new inversify.Container({ parent: container });
    container.bind('early').to(Sword).inTransientScope();
    child.get('early');
    await using context = await bridged();
    container.bind('late').to(Sword);
    child.bind('own').to(Sword);
    bridgeInversify(context, child);

    expect(['early', 'late', 'own'].map((id) => child.get<Sword>(id).hit())).toEqual(['cut!', 'cut!', 'cut!']);
    expect(() => bridgeInversify(context, new inversify.Container())).toThrow('the context is running');
  });

  test('the beans of a parent context can be resolved', async () => {
    await using parent = await ApplicationContext.start([Forge]);
    await using context = new ApplicationContext({ parent });
    bridgeInversify(context, container);
    await context.refresh();

    expect([container.get(Forge) === parent.getBean(Forge), container.isBound('bridge')]).toEqual([true, false]);
  });

  test('a container can be bridged again once its context has closed', async () => {
    container.bind(WEAPON).to(Sword).inTransientScope();
    const first = await bridged();
    await expect(bridged()).rejects.toThrow('already bridged');
    container.get(Forge);
    await first.close();
    await using second = await bridged();

    expect(container.get(Forge)).toBe(second.getBean(Forge));
    expect(container.get<Sword>(WEAPON).hit()).toBe('cut!');
  });

  test('getAsync advises an asynchronous singleton that was under way, and waits for a lazy bean', async () => {
    @Component({ lazy: true })
    class Furnace {
      @PostConstruct() async heat() {}
    }
    let finish!: () => void;
    @injectable()
    class Heirloom extends Sword {
      @postConstruct() temper() {
        return new Promise<void>((resolve) => (finish = resolve));
      }
    }
    container.bind(WEAPON).to(Heirloom);
    const early = container.getAsync(WEAPON);
    await using context = await bridged(Furnace);
    finish();
    await early;

    expect((await container.getAsync<Sword>(WEAPON)).hit()).toBe('cut!');
    expect(await container.getAsync(Furnace)).toBe(context.getBean(Furnace));
  });

  test("on a half-moved class, Espalier's decorators win", async () => {
    @injectable()
    class Mixed {
      @inject('nothing') @optional() motto = 'none';
      @inject(WEAPON) @tagged('sharp', true) @Autowired(Forge) spare: unknown;
      constructor(
        @inject(Forge) readonly forge: unknown,
        @Value('${size:3}') readonly size: number,
      ) {}
    }
    @Component({ deps: [Forge], scope: 'prototype' })
    @injectable('Request')
    class Declared {
      constructor(@unmanaged() readonly forge: Forge) {}
    }
    await using context = await bridged(Mixed, Declared);
    const forge = context.getBean(Forge);

    expect(context.getBean(Mixed)).toEqual({ motto: 'none', spare: forge, forge, size: 3 });
    expect(context.getBean(Declared).forge).toBe(forge);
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
    @injectable()
    class Vague {
      constructor(readonly weapon: { hit(): string }) {}
    }
    @injectable()
    class Numbered {
      constructor(@inject(WEAPON) @inversify.named(1) readonly weapon: unknown) {}
    }
    const registered = async (type: Class) => {
      const context = new ApplicationContext().register(type);
      bridgeInversify(context);
      await context.refresh();
    };

    await expect(registered(Tagged)).rejects.toThrow(
      'Tagged cannot be registered, because of constructor parameter 1: @tagged',
    );
    await expect(registered(Unmanaged)).rejects.toThrow('it is @unmanaged');
    await expect(registered(Vague)).rejects.toThrow('The type of constructor parameter 1 of class Vague is unknown');
    await expect(registered(Numbered)).rejects.toThrow('must be a string');
    await expect(registered(PerGet)).rejects.toThrow("inversify's request scope");
  });
});
