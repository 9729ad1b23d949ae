import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { Catalogue } from '../../../../src/load/catalogue/catalogue.js';
import type { ImageLimits } from '../../../../src/load/catalogue/image-limits.js';
import { limitsCall, readBackCall } from '../../../../src/plan/read-back.js';
import { checkout } from '../../../support/cli.js';
import { folderWith } from '../../../support/folders.js';

const scripts = join(checkout, 'images/scripts');
const catalogue = new Catalogue([], []);

interface Row {
  path: string;
  mode?: string;
  owner?: string;
  inode?: string;
  content?: string;
  capabilities?: string;
}

const listingOf = (rows: Row[]): string =>
  rows
    .flatMap(({ path, mode = '100644', owner = '0:0', inode = path, content = '1 aa', capabilities = '' }) => [
      ...[path, mode, owner, inode, content, capabilities].map((field) => `${field}\0`),
    ])
    .join('');

/** The lines that a call prints on this machine. It must fail if there are any. */
function faultsOf(call: string[]): string[] {
  const [program, ...words] = call.map((word) => word.replace(/^\/stage/, scripts));
  const { status, stderr } = spawnSync(program, words, {
    encoding: 'utf8',
    env: { ...process.env, TMPDIR: folderWith() },
  });
  expect(status).toBe(stderr ? 1 : 0);
  return stderr
    .split('\n')
    .slice(0, -1)
    .map((line) => line.trim());
}

function subjectOf(imageLimits: ImageLimits, rows: Row[]) {
  return { title: 'the image', imageLimits, listing: join(folderWith({ tree: listingOf(rows) }), 'tree') };
}

function differences(tree: Row[], image: Row[] | string, imageLimits: ImageLimits = { capabilities: true }): string[] {
  const folder = folderWith({ image: typeof image === 'string' ? image : listingOf(image) });
  writeFileSync(join(folder, 'list'), `cat '${folder}/image'`);
  return faultsOf(readBackCall(subjectOf(imageLimits, tree), join(folder, 'list')));
}

describe('reading back', () => {
  test.each([
    [{ mode: '104644' }, '/a has the mode 4644, and should have the mode 0644.'],
    [{ owner: '0:1' }, '/a has the owner 0:1, and should have the owner 0:0.'],
    [{ mode: '120777' }, '/a is a link, and should be a file.'],
    [{ content: '1 bb' }, '/a has 1 bytes with the MD5 bb, and should have 1 bytes with the MD5 aa.'],
    [{ capabilities: '01' }, '/a has the capabilities 01, and should have no capabilities.'],
  ])('notices %j', (change, fault) => {
    expect(differences([{ path: '/a' }], [{ path: '/a', ...change }]).slice(1)).toEqual([fault]);
  });

  test('notices a changed name, target and device, and a hard link that became a copy', () => {
    const [link, device] = [
      { path: '/link', mode: '120777' },
      { path: '/node', mode: '20600' },
    ];
    const tree = [{ path: '/ő' }, { ...link, content: 'a' }, { ...device, content: '256,0' }];
    const image = [{ path: '/o' }, { ...link, content: 'b' }, { ...device, content: '0,0' }];
    expect(
      differences(
        [...tree, { path: '/a' }, { path: '/b', inode: '/a' }],
        [...image, { path: '/a' }, { path: '/b' }],
      ).slice(1),
    ).toEqual([
      '/a has one name, and should have the names /a, /b.',
      '/b has one name, and should have the names /a, /b.',
      '/link has the target b, and should have the target a.',
      '/node has the numbers 0,0, and should have the numbers 256,0.',
      '/ő is missing.',
      '/o should not be there.',
    ]);
  });

  test('passes over what a format is said to add or to lack', () => {
    const imageLimits: ImageLimits = { adds: ['/lost+found'], limits: { lacks: ['owners'] } };
    const image = [{ path: '/a', mode: '100755', owner: '1:1' }, { path: '/lost+found' }];
    expect(differences([{ path: '/a', capabilities: '01' }], image, imageLimits)).toEqual([]);
  });

  test('fails on a list that prints nothing, or something else', () => {
    expect(differences([{ path: '/a' }], '')).toContain('/a is missing.');
    expect(differences([{ path: '/a' }], '/a\0')).toEqual([
      expect.stringContaining('Correct "list"'),
      'Its last path has 1.',
    ]);
  });
});

