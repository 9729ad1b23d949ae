import { readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { build } from '../support/cli.js';
import { diskProject } from '../support/disk-project.js';
import { tableOf } from '../support/disks.js';
import { writeFiles } from '../support/folders.js';
import { tool } from '../support/images.js';
import { byRelease, installRelease } from './released.js';

beforeAll(installRelease);

const partitions = {
  boot: { format: 'vfat', size: '16MiB', bootable: true, files: ['loader.bin'] },
  spare: { size: '2MiB' },
  data: { format: 'ext4', size: '8MiB' },
};

/** What a bootloader, an fstab or an update in the field may have been told of a card. */
function identifiersOf(image) {
  const { label, id, partitions: table } = tableOf(image);
  const volumes = [table[0], table[2]].map(({ offset }) =>
    tool('blkid', ['-p', '-O', String(offset), ...['-s', 'UUID', '-s', 'LABEL', '-s', 'TYPE', '-o', 'value'], image]),
  );
  return { label, id, table, volumes };
}

test.each(['gpt', 'mbr'])(
  "a card with a %s keeps the release's layout and identifiers, and replaces it in the release's output folder",
  async (table) => {
    const project = diskProject({ table, partitions, compression: 'xz' });
    const released = await build(project.manifest, ['--only', 'disk'], byRelease(project.options));
    const image = released.output('\\.img');
    const before = identifiersOf(image);
    expect(before.volumes).toEqual([expect.stringMatching(/^\w{4}-\w{4}$/m), expect.stringMatching(/^[\w-]{36}$/m)]);
    expect(readdirSync(dirname(image))).toContainEqual(expect.stringMatching(/\.xz$/));

    // Only the release's record says that the compressed image is the tool's to remove, and that the notes are not.
    writeFiles(dirname(image), { 'notes.txt': 'mine' });
    project.change({ table, partitions: { ...partitions, boot: { ...partitions.boot, files: ['trees/*'] } } });
    const now = await project.build();
    expect([now.output('\\.img'), identifiersOf(image)]).toEqual([image, before]);
    expect(tool('mdir', ['-b', '-i', `${image}@@${before.table[0].offset}`])).toContain('trees');
    expect(readdirSync(dirname(image)).filter((name) => /\.(xz|txt)$/.test(name))).toEqual(['notes.txt']);
  },
);
