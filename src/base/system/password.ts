import { createHash, randomBytes, randomInt } from 'node:crypto';

const digits = './0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const nothing = Buffer.alloc(0);

const sha512 = (...parts: Buffer[]): Buffer => createHash('sha512').update(Buffer.concat(parts)).digest();
const repeated = (bytes: Buffer, length: number): Buffer => (length > 0 ? Buffer.alloc(length, bytes) : nothing);
const randomSalt = (): string => [...randomBytes(16)].map((byte) => digits.charAt(byte % 64)).join('');

/** No two of these look alike, and none moves between the common keyboard layouts. */
const plainLetters = 'bcdefghjknprstuvx';

/** About 81 bits, in four words that are easy to type on a serial console. */
export function randomPassword(): string {
  const word = (): string => Array.from({ length: 5 }, () => plainLetters[randomInt(plainLetters.length)]).join('');
  return Array.from({ length: 4 }, word).join('-');
}

/** What `openssl passwd -6` prints. A manifest holds only the hash of a password. */
export function hashPassword(password: string, salt = randomSalt()): string {
  const [key, seed] = [Buffer.from(password), Buffer.from(salt)];
  const other = sha512(key, seed, key);
  const byBit = [...key.length.toString(2)].reverse().map((bit) => (bit === '1' ? other : key));
  let sum = sha512(key, seed, repeated(other, key.length), ...byBit);
  const keyBytes = repeated(sha512(repeated(key, key.length ** 2)), key.length);
  const seedBytes = repeated(sha512(repeated(seed, seed.length * (16 + sum.readUInt8(0)))), seed.length);
  for (let round = 0; round < 5000; round++) {
    const [first, last] = round % 2 ? [keyBytes, sum] : [sum, keyBytes];
    sum = sha512(first, round % 3 ? seedBytes : nothing, round % 7 ? keyBytes : nothing, last);
  }
  const encode = (places: number[], count: number): string => {
    const value = places.reduce((bits, place) => bits * 256 + sum.readUInt8(place), 0);
    return Array.from({ length: count }, (_, index) => digits.charAt((value >> (6 * index)) % 64)).join('');
  };
  const triples = Array.from({ length: 21 }, (_, index) => [0, 1, 2].map((step) => index + 21 * ((index + step) % 3)));
  return `$6$${salt}$${triples.map((places) => encode(places, 4)).join('')}${encode([63], 2)}`;
}
