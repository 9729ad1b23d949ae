import { execFileSync } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { digestOf } from '../../../../src/base/system/digest.js';
import { readSettings } from '../../../../src/base/system/settings.js';
import { openRegistryCaches } from '../../../../src/run/cache/registry-cache.js';
import { hostLayerTag, readStageImage, stageImage, stageTag } from '../../../../src/run/cache/registry-format.js';
import { compilerCacheScope, isTrusted, originOfBuilt, readTrust, signerOf } from '../../../../src/run/cache/trust.js';
import { folderWith } from '../../../support/folders.js';
import { cacheKeyPair, dockerConfig, startRegistry } from '../../../support/registry.js';

const [ci, laptop] = [cacheKeyPair(), cacheKeyPair()];
const trustOf = (env, options = {}) => readTrust(options, readSettings(env));
const [ciKey, laptopKey] = [ci, laptop].map(({ key }) => trustOf({ EMBTK_CACHE_KEY: key }).signer);
const idsOf = (...words) => trustOf(...words).keys.map(({ id }) => id);

describe('keys', () => {
  test("OpenSSL's pair is read, and a key's name is the hash of its DER", () => {
    const key = execFileSync('openssl', ['genpkey', '-algorithm', 'ed25519'], { encoding: 'utf8' });
    const half = (form) => execFileSync('openssl', ['pkey', '-pubout', '-outform', form], { input: key });
    expect(idsOf({ EMBTK_CACHE_KEY: key, EMBTK_CACHE_TRUST: String(half('PEM')) })).toEqual([digestOf(half('DER'))]);
  });

  test.each([
    ['with Windows line ends', (text) => text.replaceAll('\n', '\r\n')],
    ['with spaces for line ends', (text) => text.replaceAll('\n', ' ')],
    ['with \\n as typed', (text) => text.replaceAll('\n', '\\n')],
    ['in a file', (text) => join(folderWith({ key: text }), 'key')],
    ['in a file in UTF-16', (text) => join(folderWith({ key: Buffer.from(`\ufeff${text}`, 'utf16le') }), 'key')],
  ])('a variable may hold them %s', (_, form) => {
    const env = { EMBTK_CACHE_KEY: form(ci.key), EMBTK_CACHE_TRUST: form(ci.pub + laptop.pub) };
    expect(idsOf(env)).toEqual([ciKey.id, laptopKey.id]);
  });

  test('a key that is commented out is not trusted, and a flag replaces the variable', () => {
    expect(idsOf({ EMBTK_CACHE_TRUST: `# CI\n${ci.pub}${laptop.pub.replace(/^/gm, '# ')}` })).toEqual([ciKey.id]);
    expect(idsOf({ EMBTK_CACHE_TRUST: `${ci.pubFile}, ${laptop.pubFile}` })).toEqual([ciKey.id, laptopKey.id]);
    expect(idsOf({ EMBTK_CACHE_TRUST: laptop.pub }, { cacheTrust: [ci.pubFile] })).toEqual([ciKey.id]);
  });

  const curve = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const locked = ciKey.privateKey.export({ type: 'pkcs8', format: 'pem', cipher: 'aes-128-cbc', passphrase: 'word' });
  const body = ci.key.split('\n')[1];
  test.each([
    ['EMBTK_CACHE_TRUST', 'is empty', ''],
    ['EMBTK_CACHE_TRUST', 'has lost its line ends', `${ci.pub}# Laptop\n${laptop.pub}`.replaceAll('\n', ' ')],
    ['EMBTK_CACHE_TRUST', 'holds a private key', ci.key],
    ['EMBTK_CACHE_TRUST', 'holds no public key', ci.pub.replace(/^/gm, '#')],
    ['EMBTK_CACHE_TRUST', 'not a whole Ed25519 public key', curve.publicKey.export({ type: 'spki', format: 'pem' })],
    ['EMBTK_CACHE_TRUST', 'cannot read /absent/cache.pub', '/absent/cache.pub'],
    ['EMBTK_CACHE_KEY', 'is empty', ''],
    ['EMBTK_CACHE_KEY', 'holds no private key', ci.pub],
    ['EMBTK_CACHE_KEY', 'more than one', ci.key + laptop.key],
    ['EMBTK_CACHE_KEY', 'needs a passphrase', locked],
    ['EMBTK_CACHE_KEY', 'not a whole Ed25519 key', ci.key.slice(0, 70)],
    ['EMBTK_CACHE_KEY', 'neither PEM text nor the name of a file', body],
  ])('%s is refused with "%s", and is not shown', (name, fault, value) => {
    const read = () => trustOf({ [name]: value }, { cacheTo: ['a repository'] });
    expect(read).toThrow(new RegExp(`^${name}.*${fault}`));
    expect(read).not.toThrow(body.slice(22, 40));
  });

  test('a job that is not given the secret can pull by the keys that it names, and by nothing less', () => {
    const pulls = { cacheFrom: ['a repository'] };
    expect(idsOf({ EMBTK_CACHE_KEY: '', EMBTK_CACHE_TRUST: ci.pub }, pulls)).toEqual([ciKey.id]);
    expect(() => trustOf({ EMBTK_CACHE_KEY: '' }, pulls)).toThrow('is empty');
  });
});

