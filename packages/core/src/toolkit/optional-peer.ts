import { EspalierError } from '../errors.js';

/** Loads a library that users install themselves. `load` is a literal `require`, which bundlers can follow. */
export function optionalPeer<Module>(name: string, load: () => unknown): Module {
  try {
    return load() as Module;
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    if (code !== 'MODULE_NOT_FOUND' || !message.includes(`'${name}'`)) throw cause;
    throw new EspalierError('MISSING_PEER', `This needs the package ${name}. Install it with: npm install ${name}`, {
      cause,
    });
  }
}
