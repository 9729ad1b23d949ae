import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports point one way: each folder lists the folders that it may not import. */
const above = {
  manifest: ['cli', 'build', 'plan', 'sources', 'cache', 'engine'],
  plan: ['cli', 'build', 'sources', 'cache', 'engine'],
  sources: ['cli', 'build', 'engine'],
  cache: ['cli', 'build', 'engine'],
  engine: ['cli', 'build', 'plan', 'sources', 'cache'],
  build: ['cli'],
  editing: ['cli', 'build', 'plan', 'sources', 'cache', 'engine'],
  importing: ['cli', 'build', 'plan', 'sources', 'cache', 'engine'],
  report: ['cli'],
};

const layering = Object.entries(above).map(([folder, forbidden]) => ({
  files: [`src/${folder}/**/*.ts`],
  rules: {
    'no-console': 'error',
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          ...forbidden.map((name) => `../${name}/*`),
          ...(folder === 'engine' ? [] : ['dockerode']),
          ...(folder === 'plan' ? ['node:fs', 'node:fs/*', 'node:child_process'] : []),
        ],
      },
    ],
  },
}));

export default typescript.config(
  { ignores: ['dist', 'dist-bench', 'coverage', '**/generated'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['test/**/*.ts', 'bench/**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  ...layering,
);
