import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { scenarios } from './scenarios/index.mjs';
import { median } from './support/timing.mjs';

const file = (name) => join(import.meta.dirname, name);
const CHARTED = ['everything', 'singletons', 'tree', 'advice1', 'advice3', 'pool'];

export const format = (value) => Number(value.toPrecision(3)).toLocaleString('en-US');

/** The median of each library, lowest first. */
export function figuresOf(samples) {
  return Object.entries(samples)
    .map(([library, runs]) => [library, median(runs)])
    .sort(([, a], [, b]) => a - b);
}

/** A shared machine changes its speed from second to second, so each run is compared with the peer's of its round. */
function ratioOf(samples, library, peer) {
  return median(samples[library].map((sample, round) => sample / samples[peer][round]));
}

function comparison(samples, ours, peer) {
  return `${ours === 'Espalier' ? '' : `${ours}: `}${ratioOf(samples, ours, peer).toFixed(2)} × ${peer}`;
}

/** For the console. A scenario's `floor` is the row that has only the mechanisms which Espalier's guarantees rest on. */
export function verdictsOf({ targets, floor }, samples) {
  return targets.map(([ours, limit, peer]) => {
    const notes = [`at most ${limit}`];
    if (ratioOf(samples, ours, peer) > limit) notes.push('MISSED');
    if (samples[floor]) notes.push(`floor ${ratioOf(samples, floor, peer).toFixed(2)}`);
    return `${comparison(samples, ours, peer)} (${notes.join(', ')})`;
  });
}

/** Merges new results into the stored ones, and rewrites the table and the chart from them. */
export async function publish(fresh) {
  const stored = existsSync(file('results.json')) ? JSON.parse(readFileSync(file('results.json'), 'utf8')) : {};
  const results = { ...stored, ...fresh };
  const page = readFileSync(file('../docs/reference/performance.md'), 'utf8');
  const prettier = await import('prettier');
  const updated = page.replace(
    /(<!-- results -->)[^]*(<!-- \/results -->)/,
    (_, start, end) => `${start}\n\n${table(results)}\n\n${end}`,
  );
  writeFileSync(
    file('results.json'),
    await prettier.format(JSON.stringify(results), { parser: 'json', printWidth: 120 }),
  );
  writeFileSync(file('../docs/reference/performance.md'), await prettier.format(updated, { parser: 'markdown' }));
  writeFileSync(file('../docs/reference/performance.svg'), chart(results));
}

function table(results) {
  const rows = Object.entries(scenarios).flatMap(([name, scenario]) => {
    if (!results[name]) return [];
    const figures = figuresOf(results[name]).map(
      ([library, value]) => `${library.startsWith('Espalier') ? `**${library}**` : library} ${format(value)}`,
    );
    const ratios = scenario.targets.map(([ours, , peer]) => comparison(results[name], ours, peer));
    const runs = Object.values(results[name])[0].length;
    return `| ${scenario.title} (${scenario.unit}) | ${figures.join('; ')} | ${ratios.join('; ')} | ${runs} |`;
  });
  const machine = `Node ${process.versions.node} on ${process.platform}, with ${availableParallelism()} cores of ${cpus()[0].model}.`;
  return [machine, '', '| Scenario | Cost, lowest first | Ratio | Runs |', '| --- | --- | --- | --- |', ...rows].join(
    '\n',
  );
}

function chart(results) {
  const parts = [];
  let y = 0;
  for (const name of CHARTED.filter((each) => results[each])) {
    // AspectJS is so far off that the other bars would vanish beside it.
    const bars = figuresOf(results[name]).filter(([library]) => library !== 'AspectJS');
    const { title, unit } = scenarios[name];
    parts.push(`<text x="10" y="${(y += 32)}" font-weight="bold">${title.replaceAll('`', '')}</text>`);
    for (const [library, value] of bars) {
      const width = Math.max(1, Math.round((value / bars.at(-1)[1]) * 420));
      const fill = library.startsWith('Espalier') ? '#2e7d32' : '#9e9e9e';
      parts.push(
        `<text x="200" y="${(y += 18)}" text-anchor="end">${library}</text>`,
        `<rect x="208" y="${y - 11}" width="${width}" height="13" fill="${fill}"/>`,
        `<text x="${214 + width}" y="${y}">${format(value)} ${unit}</text>`,
      );
    }
  }
  const frame = `<svg xmlns="http://www.w3.org/2000/svg" width="720" height="${y + 16}" font-family="sans-serif" font-size="13">`;
  return [frame, '<rect width="100%" height="100%" fill="white"/>', ...parts, '</svg>', ''].join('\n');
}
