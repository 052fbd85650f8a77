import { Bean, Configuration, PostConstruct, value } from '@espalier/core';
import { start } from './support.js';

class Client {
  isReady = false;
  constructor(
    readonly url: string,
    readonly retries = 0,
  ) {}
  @PostConstruct() connect() {
    this.isReady = true;
  }
}

@Configuration()
class Clients {
  @Bean({ provides: Client, scope: 'prototype', deps: [value('default'), value('3', Number)] })
  client(url: string, retries = 0) {
    return new Client(url, retries);
  }

  @Bean({ provides: Client, scope: 'prototype', deps: [value('default')] })
  async slow(url: string) {
    return new Client(url);
  }

  @Bean({ provides: Client, deps: [value('shared')] })
  shared(url: string) {
    return new Client(url);
  }

  @Bean({ provides: Array })
  async several() {
    return [this.client('a', 1), this.client('b'), await this.slow('c'), this.shared('d')];
  }
}

test('a prototype is made with the arguments that were passed and its deps for the rest, and a singleton with its deps', async () => {
  const context = await start(Clients);

  expect(context.getBean('several')).toEqual([
    { url: 'a', retries: 1, isReady: true },
    { url: 'b', retries: 3, isReady: true },
    { url: 'c', retries: 0, isReady: true },
    { url: 'shared', retries: 0, isReady: true },
  ]);
  expect(context.getBean('client')).toMatchObject({ url: 'default', retries: 3 });
});
