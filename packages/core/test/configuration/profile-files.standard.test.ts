import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ApplicationContext, type ApplicationContextOptions } from '@espalier/core';
import { loadApplicationProperties, loadProperties } from '@espalier/core/node';
import { failureOf, recordingLogger } from '../../../../test/support/index.js';

const root = mkdtempSync(join(tmpdir(), 'profile-files-'));
afterAll(() => rmSync(root, { recursive: true }));

function folderWith(files: Record<string, string>): string {
  const folder = mkdtempSync(join(root, 'app-'));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

const load = (name: string, text: string) => loadProperties(join(folderWith({ [name]: text }), name));
const environmentOf = (properties: ApplicationContextOptions['properties'], options?: ApplicationContextOptions) =>
  new ApplicationContext({ properties, env: {}, ...options }).environment;

describe('a file of several documents', () => {
  describe.each(['espalier', 'spring'])('with the prefix %s', (prefix) => {
    const on = `${prefix}.config.activate.on-profile`;
    test.each([
      ['a.yaml', `a: 1\nb: 1\n---\n${on}: prod & !eu\na: 2\nb: 2\n---\nb: 3\n---\n${on}: [qa, eu]\na: 4`],
      ['a.properties', `a=1\nb=1\n#---\n${on}=prod & !eu\na=2\nb=2\n!--- \nb=3\n#---\n${on}=qa, eu\na=4`],
    ])('%s applies those of the active profiles, in order', async (name, text) => {
      const properties = await load(name, text);
      const under = (profiles: string) => environmentOf(properties, { profiles }).resolve('${a}${b}');
      expect(['dev', 'prod', 'prod,eu', 'qa'].map(under)).toEqual(['13', '23', '43', '43']);
      expect(Object.entries(properties).join(' ')).toBe('a,1 b,3');
    });

    test('may choose its own profile', async () => {
      const properties = await load('a.yml', `${prefix}.profiles.active: \${STAGE:dev}\na: 1\n---\n${on}: dev\na: 2`);
      expect(environmentOf(properties).get('a')).toBe('2');
      expect(environmentOf(properties, { env: { STAGE: 'prod' } }).get('a')).toBe('1');
    });
  });

  test('replaces a list whole, and keeps types and lines', async () => {
    const properties = await load('a.yml', 'hosts: [a, b]\n---\nspring.profiles: prod\nhosts: [c]\nport: x');
    const environment = environmentOf(properties, { profiles: 'prod' });
    expect(environment.get('hosts', Array)).toEqual(['c']);
    expect(() => environment.get('port', Number)).toThrow('a.yml:5');
    expect(environmentOf(properties).get('port')).toBeUndefined();
  });

  test("follows the profiles of a context's parent", async () => {
    const properties = await load('a.yml', 'a: 1\n---\nspring.config.activate.on-profile: prod\na: 2');
    await using parent = await ApplicationContext.start([], { profiles: 'prod', env: {} });
    expect(new ApplicationContext({ parent, properties }).environment.get('a')).toBe('2');
  });

  test('is not split at a #--- that is decoration', async () => {
    expect(await load('a.properties', 'a[0]=1\n#---\na[1]=2')).toEqual({ 'a[0]': '1', 'a[1]': '2' });
    const text = 'a=1\n#---\n# prod\nspring.config.activate.on-profile=prod\n#---\n# Mail\n#---\nb=2\n #---\nc=3';
    const properties = await load('a.properties', text);
    expect(Object.keys(properties)).toEqual(['a']);
    expect(environmentOf(properties, { profiles: 'prod' }).resolve('${a}${b}${c}')).toBe('123');
  });

  test('warns when a copy has lost its documents', async () => {
    const logger = recordingLogger();
    const properties = await load('a.yml', 'a: 1\n---\nspring.config.activate.on-profile: prod\na: 2');
    environmentOf(properties, { logger });
    expect(logger.warnings).toEqual([]);
    expect(environmentOf({ ...properties, a: 3 }, { logger, profiles: 'prod' }).get('a')).toBe('3');
    expect(logger.warnings).toEqual([expect.stringContaining('properties: [loaded, { … }]')]);
  });

  test.each([
    ['on-profile: prod &', 'on-profile needs a profile'],
    [`on-profile: '"prod"'`, 'quotes would be part'],
    ['on-profile:', 'on-profile needs a profile'],
    ['on-profile: ${STAGE}', 'on-profile takes no placeholders'],
    ['on-cloud-platform: kubernetes', 'this condition is unknown'],
  ])('is refused for %s', async (condition, cause) => {
    await expect(load('a.yml', `a: 1\n---\nspring.config.activate.${condition}`)).rejects.toThrow(`a.yml:3: ${cause}`);
  });
});

describe('a .env file', () => {
  test.each([
    ['A=${B:-4}', {}, '4'],
    ['A=${B:-4}', { B: '' }, '4'],
    ['A=${B:-4}', { B: '5' }, '5'],
    ['A=${A:-4}', {}, '4'],
    ['A="${B:-${C:--1}}/${D:${E:-x}}"', {}, '-1/x'],
    ['A=${B:4}${C:-5}', { B: '' }, '5'],
    ['A=${retry.limit:-1}', {}, '-1'],
    ['A=\\${B:-4}', {}, '${B:-4}'],
  ])('reads %s under %j as %s', async (text, env, expected) => {
    expect(environmentOf(await load('.env', text), { env }).get('a')).toBe(expected);
  });

  test('keeps its defaults in a copy, while other formats keep their minus', async () => {
    expect(environmentOf({ ...(await load('.env', 'A=${B:-4}')) }).get('a')).toBe('4');
    expect(environmentOf(await load('a.yml', 'a: ${B:-4}')).get('a')).toBe('-4');
  });

  test.each([
    ['A="C:\\new\\"\nB="x"', { A: 'C:\\new\\', B: 'x' }],
    ["A='C:\\a\\' # it's a folder\nB='D:\\'", { A: 'C:\\a\\', B: 'D:\\' }],
    ['A="C:\\a\\"\nB=""', { A: 'C:\\a\\', B: '' }],
    ['A="say \\"hi\\"\nagain"', { A: 'say \\"hi\\"\nagain' }],
  ])('may end a quoted value in a backslash: %j', async (text, expected) => {
    expect(await load('.env', text)).toEqual(expected);
  });
});

describe('loadApplicationProperties', () => {
  const loadAll = (files: Record<string, string>) => loadApplicationProperties(folderWith(files));

  test("reads the files in Spring Boot's order", async () => {
    const weakestFirst = [
      'application.yaml',
      'application.yml',
      'application.properties',
      'config/application.yml',
      'config/db/application.yml',
      'application-prod.yml',
      'config/application-prod.yml',
      'application-eu.yml',
      '.env',
    ];
    // Each file sets its own key, and those of all that are stronger.
    const textOf = (rank: number) =>
      weakestFirst.flatMap((_, key) => (key < rank ? [] : `k${key}: ${rank}`)).join('\n');
    const properties = await loadAll(Object.fromEntries(weakestFirst.map((name, rank) => [name, textOf(rank)])));
    const environment = environmentOf(properties, { profiles: 'prod,eu' });
    expect(weakestFirst.map((_, key) => environment.get(`k${key}`)).join('')).toBe('012345678');
  });

  const stages = { 'application-dev.yml': 'a: dev', 'application-prod.json': '{"a": "prod"}' };
  const dev = { 'application.yml': 'espalier.profiles.active: dev' };
  test.each<[string, Record<string, string>, ApplicationContextOptions, string[]]>([
    ['application.yml', { 'application.yml': 'spring.profiles.active: [prod]' }, {}, ['prod']],
    ['.env', { ...dev, '.env': 'SPRING_PROFILES_ACTIVE=prod' }, {}, ['prod']],
    ['a placeholder', { 'application.yml': 'spring.profiles.active: ${S}', '.env': 'S=prod' }, {}, ['prod']],
    ['a late placeholder', { 'application.yml': 'spring.profiles.active: ${S}' }, { env: { S: 'prod' } }, ['prod']],
    ['a variable', dev, { env: { SPRING_PROFILES_ACTIVE: 'prod' } }, ['prod']],
    ['the context', { ...dev, 'application-prod.yml': 'espalier.profiles.active: x' }, { profiles: 'prod' }, ['prod']],
    ["the default's file", { 'application-default.yml': 'espalier.profiles.active: prod' }, {}, ['prod']],
    ["a profile's file", { ...dev, 'application-dev.env': 'ESPALIER_PROFILES_ACTIVE=prod' }, {}, ['dev', 'prod']],
  ])('lets %s choose the profile', async (_, files, options, active) => {
    const environment = environmentOf(await loadAll({ ...stages, ...files }), options);
    expect([environment.activeProfiles, environment.get('a')]).toEqual([active, 'prod']);
  });

  test('shows the values of the profile that the files choose', async () => {
    const properties = await loadApplicationProperties(pathToFileURL(folderWith({ ...stages, ...dev })));
    expect(properties).toEqual({ 'espalier.profiles.active': 'dev', a: 'dev' });
  });

  test('refuses a damaged file only under its profile', async () => {
    const properties = await loadAll({ 'application-prod.yml': 'a: 1\na: 2' });
    expect(environmentOf(properties).activeProfiles).toEqual(['default']);
    expect(() => environmentOf(properties, { profiles: 'prod' })).toThrow('application-prod.yml:2');
    await expect(loadAll({ 'application.yml': 'a: 1\na: 2' })).rejects.toThrow('application.yml:2');
  });

  test.each([
    ['application-Prod.yml', 'a: 1'],
    ['application.yml', 'spring.config.activate.on-profile: prod.\na: 1'],
    ['application.properties', 'spring.config.activate.on-profile=eu | ｐｒｏｄ\na=1'],
  ])('warns that %s misspells the active profile', async (name, text) => {
    const logger = recordingLogger();
    const properties = await loadAll({ ...stages, [name]: text });
    expect(environmentOf(properties, { logger, profiles: 'prod' }).get('a')).toBe('prod');
    expect(logger.warnings).toEqual([expect.stringContaining(`${name} names the profile`)]);
  });

  test('needs a folder, but no file in it', async () => {
    expect(await loadAll({ '.env/pyvenv.cfg': '', config: '', 'application.yml.bak': 'a: 1' })).toEqual({});
    const file = join(folderWith(dev), 'application.yml');
    await expect(loadApplicationProperties(file)).rejects.toThrow('Use loadProperties() for a file');
    await expect(loadApplicationProperties(join(root, 'none'))).rejects.toThrow('there is no such folder');
    expect((await failureOf(loadApplicationProperties({} as never))).message).toContain('profiles to the context');
  });
});
