import { execFileSync } from 'node:child_process';

/** The commits that were released. What worked with any of them must keep working. */
// prettier-ignore
export const RELEASES = [
  'afab188',
  '6e748a5',
];

/** The tests of a release that expect a wrong result, which has since been corrected. */
export const CORRECTIONS = [];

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
