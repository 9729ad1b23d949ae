import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** From the top down, as in docs/architecture.md. A folder may import those of its own row and of the rows below. */
const rows = [
  ['cli', 'maintain'],
  ['editing', 'importing', 'report'],
  ['operations'],
  ['runner', 'outputs'],
  ['checks'],
  ['archives'],
  ['cache'],
  ['sources'],
  ['engine'],
  ['plan'],
  ['project', 'manifest', 'recipe', 'catalogue'],
  ['yaml'],
  ['network'],
  ['system'],
  ['text'],
];

const building = ['operations', 'runner', 'outputs', 'checks', 'archives', 'cache', 'sources', 'engine', 'plan'];

/** Folders that are below these, and still none of their business. */
const apart = {
  editing: building,
  importing: building,
  cache: ['engine'],
  sources: ['engine'],
  engine: ['plan'],
};

const above = Object.fromEntries(
  rows.flatMap((row, index) =>
    index === 0 ? [] : row.map((folder) => [folder, [...rows.slice(0, index).flat(), ...(apart[folder] ?? [])]]),
  ),
);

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
  {
    files: ['src/plan/**/*.ts'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              group: ['project', 'manifest', 'recipe', 'catalogue', 'yaml'].map((name) => `../${name}/*`),
              allowTypeImports: true,
              message: 'The planner takes only types from the loader. Settle this in loadProject.',
            },
          ],
        },
      ],
    },
  },
);
