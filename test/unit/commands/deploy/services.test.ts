import { execFileSync } from 'node:child_process';
import { BoardServices } from '../../../../src/commands/deploy/services.js';
import { loadProject } from '../../../../src/load/project/load.js';

const servicesOf = (packages) =>
  new BoardServices(loadProject('m.yaml', JSON.stringify({ target: { cpu: 'cortex-a9' }, packages, rootfs: {} })));

test("the skeleton's services are its numbered start scripts", () => {
  const files = ['/etc/init.d/S60agent', '/etc/init.d/rcS', '/etc/initxd/S60agent', '/etc/init.d/S60a/b'];
  const services = servicesOf({ busybox: {} });
  expect(files.map((file) => services.nameOf(file))).toEqual(['agent', undefined, undefined, undefined]);
});

test("another init system says how its services start, and a file's name stays text", () => {
  const control = { files: '/etc/sv/*/run', start: 'echo up "$NAME" "$FILE"', stop: 'false' };
  const services = servicesOf({ busybox: {}, runit: { script: ':', 'service-control': control } });
  const command = services.command('start', "/etc/sv/it's $(id)/run");
  expect(execFileSync('sh', ['-c', command], { encoding: 'utf8' })).toBe("up it's $(id) /etc/sv/it's $(id)/run\n");
});
