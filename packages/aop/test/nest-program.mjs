// Nest is ESM alone, so a test runs this in a process of its own.
import 'reflect-metadata';
import { ProxyFactory } from '@espalier/aop';
import { Module, SetMetadata } from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import { EventEmitter2, EventEmitterModule, OnEvent } from '@nestjs/event-emitter';

const steps = [];

class Orders {
  placed(id) {
    steps.push(`placed ${id}`);
  }
}
const placed = Object.getOwnPropertyDescriptor(Orders.prototype, 'placed');
for (const decorator of [SetMetadata('roles', ['admin']), OnEvent('placed')])
  decorator(Orders.prototype, 'placed', placed);

const useFactory = () =>
  new ProxyFactory(new Orders(), { mode: process.argv[2] })
    .addAdvice({ before: () => steps.push('advice') })
    .getProxy();

// oxlint-disable-next-line typescript/no-extraneous-class
class Shop {}
Module({ imports: [EventEmitterModule.forRoot()], providers: [{ provide: Orders, useFactory }] })(Shop);

const app = await NestFactory.createApplicationContext(Shop, { logger: false });
app.get(EventEmitter2).emit('placed', 7);
console.log(JSON.stringify({ steps, roles: app.get(Reflector).get('roles', app.get(Orders).placed) }));
await app.close();
