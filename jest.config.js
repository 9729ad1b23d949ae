import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';

const suites = readdirSync(new URL('test', import.meta.url)).filter((name) => !['support', 'fixtures'].includes(name));

/** Each folder of test/ is a project. `npm test` runs unit and engine; the others have their own npm script. */
export default {
  testTimeout: 20 * 60 * 1000,
  // Jest would use one worker on two cores, and a test spends much of its time waiting for the engine.
  maxWorkers: Math.max(2, availableParallelism() - 1),
  projects: suites.map((name) => ({
    displayName: name,
    roots: [`<rootDir>/test/${name}`],
    testMatch: ['**/*.test.ts'],
    extensionsToTreatAsEsm: ['.ts'],
    // maintain/ imports the compiled tool. Under test it gets the same modules as the tests do.
    moduleNameMapper: {
      '^\\.\\./dist/((base|formats|load|plan|fetch|run|commands)/.*)\\.js$': '<rootDir>/src/$1',
      '^(\\.{1,2}/.*)\\.js$': '$1',
    },
    transform: {
      '\\.ts$': [
        'ts-jest',
        {
          useESM: true,
          tsconfig: { module: 'ESNext', target: 'ES2023', isolatedModules: true, esModuleInterop: true },
        },
      ],
    },
    setupFiles: ['<rootDir>/test/support/setup.ts'],
  })),
};
