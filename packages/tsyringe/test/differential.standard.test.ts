import * as shim from '@espalier/tsyringe';
import fc from 'fast-check';
import * as real from 'tsyringe';

type Library = typeof shim;
type Token = shim.InjectionToken;
type Class = new (...args: unknown[]) => object;

const OPERATIONS = [
  ...['define', 'register', 'resolve'].flatMap((frequent) => Array<string>(5).fill(frequent)),
  ['resolveAll', 'resolveAll', 'registerSingleton', 'registerType', 'registerInstance', 'isRegistered', 'reset'],
  ['clearInstances', 'createChildContainer', 'beforeResolution', 'afterResolution', 'dispose', 'registry', 'new'],
].flat();

/** Plays a script against one library, and returns all that a program could observe. */
async function play(library: Library, script: [operation: string, dice: number[]][]): Promise<unknown[]> {
  const log: unknown[] = [];
  const containers = [library.container];
  const tokens: Token[] = ['a', 'b', Symbol.for('c')];
  const classes: Class[] = [];
  const identities = new Map<object, number>();
  let [dice, made] = [[0], 0];

  const roll = (sides: number) => (dice.push(dice.shift()!), (dice[0] = (dice[0]! * 31 + 7) % 65_521) % sides);
  const pick = <T>(items: readonly T[]) => items[roll(items.length)]!;
  const nameOf = (token: unknown) =>
    typeof token === 'function' ? token.name : typeof token === 'object' ? 'delayed' : String(token as string);
  const show = (value: unknown, level = 0): unknown => {
    if (Array.isArray(value)) return value.map((item) => show(item, level));
    if (typeof value !== 'object' || value === null || level > 3) return typeof value === 'object' ? '…' : value;
    if (!identities.has(value)) identities.set(value, identities.size);
    const { id, args } = value as { id?: string; args?: unknown[] };
    return [identities.get(value), id, show(args, level + 1)];
  };

  class Wrapper {
    transform(value: unknown, ...extra: unknown[]) {
      return [this, value, ...extra];
    }
  }

  function newClass(): Class {
    const name = `C${classes.length}`;
    const base = class {
      id = `${name}#${++made}`;
      args: unknown[];
      constructor(...args: unknown[]) {
        this.args = args;
      }
    };
    const shapes = [
      class extends base {},
      class extends base {
        dispose = () => void log.push(['disposed', this.id]);
      },
      class extends base {
        dispose = async () => {
          log.push(['disposing', this.id]);
          await Promise.resolve();
          log.push(['disposed', this.id]);
          if (this.args.length > 0) throw new Error(`${this.id} failed to dispose`);
        };
      },
      class extends base {
        dispose = (_force: boolean) => void log.push(['disposed', this.id]);
      },
      class extends base {
        constructor(first: unknown, second: unknown, third: unknown) {
          super(first, second, third);
        }
      },
      class extends (classes.at(-1) ?? base) {},
    ];
    return Object.defineProperty(pick(shapes), 'name', { value: name });
  }

  function define(): void {
    let type = newClass();
    const count = roll(4);
    // Some compilers emit no types. They then emit none for the superclass either.
    if (count > 0 && (roll(4) > 0 || Reflect.hasMetadata('design:paramtypes', type)))
      Reflect.defineMetadata(
        'design:paramtypes',
        Array.from({ length: count }, () => pick([...classes, undefined])),
        type,
      );
    for (let index = 0; index < count; index++) {
      const [token, options] = [pick(tokens), pick([undefined, { isOptional: true }])];
      pick([
        undefined,
        library.inject(token, options),
        library.inject(token, options),
        library.injectAll(token, options),
        library.injectWithTransform(token, Wrapper, 1),
        library.injectAllWithTransform(token, Wrapper, 2),
      ])?.(type, undefined, index);
    }
    const decorator = pick<((type: Class) => unknown) | undefined>([
      undefined,
      library.injectable(),
      library.injectable({ token: pick([pick(tokens), ['a', 'b']]) }),
      library.singleton(),
      library.scoped(
        pick([library.Lifecycle.ContainerScoped, library.Lifecycle.ResolutionScoped] as const),
        pick([undefined, 'a']),
      ),
      library.autoInjectable(),
    ]);
    const replacement = decorator?.(type) as Class | undefined;
    // An error may print a class, and the source of this one is the library's own.
    if (replacement) type = Object.assign(replacement, { toString: () => 'a replacement' });
    classes.push(type);
    tokens.push(type, ...(roll(3) === 0 ? [library.delay(() => type)] : []));
  }

  const someClass = () => classes[roll(classes.length + 1)] ?? (Wrapper as Class);

  function provider(): shim.Provider {
    const other = pick(tokens);
    const factory = (container: shim.DependencyContainer) => ({
      id: `made#${++made}`,
      args: [containers.indexOf(container), container.isRegistered(other)],
    });
    return pick<shim.Provider>([
      { useClass: someClass() },
      someClass() as never,
      { useToken: other },
      { useValue: pick([0, '', null, undefined, { id: 'value' }]) },
      { useFactory: factory },
      { useFactory: library.instanceCachingFactory(factory) },
      { useFactory: library.instancePerContainerCachingFactory(factory) },
      { useFactory: library.predicateAwareClassFactory(() => made % 2 === 0, someClass(), someClass(), roll(2) === 0) },
    ]);
  }

  function perform(operation: string, container: shim.DependencyContainer, token: Token): unknown {
    const lifecycle = pick([
      undefined,
      undefined,
      { lifecycle: 0 },
      { lifecycle: 1 },
      { lifecycle: 2 },
      { lifecycle: 3 },
    ]);
    const frequency = pick([undefined, { frequency: 'Once' }, { frequency: 'Always' }] as const);
    const operations: Record<string, () => unknown> = {
      define,
      register: () => container.register(token, provider() as never, lifecycle) === container,
      registerSingleton: () => container.registerSingleton(token, pick([...tokens, undefined!])) === container,
      registerType: () => container.registerType(token, pick(tokens)) === container,
      registerInstance: () => container.registerInstance(token, { id: `instance#${++made}` }) === container,
      registry: () => void library.registry([{ token, options: lifecycle, ...provider() }])(Wrapper),
      resolve: () => container.resolve(token),
      resolveAll: () => container.resolveAll(token),
      new: () => new (someClass())(...Array<string>(roll(2)).fill('given')),
      isRegistered: () => container.isRegistered(token, roll(2) === 0),
      reset: () => roll(3) === 0 && container.reset(),
      clearInstances: () => container.clearInstances(),
      createChildContainer: () => containers.push(container.createChildContainer()),
      beforeResolution: () =>
        container.beforeResolution(token, (asked, type) => log.push(['before', nameOf(asked), type]), frequency),
      afterResolution: () =>
        container.afterResolution(
          token,
          (asked, result, type) => log.push(['after', nameOf(asked), Array.isArray(result), type]),
          frequency,
        ),
      // The root lives on for the next script.
      dispose: () => container !== library.container && container.dispose(),
    };
    return operations[operation]!();
  }

  // A cycle would overflow the stack in both, at depths that differ. This ends it at the same one.
  let resolutions = 0;
  const guard = () => {
    if (++resolutions > 150) throw new Error('too many resolutions');
  };

  library.container.reset();
  library.container.register(Wrapper, Wrapper, { lifecycle: library.Lifecycle.ResolutionScoped });
  for (const [operation, numbers] of script) {
    [dice, resolutions] = [[...numbers], 0];
    if (/resolve|new/.test(operation))
      for (const each of containers) for (const token of tokens) each.beforeResolution(token, guard);
    try {
      const result = perform(operation, pick(containers), pick(tokens));
      log.push([operation, 'returned', operation === 'dispose' ? await result : show(result)]);
    } catch (error) {
      const { message } = error as Error;
      // The one difference on purpose: tsyringe fails to print a cycle that has a symbol in it.
      log.push([
        operation,
        /cycle detected.*Symbol\(|Cannot convert a Symbol/s.test(message) ? 'symbol cycle' : message,
      ]);
    }
  }
  return log;
}

test('random programs observe the same results, identities, disposal order and error texts as with tsyringe', async () => {
  const step = fc.tuple(fc.constantFrom(...OPERATIONS), fc.array(fc.nat(65_520), { minLength: 6, maxLength: 6 }));
  let observed = '';

  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 50, size: 'max' }), async (script) => {
      const expected = await play(real as unknown as Library, script);
      expect(await play(shim, script)).toEqual(expected);
      observed += JSON.stringify(expected);
    }),
    { seed: 410, numRuns: 1000 },
  );

  // The scripts reach the corners that they are meant to.
  for (const text of [
    ...OPERATIONS.map((operation) => `"${operation}","returned"`),
    '"disposed"',
    'failed to dispose',
    '"before"',
    'unregistered dependency token',
    '"after"',
    'cycle detected',
    'Cannot use lifecycle',
    'TypeInfo not known',
    'undefined constructor',
    'has been disposed',
    'dependency \\"second\\" at',
    'without a \\"to\\"',
  ]) {
    expect([text, observed.includes(text)]).toEqual([text, true]);
  }
});

