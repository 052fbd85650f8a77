import type { Descriptor } from '../metadata/dependencies.js';
import { MAX_REMEMBERED } from '../objects.js';

interface Branch {
  supplier?: () => unknown;
  next?: Map<unknown, Branch>;
}

/** How to get what descriptors have asked for. Each is a new object, so they are known by their parts. */
export class DescriptorLookups {
  #root: Branch = {};
  #count = 0;

  find(descriptor: Descriptor): (() => unknown) | undefined {
    return this.#branchOf(descriptor, false)?.supplier;
  }

  remember(descriptor: Descriptor, supplier: () => unknown): void {
    const branch = this.#count < MAX_REMEMBERED && this.#branchOf(descriptor, true);
    if (!branch) return;
    branch.supplier = supplier;
    this.#count++;
  }

  clear(): void {
    this.#root = {};
  }

  #branchOf(descriptor: unknown, mayGrow: boolean): Branch | undefined {
    if (!isDescriptor(descriptor)) return descriptor ? follow(this.#root, descriptor, mayGrow) : undefined;
    if (descriptor.kind === 'value' || descriptor.kind === 'forward' || 'chained' in descriptor) return undefined;
    const inner = 'of' in descriptor ? this.#branchOf(descriptor.of, mayGrow) : follow(this.#root, undefined, mayGrow);
    const branch = follow(inner, descriptor.kind, mayGrow);
    return descriptor.kind === 'named' ? follow(branch, descriptor.name, mayGrow) : branch;
  }
}

export function isDescriptor(key: unknown): key is Descriptor {
  return typeof key === 'object' && key !== null && 'kind' in key && key.kind !== 'token';
}

function follow(branch: Branch | undefined, part: unknown, mayGrow: boolean): Branch | undefined {
  if (branch && mayGrow && !branch.next?.has(part)) (branch.next ??= new Map()).set(part, {});
  return branch?.next?.get(part);
}
