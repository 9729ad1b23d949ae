// npm run docs: writes the parts of the manual that come from the recipes.
import { readFileSync, writeFileSync } from 'node:fs';
import { cataloguePage, withPackageTable } from './catalogue-page.js';

writeFileSync(cataloguePage, withPackageTable(readFileSync(cataloguePage, 'utf8')));
