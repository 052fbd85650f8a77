import type { Shape } from '../shape.js';
import { type ProxyState, STATE, type Stateful } from './state.js';

/** Gives the state of the object that a method was called on, which may be anything. */
type StateReader = (receiver: unknown) => ProxyState | undefined;

const readers = new WeakMap<Shape, StateReader>();
/** Compiling costs far more to begin than to go on with, so copies are made in batches. */
const BATCH = 32;
let spare: StateReader[] = [];
let batches = 0;

const sharedReader: StateReader = (receiver) => (receiver as Partial<Stateful> | undefined)?.[STATE];

/**
 * The reader for the proxies of one class. V8 remembers what objects a piece of source text has met, and gives up
 * beyond four kinds, so a shared reader would be the dearest step of a call. Each class gets a copy of the text.
 */
export function stateReaderOf(shape: Shape): StateReader {
  if (!readers.has(shape)) {
    if (spare.length === 0) spare = newBatch();
    readers.set(shape, spare.pop()!);
  }
  return readers.get(shape)!;
}

function newBatch(): StateReader[] {
  try {
    // The number keeps V8 from taking the batch for one that it has already compiled.
    // oxlint-disable-next-line typescript/no-implied-eval
    const make = new Function('STATE', `return [${'(receiver) => receiver?.[STATE],'.repeat(BATCH)}]; // ${++batches}`);
    return (make as (key: symbol) => StateReader[])(STATE);
  } catch {
    // Code generation is forbidden, as under --disallow-code-generation-from-strings.
    return Array.from({ length: BATCH }, () => sharedReader);
  }
}
