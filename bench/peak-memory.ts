import { writeFileSync } from 'node:fs';

// Loaded into the measured process. The figure is in KiB.
process.on('exit', () => writeFileSync(process.env.PEAK_MEMORY_FILE ?? '', String(process.resourceUsage().maxRSS)));
