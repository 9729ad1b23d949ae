import { errorCode, errorMessage, Failure, Interruption, UnavailableFailure } from '../base/errors.js';
import { redact } from '../base/text/redact.js';

const localFaults = ['ENOSPC', 'EDQUOT', 'EROFS'];

/** Describes why one origin failed to give a file. Throws if no other origin could succeed either. */
export function reasonOfFetchError(error: unknown, folder: string, signal?: AbortSignal): string {
  if (signal?.aborted) throw new Interruption();
  if (error instanceof Failure) throw error;
  if (localFaults.includes(errorCode(error) ?? '')) throw unwritable(folder, error);
  return redact(errorMessage(error));
}

export function unwritable(folder: string, error: unknown): UnavailableFailure {
  return new UnavailableFailure(
    `Cannot write to the download folder ${folder}: ${errorMessage(error)}. ` +
      'Free some disk space, or set EMBTK_DOWNLOAD_DIR to a folder that you may write to.',
  );
}
