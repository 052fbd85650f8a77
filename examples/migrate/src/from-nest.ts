import { Async } from '@espalier/async';
import { ApplicationContext, Service } from '@espalier/core';
import { bridgeNest } from '@espalier/core/nest';
import { Controller, Injectable, Module, type OnModuleDestroy, Param, Post } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { setTimeout } from 'node:timers/promises';
import { AdviceConfig, Logged } from './advice.js';

/** A bean. */
@Service()
class Templates {
  welcome(name: string): string {
    return `Welcome, ${name}`;
  }
}

/** A provider of Nest's, like the rest. */
@Injectable()
class Mailer implements OnModuleDestroy {
  constructor(private readonly templates: Templates) {}

  @Async()
  @Logged()
  async send(name: string): Promise<void> {
    await setTimeout(200);
    console.log(`  mailed "${this.templates.welcome(name)}"`);
  }

  onModuleDestroy(): void {
    console.log('  the mailer disconnects');
  }
}

@Controller('users')
class Users {
  constructor(private readonly mailer: Mailer) {}

  @Post(':name')
  join(@Param('name') name: string): string {
    void this.mailer.send(name);
    return `${name} has joined`;
  }
}

@Module({ controllers: [Users], providers: [Mailer] })
class AppModule {}

async function main(): Promise<void> {
  const context = new ApplicationContext({ strict: true }).register(AdviceConfig, Templates);
  const { module, instrument } = await bridgeNest(context, AppModule);
  const app = await NestFactory.create(module, { instrument, return503OnClosing: true, logger: ['error', 'warn'] });
  app.enableShutdownHooks();
  await app.listen(process.env.PORT ?? 3000, '127.0.0.1');
  console.log(`try: curl -X POST ${await app.getUrl()}/users/ann`);
}

void main();
