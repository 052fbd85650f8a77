import { Async } from '@espalier/async';
import { ApplicationContext, Service } from '@espalier/core';
// package.json points this name at @espalier/tsyringe, so the imports of the old code stay as they are.
import { attach, container, inject, singleton } from 'tsyringe';
import { AdviceConfig, Logged } from './advice.js';

/** Already moved. */
@Service()
class Templates {
  welcome(name: string): string {
    return `Welcome, ${name}`;
  }
}

/** Not moved yet. */
@singleton()
class Mailer {
  constructor(
    private readonly templates: Templates,
    @inject('sender') private readonly sender: string,
  ) {}

  @Async()
  @Logged()
  send(name: string): void {
    console.log(`  ${this.sender} mails "${this.templates.welcome(name)}"`);
  }
}

export async function fromTsyringe(): Promise<void> {
  container.registerInstance('sender', 'shop@example.com');
  await using context = new ApplicationContext({ strict: true }).register(AdviceConfig, Templates);
  attach(container, context);
  await context.refresh();

  container.resolve(Mailer).send('customer');
  console.log('  the caller goes on');
}
