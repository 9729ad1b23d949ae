// Runs the scripts of the bootloaders' recipes on this machine, on what the planner gives their stages.
import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { planProject } from '../../src/plan/plan.js';
import { userPaths } from '../../src/run/stages/user-paths.js';
import { folderWith } from './folders.js';
import { projectOf } from './projects.js';

type Files = Record<string, string | Buffer>;

/** A device tree or an overlay, as dtc compiles it. */
export const compiled = (source: string, ...flags: string[]): Buffer =>
  execFileSync('dtc', ['-q', '-I', 'dts', '-O', 'dtb', ...flags], { input: `/dts-v1/;\n${source}` });

interface Trial {
  manifest: string;
  /** Beside the manifest. */
  files?: Files;
  /** What the stages before it have put in /boot. */
  boot?: Files;
  source?: Files;
}

/** Runs shell in the place of a stage. Gives its errors with the user's paths, its warnings and its boot files. */
export function tryStage(name: string, shell: string, { manifest, files, boot = {}, source }: Trial) {
  const project = projectOf(manifest, files);
  const item = project.packages.get(name)!;
  const { inputs } = planProject(project).stages.find((stage) => stage.name === name)!;
  const top = folderWith(Object.fromEntries(Object.entries(boot).map(([file, bytes]) => [`boot/${file}`, bytes])));
  for (const [path, input] of Object.entries(inputs).filter(([each]) => /^(disk\/|fragments\/|env\.sh)/.test(each))) {
    const file = join(top, 'stage', path);
    mkdirSync(dirname(file), { recursive: true });
    if (input.kind === 'text') writeFileSync(file, input.text);
    else if (input.kind === 'folder') execFileSync('tar', ['-cf', file, '-C', input.folder, '.']);
    else if ('file' in input) copyFileSync(input.file, file);
  }
  for (const { value } of item.recipe.files ?? []) cpSync(value, join(top, 'files'), { recursive: true });
  mkdirSync(join(top, 'out'));
  const start = `. "$0/stage/env.sh"; PATH=$1
    export STAGE="$0/stage" PYTHONPATH="$0/stage/disk" SYSROOT="$0" DESTDIR="$0/out" FILES="$0/files"
    export WARNINGS="$0/warnings" TMPDIR="$0"\n`;
  const { status, stderr } = spawnSync('sh', ['-ec', start + shell, top, process.env.PATH!], {
    cwd: folderWith(source),
    encoding: 'utf8',
  });
  const read = (path: string): string => (existsSync(join(top, path)) ? readFileSync(join(top, path), 'utf8') : '');
  const errors = stderr
    .split('\n')
    .filter(Boolean)
    .map(userPaths(item, dirname(project.file)));
  if (errors.length > 0 !== (status !== 0)) throw new Error(`status ${status}, and on standard error: ${stderr}`);
  return { project, errors, warnings: read('warnings'), folder: join(top, 'out/boot') };
}
