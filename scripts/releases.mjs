import { execFileSync } from 'node:child_process';

/** The commits that were released. What worked with any of them must keep working. */
// prettier-ignore
export const RELEASES = [
  'afab188',
  '6e748a5',
];

/** The tests of a release that expect a wrong result, which has since been corrected. */
export const CORRECTIONS = [
  { releases: RELEASES, test: /code generation is forbidden, in weave mode/, reason: 'A woven method works detached' },
  { releases: ['afab188'], test: /^a\.yaml with "a: 1\\n---/, reason: 'A YAML file may have several documents' },
  {
    releases: ['afab188'],
    test: /a job that BullMQ gives up, and that nobody awaits/,
    reason: 'It goes to the handler',
  },
  {
    releases: ['6e748a5'],
    test: /^a part that is down, fails/,
    reason: 'It compares the whole health, which has isReady',
  },
  {
    releases: ['6e748a5'],
    test: /is in one trace with the HTTP request/,
    reason: "It compares all attributes, which have the job's id",
  },
  { releases: ['6e748a5'], test: /a proxy that would be skipped fails/, reason: 'It is no longer skipped' },
  { releases: ['6e748a5'], test: /asked once for a class/, reason: 'The answer may differ between instances' },
  { releases: ['6e748a5'], test: /readOnly is refused on a database other/, reason: 'It is honoured there' },
  {
    releases: ['6e748a5'],
    test: /a read-only transaction cannot store/,
    reason: "The database's error is not wrapped",
  },
  {
    releases: ['6e748a5'],
    test: /the nearest known option|inherited mistake is told once|built-in annotations are checked/,
    reason: 'A warning ends with its code',
  },
];

const git = (...args) => execFileSync('git', args, { encoding: 'utf8', stdio: 'pipe' });

/** The files of a commit: their paths, and a way to read one. */
export function filesOf(commit) {
  try {
    git('cat-file', '-e', `${commit}^{commit}`);
  } catch (cause) {
    const isShallow = git('rev-parse', '--is-shallow-repository').trim() === 'true';
    const fix = isShallow ? 'this clone is shallow, so run git fetch --unshallow' : 'fetch it, or correct RELEASES';
    throw new Error(`Release ${commit} is not in the git history.\n   fix: ${fix}`, { cause });
  }
  return {
    paths: git('ls-tree', '-r', '-z', '--name-only', commit).split('\0').filter(Boolean),
    read: (path) => git('show', `${commit}:${path}`),
  };
}
