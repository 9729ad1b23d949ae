import { planProject } from '../../../../src/plan/plan.js';
import { mistakesOf, projectOf, target } from '../../../support/projects.js';

const manifest = (packages) => `${target}recipes: recipes\nrootfs: { users: [app] }\npackages:\n${packages}`;
const files = {
  'recipes/broker/recipe.yaml': [
    'script: "true"',
    "options: { label: { default: 'a b; c' }, extra: { default: '' } }",
    'services:',
    '  broker:',
    '    command: broker --label ${{ label }} ${{ extra }} ""',
    '    restart: always',
  ].join('\n'),
};
const servicesOf = (packages) => projectOf(manifest(packages), files).services?.all;

test("an option's value is one word, or none if it is empty", () => {
  expect(servicesOf('  broker:')).toEqual([
    {
      name: 'broker',
      command: ['broker', '--label', 'a b; c', ''],
      user: 'root',
      restart: 'always',
      after: [],
      rank: 0,
    },
  ]);
});

test("a manifest changes one key of a recipe's service, or turns it off", () => {
  expect(servicesOf('  broker: { services: { broker: { user: app } } }')).toMatchObject([
    { command: { 0: 'broker' }, user: 'app', restart: 'always' },
  ]);
  expect(servicesOf('  broker: { services: { broker: false } }')).toBeUndefined();
});

test('a service follows those of the packages that its own depends on, and a build dependency starts none', () => {
  const app = (key) => servicesOf(`  app: { script: "true", ${key}: broker, services: { app: app } }`);
  expect(app('depends')).toMatchObject([{ name: 'broker' }, { name: 'app', after: ['broker'], rank: 1 }]);
  expect(app('build-depends')).toMatchObject([{ name: 'app', after: [], rank: 0 }]);
});

test("a service changes the inputs of the root tree, and no other stage's", () => {
  const stages = (keys) => planProject(projectOf(`${target}rootfs: {}\npackages: { dropbear: ${keys} }`)).stages;
  const [without, withOne] = [stages('{}'), stages('{ services: { a: b } }')];
  const changed = withOne.filter(
    ({ inputs }, index) => JSON.stringify(inputs) !== JSON.stringify(without[index].inputs),
  );
  expect(changed.map(({ name }) => name)).toEqual(['rootfs']);
});

test.each([
  ['{ a: { user: app } }', /6:23: .*no command for the service "a". Add "command"/],
  ['{ a: false }', /no command for the service "a". A script in/],
  ['{ a: { command: b, user: apq } }', /6:46: .*"apq".*"app"/],
  ['{ a: { command: b, restart: alway } }', /"always"/],
  [`{ a: "b 'c" }`, /quote that is not closed/],
  ['{ a: { command: [] } }', /names no program/],
  ['{ broker: b }', /broker has a service "broker" too/],
  ['{ ../a: b }', /expected a name/],
])('services: %s is a mistake', (services, message) => {
  expect(mistakesOf(manifest(`  broker:\n  zlib: { services: ${services} }`), files)[0]).toMatch(message);
});

test.each([
  ['a > /tmp/log', '">"'],
  ['a --home $HOME', '"$HOME"'],
  ['PORT=80 a', '"PORT="'],
  [`sh -c 'a > $HOME' --port=80`, undefined],
])('%s is a mistake if it looks written for a shell', (line, sign) => {
  const mistakes = mistakesOf(manifest(`  zlib: { services: { a: ${JSON.stringify(line)} } }`), files);
  expect(mistakes).toEqual(sign ? [expect.stringContaining(`${sign} is plain text`)] : []);
});
