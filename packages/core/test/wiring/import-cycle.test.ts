import { Hen, Nest } from './fixtures/cycle/hen.js';
import { Egg, Inferred, InField, Listed } from './fixtures/cycle/egg.js';
import { start, wiringErrorOf } from './support.js';

test.each([
  [Listed, 'constructor parameter 1 of class Listed'],
  [Inferred, 'constructor parameter 1 of class Inferred'],
  [InField, 'field hen of class InField'],
])('a class that an import cycle left undefined in %p is reported with its place and cause', async (type, place) => {
  const { problems, message } = await wiringErrorOf([Hen, type]);
  expect(problems).toMatchObject([{ kind: 'unknown-type' }]);
  expect(message).toMatch(new RegExp(`${place} is unknown.*import cycle`));
  expect(message).toContain('forward(() => TheClass)');
});

test('forward reaches a class across an import cycle', async () => {
  await using context = await start(Hen, Egg, Nest);
  expect(context.getBean(Nest).egg.hen).toBe(context.getBean(Hen));
});