describe('results on the disk', () => {
  const open = trustOf({});
  const pulling = trustOf({ EMBTK_CACHE_TRUST: laptop.pub });
  const signing = trustOf({ EMBTK_CACHE_KEY: ci.key, EMBTK_CACHE_TRUST: laptop.pub });
  test.each([
    ['built here', 'built', [true, true, true]],
    ['of unknown origin', undefined, [false, false, false]],
    ["signed by the build's key", `signed:${ciKey.id}`, [false, true, true]],
    ['signed by a trusted key', `signed:${laptopKey.id}`, [true, true, false]],
    ['compiled with the cache of a build that trusted all', originOfBuilt(open, true), [false, false, false]],
    ['compiled with the cache of a build with keys', originOfBuilt(pulling, true), [true, false, false]],
  ])('one that is %s', (_, origin, expected) => {
    const entry = { origin };
    expect(isTrusted(open, entry)).toBe(true);
    expect([isTrusted(pulling, entry), isTrusted(signing, entry), Boolean(signerOf(signing, entry))]).toEqual(expected);
  });

  test('each set of keys has its own compiler cache, and a build that signs has none', () => {
    const scope = (text) => compilerCacheScope(trustOf({ EMBTK_CACHE_TRUST: text }));
    expect(scope(ci.pub + laptop.pub)).toBe(scope(laptop.pub + ci.pub));
    expect(new Set([compilerCacheScope(open), scope(ci.pub), scope(ci.pub + laptop.pub)]).size).toBe(3);
    expect(compilerCacheScope(signing)).toBeUndefined();
  });
});

function stage(content, key = digestOf(`key of ${content}`)) {
  const entry = { name: 'zlib', digest: digestOf(content), size: content.length, seconds: 1.5, checked: digestOf('') };
  return { key, entry, file: async () => join(folderWith({ result: content }), 'result') };
}

test('no change to a character of a signed entry goes unnoticed', () => {
  const { key, entry } = stage('property');
  const layer = { mediaType: '', digest: `sha256:${digestOf('layer')}`, size: 1 };
  const image = stageImage(key, { ...entry, warnings: ['look'] }, layer, ciKey);
  const text = image.annotations['embtk-docker.stage'];
  expect(readStageImage(key, image, ciKey).entry.origin).toBe(`signed:${ciKey.id}`);
  const edits = fc.property(fc.nat(text.length - 1), fc.constantFrom(...'0123456789abcdef '), (at, character) => {
    fc.pre(text[at] !== character);
    const annotations = {
      ...image.annotations,
      'embtk-docker.stage': text.slice(0, at) + character + text.slice(at + 1),
    };
    expect(() => readStageImage(key, { ...image, annotations }, ciKey)).toThrow();
  });
  fc.assert(edits, { seed: 1, numRuns: 200 });
});

