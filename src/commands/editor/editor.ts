import { readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { lstat, rm, symlink } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { commandsOf, type CompileCommand } from './compile-commands.js';
import { unpackAs } from '../../run/outputs/unpack.js';
import { commandsStage, editedPackages } from './stage.js';
import { stagesAmong } from '../../plan/plan.js';
import { machineFlags } from '../../plan/package/scan.js';
import { compileCommandsLink, type Package, type Project } from '../../load/project/project.js';
import { withBuildContext, type ContextOptions } from '../../run/build-context.js';
import { byCodeUnit } from '../../base/system/digest.js';
import { writeWhole } from '../../base/system/whole-file.js';
import { pathBetween } from '../../base/yaml/paths.js';
import { runPlan } from '../../run/build.js';

export interface EditorFiles {
  file: string;
  /** How many source files it has. */
  count: number;
  /** Whether the link beside the manifest leads to it. A file of the user's there stays. */
  isLinked: boolean;
}

function commandsIn(folder: string, project: Project, item: Package): CompileCommand[] {
  const { source } = item.recipe;
  const text = (...path: string[]): string => readFileSync(join(folder, ...path), 'utf8');
  const lines = (name: string): string[] => text(name).split('\n').filter(Boolean);
  const where = {
    source: source?.kind === 'folder' ? source.folder : '',
    files: join(folder, 'files'),
    machine: machineFlags(project, item),
    searched: { c: lines('c'), 'c++': lines('c++') },
  };
  const runs = readdirSync(join(folder, 'commands')).map((name) => text('commands', name));
  return runs.sort(byCodeUnit).flatMap((run) => {
    const [at = '', ...words] = run.split('\0').slice(0, -1);
    return commandsOf({ folder: at, words }, where);
  });
}

/** clangd looks for the file in every folder above a source. */
async function linkBesideManifest(project: Project, file: string): Promise<boolean> {
  const link = compileCommandsLink(project);
  const present = await lstat(link).catch(() => undefined);
  if (present && !(present.isSymbolicLink() && readlinkSync(link).endsWith('editor/compile_commands.json')))
    return false;
  await rm(link, { force: true });
  await symlink(pathBetween(dirname(link), file), link);
  return true;
}

/** Writes compile_commands.json, and the headers that it names, under `editor` in the output folder. */
export function prepareEditor(project: Project, names: string[], options: ContextOptions): Promise<EditorFiles> {
  const wanted = editedPackages(project, names).map((item) => ({ item, stage: commandsStage(project, item) }));
  const added = wanted.map(({ stage }) => stage);
  const stages = stagesAmong(
    project,
    added,
    added.map(({ name }) => name),
  );
  return withBuildContext(project, options, async (context) => {
    const top = join(context.output, 'editor');
    const results = await runPlan({ stages }, context);
    // A file that is compiled twice, as libtool does, needs one entry.
    const byFile = new Map<string, CompileCommand>();
    for (const { item, stage } of wanted) {
      await unpackAs(join(top, item.name), await results.file(stage.name));
      for (const command of commandsIn(join(top, item.name), project, item)) byFile.set(command.file, command);
    }
    const file = join(top, 'compile_commands.json');
    const commands = [...byFile.values()].sort((a, b) => byCodeUnit(a.file, b.file));
    await writeWhole(file, `${JSON.stringify(commands, null, 2)}\n`);
    return { file, count: commands.length, isLinked: await linkBesideManifest(project, file) };
  });
}
