import { isDeepStrictEqual } from 'node:util';
import { EspalierError } from '../errors.js';
import type { ImportMetadata } from './bean-definition.js';

/** What a class that several others import is told. Options that one of them gives hold, unless another gives different ones. */
export function mergeImports(importers: readonly ImportMetadata[]): ImportMetadata | undefined {
  const [first] = importers;
  if (!first || importers.length === 1) return first;
  return {
    importingClass: first.importingClass,
    findAnnotation(annotation) {
      const found = importers.flatMap((importer) => {
        const options = importer.findAnnotation(annotation);
        return options === undefined ? [] : [{ name: importer.importingClass.name, options }];
      });
      const [chosen = found[0], ...others] = found.filter(({ options }) => !isEmpty(options));
      const rival = others.find(({ options }) => !isDeepStrictEqual(options, chosen!.options));
      if (!rival) return chosen?.options;
      const message = `@${annotation.name} has different options on ${chosen!.name} and on ${rival.name}. Give them once.`;
      throw new EspalierError('INVALID_ANNOTATION', message);
    },
  };
}

function isEmpty(options: unknown): boolean {
  return typeof options === 'object' && options !== null && Object.keys(options).length === 0;
}
