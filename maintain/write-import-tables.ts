import { readEmbToolkitNames } from '../dist/commands/import/embtoolkit-names.js';
import { tableFile } from '../dist/commands/import/kconfig-table.js';
import { writeWhole } from '../dist/base/system/whole-file.js';
import { makeTable } from './import-tables.js';

for (const { name } of readEmbToolkitNames().settings)
  await writeWhole(tableFile(name), `${JSON.stringify(await makeTable(name), null, 2)}\n`);