describe('a registry', () => {
  let registry;
  beforeAll(async () => (registry = await startRegistry()));

  function machine() {
    const [warnings, downloadFolder] = [[], folderWith()];
    const options = { downloadFolder, warn: (message) => warnings.push(message), env: dockerConfig({}) };
    const [cache] = openRegistryCaches({ cacheFrom: [registry.repository] }, options).cacheFrom;
    const pull = async ({ key }, ...keys) => {
      const [entry, file] = [await cache.find(key, keys), join(downloadFolder, key)];
      return entry && (await cache.pull(key, entry, file, keys)) ? readFileSync(file, 'utf8') : undefined;
    };
    return { cache, warnings, pull, push: ({ key, entry, file }, signer) => cache.push(key, entry, file, signer) };
  }
  const manifestOf = (tag) => JSON.parse(readFileSync(registry.manifestFile(tag), 'utf8'));
  async function put(tag, manifest) {
    const request = { method: 'PUT', headers: { 'content-type': manifest.mediaType }, body: JSON.stringify(manifest) };
    expect((await fetch(`http://${registry.host}/v2/team/cache/manifests/${tag}`, request)).status).toBe(201);
  }

  test('a signed entry serves builds that name its key, or none, and is not sent twice', async () => {
    const [pushed, other] = [stage('signed'), machine()];
    await machine().push(pushed, ciKey);
    expect([await machine().pull(pushed, laptopKey, ciKey), await machine().pull(pushed)]).toEqual([
      'signed',
      'signed',
    ]);
    expect([await other.pull(pushed, laptopKey), await other.pull(pushed, laptopKey)]).toEqual([undefined, undefined]);
    expect(other.warnings).toEqual([expect.stringContaining('stages that no trusted key has signed')]);
    const file = () => Promise.reject(new Error('the archive was asked for'));
    await machine().push({ ...pushed, entry: { ...pushed.entry, checked: 'new' }, file }, ciKey);
    expect((await machine().cache.find(pushed.key, [ciKey])).checked).toBe('new');
  });

  test('no push drops the entry of another signer, and an unsigned entry does not stop a signed one', async () => {
    const pushed = stage('of CI');
    await machine().push(pushed);
    await Promise.all([machine().push(pushed, ciKey), machine().push(stage('of a laptop', pushed.key), laptopKey)]);
    await machine().push(stage('of anyone', pushed.key));
    const pulls = [[ciKey], [laptopKey], []].map((keys) => machine().pull(pushed, ...keys));
    expect(await Promise.all(pulls)).toEqual(['of CI', 'of a laptop', 'of anyone']);
  });

  test('an entry cannot state its own origin', async () => {
    const { key, ...pushed } = stage('boastful');
    await machine().push({ key, ...pushed });
    const annotations = { 'embtk-docker.stage': JSON.stringify({ key, ...pushed.entry, origin: 'built' }) };
    await put(stageTag(key), { ...manifestOf(stageTag(key)), annotations });
    expect(await machine().cache.find(key)).toEqual(pushed.entry);
  });

  const rekeyed = (manifest, from, to) => JSON.parse(JSON.stringify(manifest).replace(from.key, to.key));
  test.each([
    ['unsigned', (own) => manifestOf(stageTag(own.key))],
    ['signed by another key', (own) => manifestOf(stageTag(own.key, laptopKey))],
    ['copied from another stage', (_, other) => manifestOf(stageTag(other.key, ciKey))],
    ['copied and given this key', (own, other) => rekeyed(manifestOf(stageTag(other.key, ciKey)), other, own)],
    [
      'given another layer',
      (own, other) => ({ ...manifestOf(stageTag(own.key, ciKey)), layers: manifestOf(stageTag(other.key)).layers }),
    ],
  ])(
    "under a signer's tag, an entry that is %s is not used, and the signer's push replaces it",
    async (name, wrong) => {
      const [own, other, reader] = [stage(name), stage('another stage'), machine()];
      await Promise.all([machine().push(own, ciKey), machine().push(own, laptopKey), machine().push(other, ciKey)]);
      await put(stageTag(own.key, ciKey), wrong(own, other));
      expect(await reader.pull(own, ciKey)).toBeUndefined();
      expect(reader.warnings[0]).toMatch(/its signature is wrong|is not that of this stage/);
      await machine().push(own, ciKey);
      expect(await machine().pull(own, ciKey)).toBe(name);
    },
  );

  test('a damaged layer is one warning, and is replaced under both of its tags', async () => {
    const [pushed, builder] = [stage('to be damaged'), machine()];
    await machine().push(pushed, ciKey);
    writeFileSync(registry.layerFile(stageTag(pushed.key)), 'damaged');
    expect([await builder.pull(pushed, ciKey), builder.warnings.length]).toEqual([undefined, 1]);
    await builder.push(pushed, ciKey);
    expect([await machine().pull(pushed, ciKey), await machine().pull(pushed)]).toEqual(Array(2).fill('to be damaged'));
  });

  test("a signed push replaces a host layer's tag that holds something else", async () => {
    const pin = { sha256: digestOf('a package'), file: 'a.deb', urls: [] };
    const [layer, squatter] = [{ name: 'base', packages: [pin] }, stage('squatter')];
    await machine().push(squatter);
    await put(hostLayerTag(layer), manifestOf(stageTag(squatter.key)));
    await machine().cache.pushImageLayer(layer, stage('a package').file, true);
    expect(readFileSync(await machine().cache.pullImagePackage(pin), 'utf8')).toBe('a package');
  });
});
