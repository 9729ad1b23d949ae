import { shipped } from '../dist/base/installation.js';
import { schemaFiles } from './schemas.js';
import { writeWhole } from '../dist/base/system/whole-file.js';

for (const [name, content] of Object.entries(schemaFiles())) await writeWhole(shipped('schemas', name), content);
