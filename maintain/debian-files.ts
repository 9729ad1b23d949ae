import { readSettings } from '../dist/base/system/settings.js';
import { Downloads } from '../dist/fetch/downloads.js';

/** Downloads through apt alone, so that a file that arrives is known to be on a mirror. */
export function aptDownloads(): Downloads {
  return new Downloads({ folder: readSettings().downloadFolder, mirrors: [], places: ['apt'] });
}
