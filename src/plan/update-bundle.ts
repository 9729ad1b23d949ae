import type { Project } from '../load/project/project.js';
import type { CertificateFile } from '../load/manifest/signing.js';
import type { SlotSizes } from '../load/project/update/update.js';
import { formatStageName } from './rootfs/images.js';
import { bundleSigner, signingKeyInputs } from './signing.js';
import { type Input, makeStage, type Plan, shippedScript, shippedScripts } from './stage.js';

export const bundleStageName = 'update-bundle';

/** The name of the bundle in the output folder. */
export const bundleName = ({ target }: Project): string => `update-${target.id}.raucb`;

/** For an image that outgrows its slot. */
export function slotRemedy(image: keyof SlotSizes): string {
  const key = image === 'kernel' ? 'the partition\'s "size"' : '"slot-size"';
  return `Make it smaller. Or raise ${key}, but then the cards that are in use cannot take this release.`;
}

const pemInput = (files: CertificateFile[] = []): Input => ({
  kind: 'text',
  text: files.map(({ pem }) => pem).join(''),
});

/** One stage, on the two images that the disk has in a slot. */
export function planBundle(project: Project): Plan {
  const { update, version = '' } = project;
  if (!update) return { stages: [], outputs: [] };
  const stage = makeStage({
    name: bundleStageName,
    tools: ['rauc'],
    env: {
      COMPATIBLE: update.compatible,
      VERSION: version,
      KERNEL_MEMBER: update.kernel.member,
      ROOT_ROOM: String(update.room.root),
      ROOT_REMEDY: slotRemedy('root'),
      KERNEL_ROOM: String(update.room.kernel),
      KERNEL_REMEDY: slotRemedy('kernel'),
    },
    inputs: {
      'rootfs.tar': { kind: 'result', stage: formatStageName(update.rootFormat) },
      'kernel.tar': { kind: 'result', stage: update.kernel.stage },
      'keyring.pem': pemInput(update.certificates),
      'chain.pem': pemInput(update.chain),
      ...shippedScripts('update', 'signer.sh'),
      ...signingKeyInputs(project, bundleSigner(update)),
    },
    prepare: [['gather', shippedScript('images/scripts/update/gather.sh')]],
    build: [['sign', shippedScript('images/scripts/update/bundle.sh')]],
  });
  return {
    stages: [{ ...stage, random: ['/bundle'] }],
    outputs: [{ name: bundleName(project), group: 'update', parts: [{ stage: bundleStageName, member: 'bundle' }] }],
  };
}
