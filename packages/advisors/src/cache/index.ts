export {
  Cacheable,
  type CacheableAnnotation,
  type CacheableOptions,
  type CacheDecorator,
  CacheEvict,
  type CacheEvictAnnotation,
  type CacheEvictOptions,
  CachePut,
} from './annotations.js';
export { CacheManager, type CacheManagerOptions, type CacheSettings } from './cache-manager.js';
export { EnableCaching } from './enable-caching.js';
export type { CacheStore } from './stored-entries.js';
