import { errorCode, errorMessage, Failure, Interruption, UnavailableFailure } from '../base/errors.js';
import { redact } from '../base/text/redact.js';

const localFaults = ['ENOSPC', 'EDQUOT', 'EROFS'];

/** Says why a place did not give a file. Throws when no other place could do better. */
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
