import { mistakesOf, projectOf, target } from '../../../support/projects.js';

const files = { 'app/file': '' };
const app = (keys) => `${target}packages:\n  app:\n    script: 'true'\n    ${keys}\n`;
const excluding = (typed) => app(`source:\n      path: ./app\n      exclude: ${typed}`);
const granting = (typed) => `${target}rootfs:\n  permissions:\n    /bin/ping:\n      capabilities: ${typed}\n`;

test.each([
  ['testdata, *.log', ['testdata', '*.log']],
  ['testdata;*.log', ['testdata', '*.log']],
  ['|\n        testdata\n        *.log', ['testdata', '*.log']],
  ["['./out', '.\\test\\data\\', '\\#notes']", ['/out', '/test/data/', '\\#notes']],
  ["['my notes, old']", ['my notes, old']],
])('"exclude: %s" is %j', (typed, patterns) => {
  expect(projectOf(excluding(typed), files).packages.get('app').recipe.source.omit.patterns).toEqual(patterns);
});

test.each([
  ['cap_net_raw,cap_net_admin=ep', 'cap_net_raw,cap_net_admin=ep'],
  ['cap_net_raw+ep cap_kill+i-e', 'cap_net_raw+ep cap_kill+i-e'],
  ['CAP_NET_RAW, CAP_NET_ADMIN +EP', 'cap_net_raw,cap_net_admin+ep'],
  ['[NET_RAW, cap_net_admin]', 'cap_net_raw,cap_net_admin+ep'],
  ['[cap_net_raw+p, cap_net_admin+ep]', 'cap_net_raw+p cap_net_admin+ep'],
])('"capabilities: %s" is %s', (typed, capabilities) => {
  expect(projectOf(granting(typed)).rootfs.permissions).toContainEqual(expect.objectContaining({ capabilities }));
});

test.each([
  [excluding('test data'), /:7:16: .*Write \[test, data\], or "\?" for a space/],
  [granting('cap_net_rw+ep'), /:5:21: .*Did you mean "cap_net_raw"/],
  [granting('cap_net_raw+x'), /e, i and p/],
  [granting('+ep'), /such as cap_net_raw\+ep/],
  [granting('[]'), /such as cap_net_raw\+ep/],
  [app('hardening: no-pie'), /hardening: \{ pie: false \}/],
  [app('hardening: [pie]'), /hardening: \{ pie: false \}/],
])('%j is refused, with what to write', (manifest, message) => {
  expect(mistakesOf(manifest, files)).toEqual([expect.stringMatching(message)]);
});
