import { statSync } from 'node:fs';
import { build } from '../support/cli.js';
import { diskProject, loaderText } from '../support/disk-project.js';
import { mebibyte, tableOf } from '../support/disks.js';
import { firmware, installing } from '../support/firmware.js';
import { served } from '../support/web.js';

test("the page's picture of a disk agrees with the disk that is built", async () => {
  const project = diskProject(
    {
      raw: [{ file: 'loader.bin', offset: '32KiB' }],
      partitions: {
        system: { image: './blob' },
        loader: { image: 'loader.bin' },
        spare: { size: '3MiB' },
        data: { format: 'vfat', size: '16MiB', offset: '24MiB' },
      },
    },
    { blob: Buffer.alloc(mebibyte + 1, 1) },
  );
  const { ask } = await served(project.manifest, project.options);
  expect((await ask('firmware')).disk.areas.find(({ name }) => name === 'spare').offset).toBeUndefined();
  const image = (await project.build()).output('\\.img');
  const { areas, size } = (await ask('firmware')).disk;
  expect(areas.filter(({ kind }) => kind === 'partition').map((area) => [area.offset, area.size])).toEqual(
    tableOf(image).partitions.map((each) => [each.offset, each.bytes]),
  );
  expect([size, areas[1].size]).toEqual([statSync(image).size, loaderText.length]);
});

test('a package has its size in the root filesystem once it has been built', async () => {
  const own = installing('mkdir -p usr/share/own && head -c 5000 /dev/zero >usr/share/own/data');
  const manifest = firmware({ packages: { own }, rootfs: { formats: ['cpio'] } });
  const { details } = await served(manifest);
  expect((await details('own')).package.size).toBeUndefined();
  await build(manifest, ['--only', 'rootfs']);
  expect((await details('own')).package.size.inRoot).toBe(5000);
});
