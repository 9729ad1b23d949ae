import type { Problem } from '../base/errors.js';
import { redact } from '../base/text/redact.js';

export interface Warning {
  /** `manifest` for a note of the loader that is about no package. */
  stage: string;
  message: string;
}

export function warningOfNote({ at, stage = 'manifest', message }: Problem): Warning {
  return { stage, message: `${at ? `${at.file}:${at.line}:${at.column}: ` : ''}${redact(message)}` };
}
