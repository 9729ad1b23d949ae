import { createReadStream, createWriteStream, existsSync } from 'node:fs';
import { link, mkdir, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { runPlan } from '../../run/build.js';
import type { OwnInput } from '../../run/inputs/inputs.js';
import { indexTar } from '../../formats/tar/tar-index.js';
import type { BuildContext } from '../../run/build-context.js';
import { byCodeUnit, digestOfFile } from '../../base/system/digest.js';
import { InputFailure } from '../../base/errors.js';
import { sourcesMarker } from '../../fetch/local/local-tree.js';
import type { Package } from '../../load/project/project.js';
import { isClosed } from './closed.js';
import { type DebianComponent, isAllDebian } from './debian/packages.js';
import { fetchSources } from './debian/sources.js';
import { hasSources, licenceStage } from './licence-stage.js';
import { recipeStage } from '../../plan/package/recipe-stage.js';
import { partialName } from '../../base/system/whole-file.js';
import { sourceHolders } from './ingredients.js';
import { reviewPublished } from '../../run/checks/published-secrets.js';

const safeName = (text: string): string => text.replace(/[^\w.+~-]+/g, '_').slice(0, 200);
const folderOf = ({ name, release }: Package): string => safeName(release ? `${name}-${release}` : name);

/** Where one input of a stage goes in its package's folder. All that is no source or patch is how it was built. */
function placeOf(path: string, input: OwnInput): string {
  const [, part = '', rest = ''] = /^(source$|sources\/|patches\/)?(.*)$/s.exec(path) ?? [];
  if (input.kind === 'dependencies') return path;
  if (!part) return `build/${path}`;
  if (input.kind !== 'download' && part === 'patches/') return path;
  if (input.kind !== 'download' && input.kind !== 'file') return `${path}.tar`;
  const file = safeName(input.kind === 'file' ? basename(input.file) : input.pin.file);
  return part === 'source' ? file : `${part}${rest}-${file}`;
}

/** A folder that is being filled, with the hash of each file. */
class Bundle {
  private readonly sums = new Map<string, string>();

  constructor(private readonly folder: string) {}

  /** With its `sha256` known, a file that several packages share is stored once, where the disk has hard links. */
  async add(path: string, open: () => Promise<Readable> | Readable, sha256?: string): Promise<void> {
    const file = join(this.folder, path);
    await mkdir(dirname(file), { recursive: true });
    const [twin] = [...this.sums].find(([, sum]) => sum === sha256) ?? [];
    const linked =
      twin &&
      (await link(join(this.folder, twin), file).then(
        () => true,
        () => false,
      ));
    if (!linked) await pipeline(await open(), createWriteStream(file));
    this.sums.set(path, sha256 ?? (await digestOfFile(file)));
  }

  async finish(): Promise<void> {
    const lines = [...this.sums].sort(([a], [b]) => byCodeUnit(a, b)).map(([path, sum]) => `${sum}  ${path}\n`);
    await writeFile(join(this.folder, 'SHA256SUMS'), lines.join(''));
    await writeFile(join(this.folder, sourcesMarker), '1\n');
  }
}

async function addLicences(bundle: Bundle, folder: string, archive: string): Promise<number> {
  const texts = [...(await indexTar(archive))].filter(([, { type, size }]) => type === 'file' && size > 0);
  for (const [path, { offset, size }] of texts) {
    const open = (): Readable => createReadStream(archive, { start: offset, end: offset + size - 1 });
    await bundle.add(`${folder}/licences${path.split('/').map(safeName).join('/')}`, open);
  }
  return texts.length;
}

/** Each folder is as `dpkg-source -x` takes it. */
async function addDebianSources(bundle: Bundle, components: DebianComponent[], context: BuildContext): Promise<void> {
  if (components.length === 0) return;
  const { settings, offline, signal, warn } = context;
  const downloads = await context.downloads();
  for (const { name, version, users, pins } of await fetchSources(
    components,
    { downloads, settings, offline, signal },
    warn,
  )) {
    const folder = `debian/${safeName(`${name}-${version.replace(/^\d+:/, '')}`)}`;
    for (const pin of pins) {
      await bundle.add(`${folder}/${safeName(pin.file)}`, () => createReadStream(downloads.pathOf(pin)), pin.sha256);
    }
    await bundle.add(`${folder}/BINARIES`, () => Readable.from(users.map((user) => `${user.name} ${user.version}\n`)));
  }
}

/** Refuses a folder of the user's, before anything is built. */
export async function checkSourceFolder(folder: string): Promise<void> {
  if (!existsSync(folder) || existsSync(join(folder, sourcesMarker)) || (await readdir(folder)).length === 0) return;
  throw new InputFailure(`${folder} holds files that this tool did not write. Move it, or choose another --output.`);
}

/** Writes a folder for each package: its sources, patches, licence texts, and the scripts and settings of its stage. */
export async function collectSources(
  folder: string,
  context: BuildContext,
  withClosed: boolean,
  debian: DebianComponent[] = [],
): Promise<void> {
  const { project, report, signal } = context;
  const packages = [...project.packages.values()].filter((item) => item.hasStage && (withClosed || !isClosed(item)));
  await reviewPublished(
    packages.map((item) => recipeStage(project, item)),
    'the source bundle',
    context,
    { isPublic: !withClosed },
  );
  const withSource = packages.filter((item) => hasSources(item) && !isAllDebian(project, item));
  const stages = new Map(withSource.map((item) => [item, licenceStage(project, item)]));
  const licences = await runPlan({ stages: [...stages.values()] }, context);

  const partial = partialName(folder);
  const bundle = new Bundle(partial);
  try {
    for (const item of packages) {
      for (const [path, input] of Object.entries(recipeStage(project, item).inputs)) {
        signal.throwIfAborted();
        if (input.kind === 'result' || input.kind === 'secret') continue;
        const open = async (): Promise<Readable> =>
          (await (await context.inputs.read(input)).upload(basename(path))).open();
        await bundle.add(
          `${folderOf(item)}/${placeOf(path, input)}`,
          open,
          input.kind === 'download' ? input.pin.sha256 : undefined,
        );
      }
      const lenders = sourceHolders(project, item)
        .slice(1)
        .filter((holder) => packages.includes(holder))
        .map((holder) => `Its source is in ../${folderOf(holder)}\n`);
      if (lenders.length > 0) await bundle.add(`${folderOf(item)}/SOURCE`, () => Readable.from(lenders));
      const stage = stages.get(item);
      if (stage && (await addLicences(bundle, folderOf(item), await licences.file(stage.name))) === 0) {
        report({ kind: 'warning', message: `the source of ${item.name} has no licence file.` });
      }
    }
    await addDebianSources(bundle, debian, context);
    const closed = packages.filter(isClosed).map((item) => `${folderOf(item)}/ is closed.\n`);
    if (closed.length > 0) await bundle.add('DO-NOT-PUBLISH', () => Readable.from(closed));
    await bundle.finish();
    await rm(folder, { recursive: true, force: true });
    await rename(partial, folder);
  } finally {
    await rm(partial, { recursive: true, force: true });
  }
}
