import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { connect, isIP } from 'node:net';
import { join } from 'node:path';
import { Duplex } from 'node:stream';
import { connect as connectSecurely } from 'node:tls';
import type { Endpoint } from './endpoints.js';

/** Opens one connection to an engine. */
export type Dial = () => Duplex;

const forms = 'use unix:///PATH, tcp://HOST:PORT or ssh://USER@HOST';

/** Throws when the address is malformed. Half-open connections let a command's input end before its output does. */
export function dialerFor({ host, tls }: Endpoint): Dial {
  if (host.startsWith('unix://')) {
    const path = host.slice('unix://'.length) || '/var/run/docker.sock';
    return () => connect({ path, allowHalfOpen: true });
  }
  const text = host.includes('://') ? host : `tcp://${host}`;
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url?.hostname) throw new Error(`this is not the address of an engine; ${forms}`);
  if (url.protocol === 'ssh:') {
    const words = sshArguments(url);
    return () => commandConnection('ssh', words);
  }
  if (url.protocol !== 'tcp:') throw new Error(`${url.protocol}// is not supported; ${forms}`);

  // Keep-alive probes hold a firewall open while a compiler is silent, and notice a machine that has vanished.
  const place = { host: bareHost(url), port: Number(url.port || (tls ? 2376 : 2375)), allowHalfOpen: true };
  if (!tls) return () => connect(place).setKeepAlive(true, 30_000);
  const [ca, cert, key] = ['ca.pem', 'cert.pem', 'key.pem']
    .map((name) => join(tls.folder, name))
    .map((file) => (existsSync(file) ? readFileSync(file) : undefined));
  const servername = isIP(place.host) ? undefined : place.host;
  const secured = { ...place, servername, ca, cert, key, rejectUnauthorized: tls.verify };
  return () => connectSecurely(secured).setKeepAlive(true, 30_000);
}

const bareHost = (url: URL): string => url.hostname.replace(/^\[|\]$/g, '');

/** The user's own ssh client makes the connection, as for the Docker client, so ~/.ssh/config and agents apply. */
export function sshArguments(url: URL): string[] {
  if (url.password) throw new Error('ssh takes no password in the address; use a key');
  const socket = decodeURIComponent(url.pathname).replace(/^\/$/, '');
  if (!/^[\w./@+-]*$/.test(socket))
    throw new Error('the path of the remote socket has characters that ssh cannot pass');
  return [
    ...['-T', '-o', 'ConnectTimeout=30', '-o', 'ServerAliveInterval=30'],
    ...(url.username ? ['-l', decodeURIComponent(url.username)] : []),
    ...(url.port ? ['-p', url.port] : []),
    ...['--', bareHost(url), 'docker'],
    ...(socket ? ['--host', `unix://${socket}`] : []),
    ...['system', 'dial-stdio'],
  ];
}

/** A command's standard input and output as a connection. If it fails, the error holds its last words. */
function commandConnection(command: string, words: string[]): Duplex {
  // Ctrl-C reaches all of a terminal's processes, and must not cut the connection that is to pass it on. A session of
  // its own would also do that, but then ssh could not ask for a passphrase.
  const child = spawn('/bin/sh', ['-c', 'trap "" INT QUIT; exec "$0" "$@"', command, ...words]);
  let complaint = '';
  const connection = new Duplex({
    read: () => void child.stdout.resume(),
    write: (chunk: Buffer, _encoding, done) => void child.stdin.write(chunk, () => done()),
    final: (done) => void child.stdin.end(() => done()),
    destroy(error, done) {
      child.kill();
      for (const stream of child.stdio) stream?.destroy();
      done(error);
    },
  });
  child.stdin.on('error', () => {});
  child.stdout.on('data', (chunk) => connection.push(chunk) || child.stdout.pause());
  child.stderr.on('data', (chunk: Buffer) => (complaint = (complaint + chunk.toString()).slice(-500)));
  child.on('error', (error) => connection.destroy(error));
  child.on('close', (status) => {
    if (status === 0) return void connection.push(null);
    const message = complaint.trim() || `${command} ended with status ${status}`;
    connection.destroy(Object.assign(new Error(message), { code: 'ECONNRESET' }));
  });
  return connection;
}
