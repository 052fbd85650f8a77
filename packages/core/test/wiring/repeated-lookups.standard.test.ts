import { all, ApplicationContext, named, optional } from '@espalier/core';

class Gateway {}
class Missing {}

test('descriptors that differ in one part never share an answer, however often they are used', async () => {
  const context = new ApplicationContext()
    .registerBean({ name: 'card', useClass: Gateway, primary: true })
    .registerBean({ name: 'cash', useClass: Gateway, scope: 'prototype' });
  await context.refresh();
  const card = context.getBean<Gateway>('card');
  const cash = new Set<unknown>();

  for (let round = 0; round < 3; round++) {
    expect(context.getBean(named('card', Gateway))).toBe(card);
    expect(context.getBean(optional(Gateway))).toBe(card);
    expect(context.getBean(optional(named('card', Missing)))).toBeUndefined();
    expect(context.getBean(all(named('card')))).toEqual([card]);
    cash.add(context.getBean(named('cash', Gateway))).add(context.getBeans(Gateway).pop());
  }
  expect([cash.size, cash.has(card)]).toEqual([6, false]);

  await context.close();
  expect(() => context.getBeans(Gateway)).toThrow('the context is closed');
});
