import { byCodeUnit, digestOf } from '../../base/system/digest.js';
import type { HostImage } from '../../load/catalogue/host-image.js';
import type { Input, Stage } from '../../plan/stage.js';
import { hostImageKey } from './image-keys.js';

/** The digest of each thing that a stage's result depends on: `image`, `layer/N:FOLDER` and `stage/PATH`. */
export type Ingredients = Record<string, string>;

/** Changes when containers are run in a way that could change results. */
const keyFormat = 1;

/** A result counts by the digest of its archive, which is what stops a rebuild at an unchanged output. */
export async function ingredientsOf(
  stage: Stage,
  hostImage: HostImage,
  digestOfInput: (input: Input) => Promise<string>,
): Promise<Ingredients> {
  const inputs: [string, Input][] = [
    ...stage.layer.map(({ stage: name, into }, index): [string, Input] => [
      `layer/${index}:${into}`,
      { kind: 'result', stage: name },
    ]),
    ...Object.entries(stage.inputs).map(([path, input]): [string, Input] => [`stage/${path}`, input]),
  ];
  const digests = await Promise.all(inputs.map(async ([label, input]) => [label, await digestOfInput(input)] as const));
  return { image: hostImageKey(hostImage, stage.tools), ...Object.fromEntries(digests) };
}

export function keyOf(ingredients: Ingredients): string {
  return digestOf(JSON.stringify([keyFormat, Object.entries(ingredients).sort(([a], [b]) => byCodeUnit(a, b))]));
}
