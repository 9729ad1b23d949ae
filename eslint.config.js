import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { arrows } from './scripts/lint-arrows.js';

export default typescript.config(
  { ignores: ['dist', 'dist-bench', 'dist-maintain', 'coverage', '**/generated'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['test/**/*.ts', 'bench/**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.{ts,tsx}', 'maintain/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['src/**/*.{ts,tsx}'], plugins: { layout: { rules: { arrows } } }, rules: { 'layout/arrows': 'error' } },
  { files: ['src/**/*.{ts,tsx}'], ignores: ['src/cli/**', 'src/commands/**'], rules: { 'no-console': 'error' } },
);
