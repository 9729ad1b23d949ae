import { errorCode, errorMessage, Failure, Interruption, MissingDownload, UnavailableFailure } from '../base/errors.js';
import { redact } from '../base/text/redact.js';
import { firstFew } from '../base/text/lists.js';

const localFaults = ['ENOSPC', 'EDQUOT', 'EROFS'];

/** If some of these fetches failed, throws one failure that lists the missing files. Any other error comes first. */
export function throwFailedFetches(outcomes: PromiseSettledResult<unknown>[]): void {
  const errors = outcomes.flatMap((outcome) => (outcome.status === 'rejected' ? [outcome.reason as Error] : []));
  if (errors.length === 0) return;
  const all = firstFew([...new Set(errors.map(errorMessage))], 10, ' files.').join('\n\n');
  throw errors.find((error) => !(error instanceof UnavailableFailure)) ?? new MissingDownload(all);
}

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