test.each([
  ['tsyringe', real as unknown as Library],
  ['the drop-in', shim],
])('in %s, the transformer of a list is resolved apart from the other parameters', (_, library) => {
  class Witness {
    transform() {
      return this;
    }
  }
  class Pair {
    args: unknown[];
    constructor(...args: unknown[]) {
      this.args = args;
    }
  }
  library.injectWithTransform('item', Witness)(Pair, undefined, 0);
  library.injectAllWithTransform('item', Witness)(Pair, undefined, 1);
  library.injectable()(Pair);
  const container = library.container.createChildContainer().registerInstance('item', 1);
  container.register(Witness, Witness, { lifecycle: library.Lifecycle.ResolutionScoped });

  expect(new Set(container.resolve(Pair).args).size).toBe(2);
});

test('a parameter error keeps a reason that is no Error', () => {
  class Needy {}
  shim.inject('refusal')(Needy, undefined, 0);
  shim.injectable()(Needy);
  const container = shim.container.createChildContainer().register('refusal', {
    useFactory() {
      throw 'no';
    },
  });

  expect(() => container.resolve(Needy)).toThrow('at position #0 of "Needy" constructor. Reason:\n    no');
});

test('it has every export of tsyringe, and guards that agree', () => {
  const samples = [
    { useClass: Map },
    { useValue: 0 },
    { useValue: null },
    { useToken: 'a' },
    { useFactory: () => 1 },
    'a',
    Symbol.iterator,
    Map,
  ];
  const verdicts = (library: object) =>
    Object.entries(library)
      .filter(([name]) => name.startsWith('is'))
      .sort(([a], [b]) => a.localeCompare(b))
      .map(([, guard]) => samples.map((sample) => guard(sample)));

  expect(Object.keys(shim).sort()).toEqual([...Object.keys(real), 'attach'].sort());
  expect([shim.Lifecycle, verdicts(shim)]).toEqual([real.Lifecycle, verdicts(real)]);
  expect(() => shim.delay(undefined!)).toThrow('Attempt to `delay` undefined');
});
