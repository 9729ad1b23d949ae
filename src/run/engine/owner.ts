import { processMark } from '../../base/system/process-mark.js';

/** On every image and container that this tool makes. The value is the version of the naming scheme. */
export const label = { name: 'embtk-docker', value: '1' };

/** The registry part keeps an engine from ever looking for these images on the internet. */
export const imagePrefix = 'localhost/embtk/';

export function imageName(repository: string, key: string): string {
  return `${imagePrefix}${repository}:${key.slice(0, 32)}`;
}

/** The owner is in the name, because a label would pass to committed images and on to other people's containers. */
export function containerName(): string {
  return `embtk-${processMark()}`;
}
