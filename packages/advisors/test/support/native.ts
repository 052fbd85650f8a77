import { runInThisContext } from 'node:vm';

/** Loads a package with Node's own `require`. Jest's cannot load ESM, nor a package that calls `import()`. */
export function loadNatively<Module>(name: string): Module {
  const real = runInThisContext('process') as NodeJS.Process;
  return real.getBuiltinModule('node:module').createRequire(__filename)(name) as Module;
}
