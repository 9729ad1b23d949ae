import { readFile } from 'node:fs/promises';
import { posix } from 'node:path';
import { readElf } from '../archives/elf.js';
import { findProgram, type Program, readSymbolsIndex } from '../debug/symbols-index.js';
import { indexTar, resolveIn } from '../archives/tar-index.js';
import type { Engine } from '../engine/engine.js';
import { placeOf } from '../engine/folder-mount.js';
import { fileUpload } from '../engine/uploads.js';
import { planDebugger, type SourcePlace } from '../plan/debug.js';
import { planProject, stagesFor } from '../plan/plan.js';
import { toolchainSetting } from '../plan/recipe-stage.js';
import { planRun } from '../plan/run.js';
import { needsOf } from '../plan/stage.js';
import { symbolsStageName } from '../plan/symbols.js';
import { loadWithGdbserver } from '../project/load.js';
import { roots } from '../project/contents.js';
import type { Project } from '../project/project.js';
import { type Kit, kitOf } from '../runner/stage-runner.js';
import { withWorkshop, type WorkshopOptions } from '../runner/workshop.js';
import { runPlan } from './build.js';

export interface DebugRequest {
  /** As the user typed it. A core file may name it instead. */
  program?: string;
  /** An archive of `build --symbols`, in place of this build's. */
  symbols?: string;
  /** Which containers are needed. */
  gdb: boolean;
  qemu: boolean;
}

export interface DebugKit {
  engine: Engine;
  /** The tar archive of the symbols. */
  symbols: string;
  program?: Program;
  sources: SourcePlace[];
  gdb?: Kit;
  qemu?: Kit;
}

/** Builds the firmware's files and their symbols, and no image. */
export function prepareDebugging(project: Project, request: DebugRequest, options: WorkshopOptions): Promise<DebugKit> {
  const { stage, stages, sources } = planDebugger(
    project,
    request.symbols !== undefined,
    (folder) => placeOf(folder) === folder && !/^\/(symbols|build|out)(\/|$)/.test(folder),
  );
  const run = request.qemu ? planRun(project, []) : undefined;
  const own = planProject(project);
  const plan = { ...own, stages: [...own.stages, ...stages, ...(run?.stages ?? [])] };
  return withWorkshop(project, options, async (workshop) => {
    const needed = stagesFor(plan, [...needsOf(stage), ...(run ? needsOf(run.stage) : [])]);
    const results = await runPlan({ stages: needed }, workshop);
    const symbols = request.symbols ?? (await results.file(symbolsStageName));
    const index = await readSymbolsIndex(symbols);
    const program = request.program === undefined ? undefined : findProgram(index, request.program);
    const gdb = request.gdb ? await kitOf(stage, results, workshop) : undefined;
    if (request.symbols !== undefined) gdb?.files.push(await fileUpload('symbols', symbols));
    const tools = run && (await (await workshop.images()).sharing(run.stage.tools, toolchainSetting(project).tools));
    const qemu = run && tools && (await kitOf({ ...run.stage, tools }, results, workshop));
    return { engine: await workshop.engine(), symbols, program, sources, gdb, qemu };
  });
}

/** For a board that has no gdbserver: the program, and the libraries of the toolchain that it needs, by name. */
export function buildGdbserver({ file }: Project, options: WorkshopOptions): Promise<Map<string, Buffer>> {
  const project = loadWithGdbserver(file);
  return withWorkshop(project, options, async (workshop) => {
    const results = await runPlan({ stages: stagesFor(planProject(project), [roots.gdbserver]) }, workshop);
    const libraries = project.contents.toolchain.filter(({ kind, hasStage }) => kind === 'target' && hasStage);
    const archives = await Promise.all(
      [roots.gdbserver, ...libraries.map(({ name }) => name)].map(async (name) => {
        const archive = await results.file(name);
        return { archive, index: await indexTar(archive) };
      }),
    );
    const files = new Map<string, Buffer>();
    const add = async (paths: string[]): Promise<void> => {
      for (const { archive, index } of archives) {
        const entry = paths
          .map((path) => index.get(resolveIn(index, path) ?? ''))
          .find((each) => each?.type === 'file');
        if (!entry) continue;
        const bytes = (await readFile(archive)).subarray(entry.offset, entry.offset + entry.size);
        files.set(posix.basename(paths[0] ?? ''), bytes);
        const { needed = [] } = readElf((at, length) => bytes.subarray(at, at + length)) ?? {};
        // Every firmware has the C library, and its loader would not work with another copy.
        for (const name of needed.filter((each) => !files.has(each) && !/^(libc\.|libm\.|ld)/.test(each))) {
          await add([`/usr/lib/${name}`, `/lib/${name}`]);
        }
        return;
      }
    };
    await add(['/usr/bin/gdbserver']);
    return files;
  });
}
