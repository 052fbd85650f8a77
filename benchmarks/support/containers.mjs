// For each library: load it, and return a function that declares, registers and starts classes and returns their getter.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** What the compiler would emit for a decorated class. */
const emitTypes = ({ type, deps }) =>
  Reflect.defineMetadata(
    'design:paramtypes',
    deps.map((dep) => dep.type),
    type,
  );

function tsyringeLike(name) {
  require('reflect-metadata');
  const { container: root, injectable, Lifecycle } = require(name);
  return (entries, isTransient) => {
    const container = root.createChildContainer();
    for (const entry of entries) {
      emitTypes(entry);
      injectable()(entry.type);
      container.register(
        entry.type,
        { useClass: entry.type },
        { lifecycle: isTransient ? Lifecycle.Transient : Lifecycle.Singleton },
      );
    }
    return (entry) => container.resolve(entry.type);
  };
}

export const containers = {
  Espalier() {
    const { ApplicationContext, Component } = require('@espalier/core');
    return async (entries, isTransient) => {
      for (const { type, deps } of entries)
        Component({ deps: deps.map((dep) => dep.type), scope: isTransient ? 'prototype' : 'singleton' })(type);
      const context = await ApplicationContext.start(entries.map((entry) => entry.type));
      return (entry) => context.getBean(entry.type);
    };
  },

  async InferDI() {
    const { Container } = await import('@inferdi/inferdi');
    return (entries, isTransient) => {
      const container = new Container({ strict: false });
      for (const { key, type, deps } of entries)
        container.registerClass(
          key,
          type,
          deps.map((dep) => dep.key),
          isTransient ? 'transient' : 'singleton',
        );
      return (entry) => container.get(entry.key);
    };
  },

  Awilix() {
    const { asClass, createContainer, InjectionMode, Lifetime } = require('awilix');
    return (entries, isTransient) => {
      const container = createContainer({ injectionMode: InjectionMode.CLASSIC });
      for (const { key, type } of entries)
        container.register(key, asClass(type, { lifetime: isTransient ? Lifetime.TRANSIENT : Lifetime.SINGLETON }));
      return (entry) => container.resolve(entry.key);
    };
  },

  async inversify() {
    const { Container, inject, injectable } = await import('inversify');
    return (entries, isTransient) => {
      // Its compiler pays off for transients, and only slows the start of singletons.
      const container = new Container({ jitless: !isTransient, defaultScope: isTransient ? 'Transient' : 'Singleton' });
      for (const { type, deps } of entries) {
        deps.forEach((dep, index) => inject(dep.type)(type, undefined, index));
        injectable()(type);
        container.bind(type).toSelf();
      }
      return (entry) => container.get(entry.type);
    };
  },

  tsyringe: () => tsyringeLike('tsyringe'),
  'Espalier drop-in': () => tsyringeLike('@espalier/tsyringe'),

  Nest() {
    const { Injectable, Module } = require('@nestjs/common');
    const { NestFactory } = require('@nestjs/core');
    return async (entries, _, { imports = [], providers = [] } = {}) => {
      class AppModule {}
      for (const entry of entries) {
        emitTypes(entry);
        Injectable()(entry.type);
      }
      Module({ imports, providers: [...providers, ...entries.map((entry) => entry.type)] })(AppModule);
      const context = await NestFactory.createApplicationContext(AppModule, { logger: false });
      return (entry) => context.get(entry.type);
    };
  },
};
