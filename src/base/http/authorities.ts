import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { rootCertificates } from 'node:tls';
import { attempt } from '../errors.js';
import { namesIn } from '../system/files.js';

/** Where systems keep the certificate authorities that the machine trusts. */
const systemBundles = [
  '/etc/ssl/certs/ca-certificates.crt', // Debian, Ubuntu, Arch, Alpine, Gentoo, NixOS
  '/etc/pki/ca-trust/extracted/pem/tls-ca-bundle.pem', // Fedora, Red Hat
  '/etc/pki/tls/certs/ca-bundle.crt', // Fedora before 44, older Red Hat
  '/etc/ssl/ca-bundle.pem', // openSUSE
  '/etc/ssl/cert.pem', // macOS, FreeBSD 15
  '/usr/local/etc/ssl/cert.pem', // FreeBSD's ports
  '/usr/local/share/certs/ca-root-nss.crt',
  '/opt/homebrew/etc/ca-certificates/cert.pem', // Homebrew's copy of the macOS keychain, on ARM and on x86-64
  '/usr/local/etc/ca-certificates/cert.pem',
];

/** Before FreeBSD 15, certctl makes no bundle: it only fills this folder. */
const systemFolder = '/etc/ssl/certs';

/** The certificates that OpenSSL would find in a folder, which are named by a hash of their subject. */
function hashedFiles(folder: string): string[] {
  return namesIn(folder).flatMap((name) => (/^[0-9a-f]{8}\.\d+$/.test(name) ? [join(folder, name)] : []));
}

function certificatesIn(file: string): string[] {
  const text = attempt(() => readFileSync(file, 'latin1'));
  return text?.match(/-----BEGIN ([A-Z0-9 ]*CERTIFICATE)-----[^-]+-----END \1-----/g) ?? [];
}

/** The files of private certificate authorities that the user's variables name. */
export function privateAuthorityFiles(env = process.env): string[] {
  const folders = env.SSL_CERT_DIR?.split(delimiter) ?? [];
  const files = [env.NODE_EXTRA_CA_CERTS, env.SSL_CERT_FILE, env.CURL_CA_BUNDLE, ...folders.flatMap(hashedFiles)];
  return files.filter((file): file is string => !!file && existsSync(file));
}

/** Node trusts only its own list, while a company's authority is usually installed in the system's, under `root`. */
export function authorities(env = process.env, root = '/'): string[] {
  const files = [...systemBundles.map((file) => join(root, file)), ...hashedFiles(join(root, systemFolder))];
  const system = files.flatMap(certificatesIn);
  const named = privateAuthorityFiles(env).flatMap(certificatesIn);
  return [...new Set([...named, ...(system.length > 0 ? system : rootCertificates)])];
}
