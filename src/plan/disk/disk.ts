import { posix } from 'node:path';
import type { Content, Disk, Piece } from '../../load/project/disk/disk.js';
import type { Project } from '../../load/project/project.js';
import { quoteAll } from '../../formats/shell-words.js';
import { filesFolder, subjectOf, volumeCalls } from './volumes.js';
import { listingInputs, readBackCall } from '../read-back.js';
import { formatStageName } from '../rootfs/images.js';
import { type Call, lines } from '../rootfs/settings.js';
import { treeStageName } from '../rootfs/tree.js';
import { safeModesInputs } from '../rootfs/safe-modes.js';
import { type Input, makeStage, type Output, type Plan, shippedScript, shippedScripts, type Stage } from '../stage.js';
import { slotRemedy } from '../update-bundle.js';

/** Each gives the same bytes with any number of cores. */
const compressors = {
  gzip: { extension: 'gz', command: ['gzip', '--no-name'] },
  xz: { extension: 'xz', command: ['xz', '-3', '--threads=1'] },
  zstd: { extension: 'zst', command: ['zstd', '--quiet', '--single-thread'] },
};

const scripts = ['gather.sh', 'assemble.py', 'sparse.py', 'compressed.py', 'volumes.sh', 'lay_over.py'];

const scriptOf = (calls: Call[]): Input => ({ kind: 'text', text: lines(calls.map(quoteAll)) });

/** The stage's inputs, and the calls to images/scripts/disk/gather.sh that put each where it is wanted. */
class DiskInputs {
  readonly inputs: Record<string, Input> = {};
  readonly calls: Call[] = [['.', '/stage/gather.sh']];

  add(content: Content, path: string, isPiece = false): void {
    const own = `files/${this.calls.length}`;
    switch (content.kind) {
      case 'file':
        this.inputs[own] = { kind: 'file', file: content.path };
        return void this.calls.push(
          isPiece ? ['piece', own, path] : ['file', own, path, content.executable ? '0755' : '0644'],
        );
      case 'folder':
        this.inputs[own] = { kind: 'folder', folder: content.path, role: 'data' };
        return void this.calls.push(['folder', own, path]);
      case 'boot-file':
        return this.addMember(content.stage, content.member, path);
      case 'rootfs':
        return this.addMember(formatStageName(content.format), 'image', path);
    }
  }

  addPiece({ title, content }: Piece): { title: string; image: string } {
    const image = `/build/pieces/${this.calls.length}`;
    this.add(content, image, true);
    return { title, image };
  }

  addResult(stage: string): void {
    this.inputs[`results/${stage}.tar`] = { kind: 'result', stage };
  }

  private addMember(stage: string, member: string, path: string): void {
    this.addResult(stage);
    this.calls.push(['member', stage, member, path]);
  }
}

/** For an image that outgrows its slot. Any other partition can be left to fit what it holds. */
function remedyFor({ update }: Project, { content }: Piece): string | undefined {
  const isKernel = content.kind === 'boot-file' && content.stage === update?.kernel.stage;
  if (!update || !(isKernel || content.kind === 'rootfs')) return undefined;
  return slotRemedy(isKernel ? 'kernel' : 'root');
}

function diskStage(project: Project, disk: Disk): Stage {
  const { table, id, size, compression, raw, partitions } = disk;
  const diskInputs = new DiskInputs();
  for (const { name, hasStage, recipe } of project.packages.values()) {
    if (hasStage && recipe['sees-disk']) diskInputs.addResult(name);
  }
  const { tail, ...tableArea } = disk.tableArea;
  const layout = {
    ...{ table, id, size, tail, tableArea: { title: 'the partition table', ...tableArea } },
    compression: compression && compressors[compression].command,
    raw: raw.map((piece) => ({ offset: piece.offset, ...diskInputs.addPiece(piece) })),
    partitions: partitions.map(({ image, volume, ...entry }) => {
      if (!volume)
        return { ...entry, ...(image && { ...diskInputs.addPiece(image), remedy: remedyFor(project, image) }) };
      const [files, script] = [filesFolder(entry.name), `filesystems/${volume.name}.sh`];
      diskInputs.inputs[script] = { kind: 'text', text: volume.filesystem.script };
      diskInputs.calls.push(['mkdir', '-p', files]);
      for (const { path, content } of volume.files) {
        const file = posix.resolve(files, path);
        diskInputs.add(content, file);
        // A boot file's mode is whatever its tool left, such as mkenvimage's 0640, so it must not make a file system
        // fail.
        if (content.kind === 'boot-file' && volume.filesystem.limits?.lacks?.includes('owners'))
          diskInputs.calls.push(['chmod', '0644', file]);
      }
      const { list } = volume.filesystem;
      const listFile = `filesystems/${volume.name}.list`;
      if (list !== undefined) diskInputs.inputs[listFile] = { kind: 'text', text: list };
      const readBack = list && readBackCall(subjectOf({ name: entry.name, volume }), `/stage/${listFile}`);
      const { label, id: volumeId, grows } = volume;
      return { ...entry, files, script: `/stage/${script}`, readBack, label, volumeId, grows };
    }),
  };
  return makeStage({
    name: disk.stage,
    tools: ['disk', ...partitions.flatMap(({ volume }) => volume?.filesystem.tools ?? []).map(({ value }) => value)],
    inputs: {
      ...shippedScripts('disk', ...scripts),
      'settle.sh': shippedScript('images/scripts/rootfs/settle.sh'),
      ...listingInputs,
      ...safeModesInputs,
      ...(partitions.some(({ volume }) => volume?.mount) && {
        'tree.tar': { kind: 'result', stage: treeStageName },
        'unpack-tree.sh': shippedScript('images/scripts/rootfs/unpack-tree.sh'),
      }),
      ...diskInputs.inputs,
      'layout.json': { kind: 'text', text: `${JSON.stringify(layout, null, 2)}\n` },
    },
    prepare: [['gather', scriptOf(diskInputs.calls)]],
    install: [
      ['files', scriptOf(volumeCalls(project, disk))],
      ['assemble', scriptOf([['python3', '-B', '/stage/assemble.py']])],
    ],
  });
}

/** The name of the disk image in the output folder. */
export const diskImageName = ({ target }: Project): string => `disk-${target.id}.img`;

/** One stage, on the boot files and the root images that the disk holds. */
export function planDisk(project: Project): Plan {
  const { disk } = project;
  if (!disk) return { stages: [], outputs: [] };
  const output = (suffix: string, member: string): Output => ({
    name: diskImageName(project) + suffix,
    group: 'disk',
    parts: [{ stage: disk.stage, member }],
  });
  return {
    stages: [diskStage(project, disk)],
    outputs: [
      { ...output('', 'data'), extents: { stage: disk.stage, member: 'extents' } },
      output('.bmap', 'bmap'),
      ...(disk.compression ? [output(`.${compressors[disk.compression].extension}`, 'compressed')] : []),
    ],
  };
}
