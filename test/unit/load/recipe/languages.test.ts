import { mistakesOf, projectOf, target } from '../../../support/projects.js';

const onlyC = `${target}toolchain: { languages: c }\n`;

test('a package is refused for each language that the toolchain lacks', () => {
  const mistakes = mistakesOf(`${onlyC}packages:\n  solver: { languages: [Fortran, cpp, c], script: 'true' }`);
  expect(mistakes).toEqual([
    expect.stringMatching(/:4:.*solver: it is written in C\+\+\. Add c\+\+ to the toolchain's "languages"/),
    expect.stringMatching(/:4:.*solver: it is written in Fortran\. Add fortran /),
  ]);
});

test("a dependency's refusal is on the user's line", () => {
  expect(mistakesOf(`${onlyC}packages:\n  kyua:`)).toContainEqual(
    expect.stringMatching(/:4:.*lutok: it is written in C\+\+/),
  );
});

test("a host package has the container's compilers", () => {
  const { packages } = projectOf(`${onlyC}packages: { table: { host-depends: gperf, script: 'true' } }`);
  expect(packages.get('host-gperf').recipe.languages).toEqual(['c++']);
});
