// Each parser loads on first use. `require` comes first because plain Jest cannot run `import()`, which serves the
// ESM build. The names are literals so that bundlers can follow them.
const canRequire = typeof require === 'function';

export const loadDotenv = async (): Promise<typeof import('dotenv')> =>
  canRequire ? require('dotenv') : import('dotenv');

export const loadDotProperties = async (): Promise<typeof import('dot-properties')> =>
  canRequire ? require('dot-properties') : import('dot-properties');

export const loadJsonc = async (): Promise<typeof import('jsonc-parser')> =>
  canRequire ? require('jsonc-parser') : import('jsonc-parser');

export const loadYaml = async (): Promise<typeof import('yaml')> => (canRequire ? require('yaml') : import('yaml'));
