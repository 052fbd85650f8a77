import { runInThisContext } from 'node:vm';

/** Loads a package with Node's own `require`. Jest's cannot load ESM, nor a package that calls `import()`. */
export function loadNatively<Module>(name: string, from = __filename): Module {
  const real = runInThisContext('process') as NodeJS.Process;
  return real.getBuiltinModule('node:module').createRequire(from)(name) as Module;
}
