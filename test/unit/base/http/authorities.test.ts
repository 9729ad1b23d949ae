import { readFileSync } from 'node:fs';
import { rootCertificates } from 'node:tls';
import { authorities } from '../../../../src/base/http/authorities.js';
import { folderWith } from '../../../support/folders.js';
import { privateCertificate } from '../../../support/servers.js';

const company = readFileSync(privateCertificate().authority, 'utf8').trim();
const [known] = rootCertificates;

test.each([
  ['Debian', 'etc/ssl/certs/ca-certificates.crt'],
  ['Fedora 44', 'etc/pki/ca-trust/extracted/pem/tls-ca-bundle.pem'],
  ['openSUSE', 'etc/ssl/ca-bundle.pem'],
  ['macOS', 'etc/ssl/cert.pem'],
  ["FreeBSD's ports", 'usr/local/share/certs/ca-root-nss.crt'],
])('the bundle of %s is trusted, and nothing else', (_system, file) => {
  const root = folderWith({ [file]: `# Company\n${company}\n\n# Société\n${known}\n` });
  expect(authorities({}, root)).toEqual([company, known]);
});

test.each([
  ["FreeBSD 14's certctl", 'etc/ssl/certs/0ca83bbe.0'],
  ['Homebrew', 'opt/homebrew/etc/ca-certificates/cert.pem'],
])("an authority that %s has installed is trusted beside the system's bundle", (_installer, file) => {
  const root = folderWith({ 'etc/ssl/cert.pem': known, [file]: company, 'etc/ssl/certs/4e6219f5.0': known });
  expect(authorities({}, root).sort()).toEqual([company, known].sort());
});

test("a system whose bundle is empty or cannot be read has Node's authorities", () => {
  const root = folderWith({ 'etc/ssl/cert.pem': '', 'etc/ssl/ca-bundle.pem/folder': '' });
  expect(authorities({}, root)).toEqual([...new Set(rootCertificates)]);
});

test('SSL_CERT_DIR adds the hashed certificates of its folders, also those saved with CRLF', () => {
  const saved = company.replaceAll('\n', '\r\n');
  const folder = folderWith({ '0ca83bbe.0': `\ufeff${saved}\r\n`, 'server.pem': rootCertificates[1] });
  const root = folderWith({ 'etc/ssl/cert.pem': known });
  expect(authorities({ SSL_CERT_DIR: `${folder}/none:${folder}` }, root)).toEqual([saved, known]);
});
