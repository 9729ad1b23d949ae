import { basename } from 'node:path';
import { quote, quoteAll } from '../formats/shell-words.js';
import type { FirmwareTest } from '../load/manifest/tests.js';
import type { Package, Project } from '../load/project/project.js';
import { recipeStage } from './package/recipe-stage.js';
import { type Input, inputsBeforeInstall, shippedScript, type Stage } from './stage.js';

/** A test's shell. The container of `test` has the probes beside the firmware's files, and not among them. */
export function scriptOf({ name, run, probe }: FirmwareTest): string {
  return probe ? `${quote(`/.embtk/probes/${name}`)}\n${run}` : run;
}

/** The stages that compile the probes of these tests. No output of a build needs them. */
export function probeStages(project: Project, tests: FirmwareTest[]): Stage[] {
  const probed = tests.flatMap(({ name, probe }) => (probe && project.packages.get(name)) || []);
  return probed.map((item) => probeStage(project, item));
}

/** A probe is compiled as a package that depends on the library would be. */
function probeStage(project: Project, item: Package): Stage {
  const { probe, compiler } = item.recipe;
  const words = (list: { value: string }[] = []): string => quoteAll(list.map(({ value }) => value));
  const variables = { PROBE: item.name, MODULES: words(probe?.['pkg-config']), FLAGS: words(probe?.flags) };
  const recipe = {
    compiler: compiler?.value === 'none' ? undefined : compiler,
    env: Object.entries(variables).map(([name, value]) => ({ name, at: item.at, value: { value, at: item.at } })),
    cost: 2,
  };
  const needs = { depends: [item.name], buildDepends: [], hostDepends: [], inToolchain: false };
  const stage = recipeStage(project, { ...item, ...needs, name: `rootfs-probe-${item.name}`, compiled: true, recipe });
  const sources = (probe?.source ?? []).map(({ value: file }): [string, Input] => [
    `probe/${basename(file)}`,
    { kind: 'file', file },
  ]);
  const compile = { 'build/0001-probe.sh': shippedScript('images/scripts/run/probe.sh') };
  // What a package's result is put through has no use here.
  return {
    ...stage,
    inputs: { ...inputsBeforeInstall(stage), ...Object.fromEntries(sources), ...compile },
    checks: [],
  };
}
