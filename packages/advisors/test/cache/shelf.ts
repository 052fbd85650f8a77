import { Cacheable, CacheEvict, CachePut } from '@espalier/advisors/cache';
import { Service } from '@espalier/core';

type Work = () => unknown;

/** Each call brings its own body, so that a test decides what it gives and when. */
@Service()
export class Shelf {
  @Cacheable('shelf', { key: (id) => id })
  async read(id: string, work: Work): Promise<unknown> {
    return work();
  }

  @CachePut('shelf', { key: (id) => id })
  async put(id: string, work: Work): Promise<unknown> {
    return work();
  }

  @CacheEvict('shelf', { key: (id) => id })
  async evict(id: string, work?: Work): Promise<unknown> {
    return work?.();
  }

  @CacheEvict('shelf', { allEntries: true })
  async clear(work?: Work): Promise<unknown> {
    return work?.();
  }
}
