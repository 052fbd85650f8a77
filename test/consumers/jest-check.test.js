const { run } = require('./cjs/app.js');

test('the application runs', async () => {
  expect(await run()).toEqual(['placed', 'mailed to you by an aspect']);
});
