import { scalar } from '../../base/yaml/scalars.js';
import type { Shape } from '../../base/yaml/shape.js';

export type Table = 'gpt' | 'mbr';

/** What each kind of table calls a type: a GUID, and a byte in hex. */
export type PartitionType = Partial<Record<Table, string>>;

export const namedTypes = {
  linux: { mbr: '83', gpt: '0fc63daf-8483-4772-8e79-3d69d8477de4' },
  fat: { mbr: '0c', gpt: 'ebd0a0a2-b9e5-4433-87c0-68b6b72699c7' },
  esp: { mbr: 'ef', gpt: 'c12a7328-f81f-11d2-ba4b-00a0c93ec93b' },
  swap: { mbr: '82', gpt: '0657fd6d-a4ab-43c4-84e5-0933c84b4f4f' },
} satisfies Record<string, PartitionType>;

/** A GUID of zeros marks an unused entry. */
export const guidPattern = /^(?![0-]*$)[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

/** An unused entry, the containers of logical partitions, and the mark of a GPT. */
const reservedBytes = ['00', '05', '0f', '85', 'ee'];

export const partitionTypeShape: Shape<PartitionType> = scalar<PartitionType>(
  `${Object.keys(namedTypes).join(', ')}, a GUID, or the byte of a primary partition, such as 0x83`,
  { type: ['string', 'integer'] },
  (typed) => {
    const lower = typed.toLowerCase();
    const byte = /^(?:0x)?([\da-f]{1,2})$/.exec(lower)?.[1]?.padStart(2, '0');
    if (byte) return reservedBytes.includes(byte) ? undefined : { mbr: byte };
    return guidPattern.test(lower) ? { gpt: lower } : Object.entries(namedTypes).find(([name]) => name === lower)?.[1];
  },
);