describe('limits', () => {
  const faults = (imageLimits: ImageLimits, rows: Row[], mountOptions?: string): string[] =>
    faultsOf(limitsCall(subjectOf(imageLimits, rows), { capabilityRemedy: 'Drop them.', mountOptions })).slice(1);
  const onFat = (rows: Row[], options?: string): string[] => faults(catalogue.filesystem('vfat')!, rows, options);

  test.each([
    ['Use ids up to 65535', { owner: '65536:0' }],
    ['Use device numbers up to 255', { mode: '60600', content: '1,256' }],
    ['longer than 254', { path: `/${'n'.repeat(255)}` }],
    ['more than 254 bytes', { mode: '120777', content: 'n'.repeat(255) }],
    ['larger than 4294967295 bytes', { content: `${2 ** 32} aa` }],
    ['has file capabilities. Drop them.', { capabilities: '01' }],
  ])('JFFS2 refuses with "%s"', (fault, row) => {
    expect(faults(catalogue.format('jffs2')!, [{ path: '/a', ...row }])).toEqual([expect.stringContaining(fault)]);
  });

  test.each(['😀.txt', 'con', 'Lpt1', 'a:b', 'a\\b', 'a.', 'a '])('FAT refuses the name %j', (name) => {
    expect(onFat([{ path: `/${name}` }])).toEqual([expect.stringContaining(`/${name} has a `)]);
  });

  test('FAT refuses links, nodes, and names that differ only in case', () => {
    const rows = [{ path: '/É' }, { path: '/é' }, { path: '/a', mode: '120777' }, { path: '/b', mode: '10644' }];
    expect(onFat([...rows, { path: '/c' }, { path: '/d', inode: '/c' }, { path: '/e', mode: '20644' }])).toEqual(
      ['/a is a link', '/b is a pipe', '/d is a hard link to /c', '/e is a character device', '/é differs from /É'].map(
        (fault) => expect.stringContaining(fault),
      ),
    );
  });

  test('FAT takes a name beyond ASCII only with a mount that shows it', () => {
    expect(onFat([{ path: '/é' }], 'utf8,ro')).toEqual([]);
    expect(onFat([{ path: '/é' }], 'ro')).toEqual([expect.stringContaining('Add utf8')]);
  });

  test('FAT takes an owner and a mode only from mount options, which the failure gives', () => {
    const rows = [{ path: '/', mode: '40750', owner: '1000:1000' }, { path: '/plain' }];
    const options = 'utf8,uid=1000,gid=1000,dmask=0027';
    expect(onFat(rows, 'utf8,uid=5')).toEqual([expect.stringContaining(`"mount-options: '${options}'"`)]);
    expect(onFat(rows, options)).toEqual([]);
    expect(onFat([{ path: '/key', mode: '100600' }])).toEqual([expect.stringMatching(/add "mount" .*fmask=0177/)]);
    expect(onFat([{ path: '/key', mode: '100600' }], 'umask=077')).toEqual([]);
    expect(onFat([{ path: '/su', mode: '104755' }], 'utf8')).toEqual([expect.stringContaining('Change the mode')]);
  });
});

test('any archive of GNU tar is listed as the folder that it was made from', () => {
  const name = fc.string({ unit: fc.constantFrom(...'ab é日\n=\\*'), minLength: 1, maxLength: 80, size: 'max' });
  const file = fc.record({ name, bytes: fc.uint8Array({ maxLength: 1100, size: 'max' }), target: name });
  const id = fc.constantFrom(0, 65535, 2 ** 21, 2 ** 32 - 2);
  const files = fc.uniqueArray(file, { selector: (each) => each.name, maxLength: 4 });
  const property = fc.property(files, id, fc.constantFrom('gnu', 'pax'), (all, uid, format) => {
    const folder = folderWith();
    const expected = all.flatMap(({ name, bytes, target }) => {
      writeFileSync(join(folder, name), bytes);
      symlinkSync(target, join(folder, `${name}-link`));
      const digest = createHash('md5').update(bytes).digest('hex');
      return [`/${name} 100755 ${uid}:7 ${bytes.length} ${digest}`, `/${name}-link 120755 ${uid}:7 ${target}`];
    });
    const flags = [`--format=${format}`, `--owner=:${uid}`, '--group=:7', '--mode=0755'];
    const input = execFileSync('tar', ['--create', '--directory', folder, ...flags, '.']);
    const listing = execFileSync('sh', [join(scripts, 'listing/listing.sh'), 'list_tar'], { input }).toString();
    const rows = [...listing.matchAll(/(.*?)\0(.*?)\0(.*?)\0\d+\0(.*?)\0\0/gs)].map((row) => row.slice(1).join(' '));
    expect(rows.sort()).toEqual([`/ 40755 ${uid}:7 `, ...expected].sort());
  });
  fc.assert(property, { numRuns: 25 });
});
