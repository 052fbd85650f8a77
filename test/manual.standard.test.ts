import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const root = join(__dirname, '..');
const read = (file: string) => readFileSync(join(root, file), 'utf8');
const filesIn = (folder: string, recursive: boolean) =>
  readdirSync(join(root, folder), { recursive, encoding: 'utf8' }).map((file) => join(folder, file));

test('the manual lists exactly the codes of the errors and warnings that the packages have', () => {
  const sources = filesIn('packages', false).flatMap((name) =>
    filesIn(`${name}/src`, true).filter((file) => file.endsWith('.ts')),
  );
  const raised = sources.flatMap(
    (file) => read(file).match(/(?<=(?:EspalierError|super|startFailure)\(\s*')[A-Z_]{4,}(?=')/g) ?? [],
  );

  const warned = sources.flatMap((file) => read(file).match(/(?<=(?:warn|Warning)\([^'`]*')[A-Z_]{4,}(?=')/g) ?? []);
  const [errors, warnings] = read('docs/reference/errors.md')
    .split('## Warnings')
    .map((text) => new Set(text.match(/(?<=^\| `)[A-Z_]+/gm)));

  expect(errors).toEqual(new Set(raised));
  expect(warnings).toEqual(new Set(warned));
});

test('the links of the manual lead to files and headings, and the README leads to every page', () => {
  const pages = filesIn('docs', true).filter((file) => file.endsWith('.md') && !file.startsWith('docs/api'));
  const linksOf = (page: string) =>
    (read(page).match(/(?<=\]\()(?!https?:)[^)]+/g) ?? []).map((link) => {
      const [path, anchor] = link.split('#');
      return { page, file: path ? join(dirname(page), path) : page, anchor };
    });
  const anchorsOf = (file: string) =>
    read(file)
      .match(/(?<=^#+ ).*/gm)!
      .map((heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
  const links = [...pages, 'README.md', 'CONTRIBUTING.md', 'examples/orders/README.md'].flatMap(linksOf);

  expect(
    links.filter(({ file, anchor }) => !existsSync(join(root, file)) || (anchor && !anchorsOf(file).includes(anchor))),
  ).toEqual([]);
  expect(linksOf('README.md').map(({ file }) => file)).toEqual(expect.arrayContaining(pages));
});
