import { posix } from 'node:path';
import { text } from 'node:stream/consumers';
import { readMember } from '../dist/formats/tar/member.js';
import { indexTar, resolveIn } from '../dist/formats/tar/tar-index.js';
import type { Provides } from '../dist/load/catalogue/provides.js';
import { runPlan } from '../dist/run/build.js';
import { narrowPlan, planProject } from '../dist/plan/plan.js';
import type { Project } from '../dist/load/project/project.js';
import { withBuildContext } from '../dist/run/build-context.js';
import { byCodeUnit } from '../dist/base/system/digest.js';

/** A folder with more headers than this is named as a whole, and a program with more names is listed under one. */
const many = 12;

const sorted = (names: string[]): string[] => [...new Set(names)].sort(byCodeUnit);

function briefly(headers: string[]): string[] {
  const folderOf = (header: string): string => /^[^/]*\//.exec(header)?.[0] ?? header;
  const folders = headers.map(folderOf);
  const isFull = (folder: string): boolean => folders.filter((each) => each === folder).length > many;
  return sorted(headers.map((header) => (isFull(folderOf(header)) ? folderOf(header) : header)));
}

/** What a stage's result has for other builds. */
export async function providedBy(archive: string, prefix: string): Promise<Provides> {
  const index = await indexTar(archive);
  const paths = [...index].flatMap(([path, { type }]) => (type === 'directory' ? [] : [path]));
  const named = (pattern: RegExp): string[] => paths.flatMap((path) => pattern.exec(path)?.[1] ?? []);
  const roots = [`${prefix}/include/`];
  for (const path of paths.filter((each) => each.endsWith('.pc') && index.get(each)?.type === 'file')) {
    const flags = (await text(readMember(archive, path, 'of the package'))).matchAll(/-I\$\{includedir\}\/([\w.+-]+)/g);
    roots.push(...[...flags].map(([, folder]) => `${prefix}/include/${folder}/`));
  }
  const headers = roots.flatMap((root) =>
    paths.flatMap((path) => (path.startsWith(root) ? [path.slice(root.length)] : [])),
  );
  const programs = paths.filter((path) => ['', prefix].includes(path.replace(/\/s?bin\/[^/]+$/, '')));
  const files = programs.map((path) => resolveIn(index, path));
  const distinct = programs.filter(
    (path, at) => path === files[at] || files.filter((each) => each === files[at]).length <= many,
  );
  return {
    headers: briefly(headers),
    'pkg-config': sorted(named(/\/pkgconfig\/([^/]+)\.pc$/)),
    libraries: sorted(named(/\/lib\/lib([^/]+)\.(?:so|a)$/)),
    programs: sorted(distinct.map((path) => posix.basename(path))),
  };
}

/** Builds a package of a project, and says what it installs. */
export function installedBy(project: Project, name: string): Promise<Provides> {
  return withBuildContext(project, {}, async (context) => {
    const results = await runPlan(narrowPlan(planProject(project), [name]), context);
    return providedBy(await results.file(name), project.packages.get(name)?.prefix ?? '');
  });
}
