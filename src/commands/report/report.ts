import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { InputFailure } from '../../base/errors.js';
import { runPlan } from '../../run/build.js';
import { checkReplaceable } from '../../run/outputs/users-files.js';
import { readRelease } from '../../run/release/release.js';
import { Results } from '../../run/results.js';
import { type BuildContext, withBuildContext, type ContextOptions } from '../../run/build-context.js';
import type { Project } from '../../load/project/project.js';
import { planProject, stagesFor } from '../../plan/plan.js';
import { treeStageName } from '../../plan/rootfs/tree.js';
import type { Plan } from '../../plan/stage.js';
import { writeWhole } from '../../base/system/whole-file.js';
import { checkClosed, isClosed, reviewClosed } from './closed.js';
import { debianNotices } from './debian/notices.js';
import { isAllDebian } from './debian/packages.js';
import { type Inventory, takeInventory } from './inventory.js';
import { licenceTexts } from './licence-texts.js';
import { type LicenceText, noticeOpening, noticeText } from './notice.js';
import { reportPage } from './page.js';
import { billOfMaterials } from './sbom.js';
import { checkSourceFolder, collectSources } from './source-bundle.js';
import { checkVersions } from './versions.js';
import { fixStatements } from './vex.js';

/** Text that marks each report file as this tool's, so that a user's file of the same name is not overwritten. */
const marks = {
  page: /content="default-src 'none'; style-src 'unsafe-inline'; img-src data:"/,
  sbom: /"name": "embtk-docker"/,
  vex: /"timestamp": "2025-01-01T00:00:00\.000Z"/,
  notice: new RegExp(noticeOpening),
};

/** The packages, the root filesystem, the kernel and the disk. The SDK's archives add only their times, so they count if cached. */
async function reportedPlan(context: BuildContext): Promise<Plan> {
  const { project } = context;
  const whole = planProject(project);
  const outputs = whole.outputs.filter(({ group }) => group !== 'toolchain' && group !== 'scan');
  const survey = new Results(whole, context);
  const cached = await Promise.all(
    whole.stages.map(async ({ name }) => ((await survey.survey(name))?.found ? [name] : [])),
  );
  const names = [
    ...[...project.packages.values()].filter(({ hasStage }) => hasStage).map(({ name }) => name),
    ...(project.rootfs ? [treeStageName] : []),
    ...outputs.flatMap(({ parts }) => parts.map(({ stage }) => stage)),
    ...cached.flat(),
  ];
  return { stages: stagesFor(whole, names), outputs };
}

/** A closed package is named only if it has a licence text, such as that of a library in it. */
async function noticeOf(
  { name, version, components, debian = [] }: Inventory,
  texts: Map<string, LicenceText[]>,
  context: BuildContext,
): Promise<string> {
  const { project, warn } = context;
  const entries = components.flatMap((component) => {
    const own = texts.get(component.name);
    if (!own) return [];
    const item = project.packages.get(component.name)!;
    // A built-in package with no source is this tool's own glue, such as the skeleton.
    if (own.length === 0 && ((item.builtIn && component.ingredients.length === 0) || isClosed(item))) return [];
    if (own.length === 0) warn(`NOTICE has no text for ${component.name}, since its source has no licence file.`);
    return [{ ...component, texts: own }];
  });
  return noticeText([name, version ?? []].flat().join(' '), [...entries, ...(await debianNotices(debian, context))]);
}

/** The folder is archived whole, so its report must be of the images that it holds. */
function checkSameRelease({ project: { version }, output }: BuildContext): void {
  const stored = readRelease(output);
  const built = typeof stored === 'string' ? undefined : stored?.version;
  if (!built || built === version) return;
  throw new InputFailure(
    `${output} holds version ${built}, and this report would be of ${version ?? 'none'}. ` +
      `Add --set version=${built}, build first, or choose another --output.`,
  );
}

interface ReportOptions extends ContextOptions {
  sources?: boolean;
  /** Whether the sources are those of closed packages too. */
  withClosed?: boolean;
  /** `sources` implies it. */
  notice?: boolean;
}

/** Builds what no cache has, and writes the report. Returns the paths that it wrote. */
export function writeReport(project: Project, options: ReportOptions): Promise<string[]> {
  return withBuildContext(project, options, async (context) => {
    checkVersions(project);
    checkSameRelease(context);
    const at = (name: string): string => join(context.output, name);
    const [page, sbom, sources, vex] = [at('report.html'), at('sbom.cdx.json'), at('sources'), at('vex.json')];
    checkReplaceable(page, marks.page);
    checkReplaceable(sbom, marks.sbom);
    checkReplaceable(at('vex.json'), marks.vex);
    const { withClosed = false } = options;
    const notice = options.notice || options.sources ? at('NOTICE') : undefined;
    const isPublished = options.sources && !withClosed;
    if (notice) checkReplaceable(notice, marks.notice);
    if (options.sources) await checkSourceFolder(sources);
    if (isPublished) await checkClosed(context);
    const plan = await reportedPlan(context);
    const results = await runPlan(plan, context);
    const inventory = await takeInventory(plan, results, context);
    if (notice) {
      const shipped = inventory.components.flatMap(
        ({ name, place }) => (place === 'target' && project.packages.get(name)) || [],
      );
      const texts = await licenceTexts(
        shipped.filter((item) => !isAllDebian(project, item)),
        context,
      );
      if (isPublished) await reviewClosed(texts, results, context);
      if (options.sources) await collectSources(sources, context, withClosed, inventory.debian);
      await writeWhole(notice, await noticeOf(inventory, texts, context));
    }
    await writeWhole(page, reportPage(inventory));
    await writeWhole(sbom, billOfMaterials(inventory));
    const statements = fixStatements(inventory);
    // An old VEX file is removed, or it would go on hiding vulnerabilities that are no longer fixed.
    await (statements ? writeWhole(vex, statements) : rm(vex, { force: true }));
    return [
      page,
      sbom,
      ...(options.sources ? [sources] : []),
      ...(notice ? [notice] : []),
      ...(statements ? [vex] : []),
    ];
  });
}
