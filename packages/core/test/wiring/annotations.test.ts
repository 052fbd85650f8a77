import {
  annotation,
  Autowired,
  Bean,
  Component,
  declaredAnnotations,
  decorate,
  findAnnotation,
  PostConstruct,
  Service,
} from '@espalier/core';
import { start } from './support.js';

const Audited = annotation<{ level?: number }>('Audited');
const hidden = Symbol('hidden');

@Audited({ level: 1 })
class Base {
  @Audited({ level: 2 }) field = 0;
  @Audited({ level: 3 }) method() {}
  @Audited() [hidden]() {}
  plain() {}
}

describe('an annotation', () => {
  test('is found with its options where it stands, and nowhere else', () => {
    const found = [undefined, 'field', 'method', hidden, 'plain'].map((member) =>
      findAnnotation(Audited, Base, member),
    );
    expect(found).toEqual([{ level: 1 }, { level: 2 }, { level: 3 }, {}, undefined]);
  });

  test('is inherited, the nearest first, and never leaks to the superclass', () => {
    class Derived extends Base {
      @Audited({ level: 4 }) override method() {}
      @Audited() override plain() {}
    }
    expect([findAnnotation(Audited, Derived), findAnnotation(Audited, Derived, 'method')]).toEqual([
      { level: 1 },
      { level: 4 },
    ]);
    expect(findAnnotation(Audited, Base, 'plain')).toBeUndefined();
    expect(declaredAnnotations(Derived).map(({ member }) => member)).toEqual(['method', 'plain']);
  });

  test('is the same as another only by id, not by name', () => {
    const marked = decorate(class {}, annotation('One', { id: 'example.marker' })());
    expect(findAnnotation(annotation('Other', { id: 'example.marker' }), marked)).toEqual({});
    expect(findAnnotation(annotation('Audited'), Base)).toBeUndefined();
  });

  test('carries others, which may depend on its options', async () => {
    const Controller = annotation('Controller', {
      options: (name: string) => ({ name }),
      carries: ({ name }) => [Service({ name }), Audited()],
    });
    @Controller('home')
    class Home {}
    await using context = await start(Home);
    expect(context.getBean('home')).toBeInstanceOf(Home);
    expect([findAnnotation(Component, Home), findAnnotation(Audited, Home)]).toEqual([{ name: 'home' }, {}]);
  });

  test('refuses a place outside its targets', () => {
    expect(() => {
      class Wrong {
        @PostConstruct() field = 0;
      }
      return Wrong;
    }).toThrow('@PostConstruct cannot stand on a field (field). It goes on a method.');
  });

  test.each(['method', hidden])('refuses to stand on %p without brackets', (member) => {
    const bare = Audited as (...args: unknown[]) => void;
    expect(() => {
      class Wrong {
        @bare [member]() {}
      }
      return Wrong;
    }).toThrow('@Audited needs brackets');
  });

  test('may take a class, a string and options as its arguments', () => {
    const Handles = annotation('Handles', {
      options: (type: object, name: string, extra: object) => ({ type, name, extra }),
    });
    expect(findAnnotation(Handles, decorate(class {}, Handles(Base, 'saved', {})))).toEqual({
      type: Base,
      name: 'saved',
      extra: {},
    });
  });
});

describe('decorate', () => {
  test('does what decorator syntax does, for classes, fields and methods', async () => {
    class Plain {
      base?: Base;
      ready = false;
      init() {
        this.ready = this.base instanceof Base;
      }
      static port() {
        return 80;
      }
    }
    decorate(Plain, 'base', Autowired(Base));
    decorate(Plain, 'init', PostConstruct());
    decorate(Plain, 'port', Bean());
    await using context = await start(Base, decorate(Plain, Component({ name: 'renamed' })));
    expect([context.getBean<Plain>('renamed').ready, context.getBean('port')]).toEqual([true, 80]);
  });

  test('keeps what a decorator does to a method', () => {
    class Plain {
      answer() {
        return 1;
      }
    }
    decorate(Plain, 'answer', (_target: object, _member: string, descriptor: PropertyDescriptor) =>
      Object.assign(descriptor, { value: () => 2 }),
    );
    expect(new Plain().answer()).toBe(2);
  });

  test.each([
    ['takes a class first', () => decorate(undefined as never, Audited())],
    ['takes decorators, but got undefined', () => decorate(class {}, undefined as never)],
    ['Audited needs brackets', () => decorate(class {}, Audited)],
    ['replaces what it stands on', () => decorate(class {}, () => class {})],
    ["such as { name: 'orders' }", () => Component('orders' as never)],
    ['such as { deps: […] }', () => Component([Base] as never)],
    ['takes options', () => Component(null as never)],
  ])('refuses bad input: %s', (message, attempt) => {
    expect(attempt).toThrow(message);
  });
});
