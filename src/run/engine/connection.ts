import { Agent } from 'node:http';
import type Dockerode from 'dockerode';
import { errorCode, errorMessage, Interruption, UnavailableFailure } from '../../base/errors.js';
import { printable } from '../../base/text/printable.js';
import { addressOf, type Endpoint, type Search } from './endpoints.js';
import { engineFault, statusOf } from './faults.js';
import { startAdvice } from './remedies.js';
import { dialerFor } from './transport.js';

/** An engine that has answered, and the version of its API that both sides speak. */
export interface Connection {
  docker: Dockerode;
  endpoint: Endpoint;
  address: string;
  apiVersion: string;
  version: Dockerode.DockerVersion;
  signal?: AbortSignal;
  /** Makes a request, and turns its errors into failures for the user. `action` follows "could not". */
  ask<T>(action: string, request: () => Promise<T>): Promise<T>;
}

/** Minor numbers of API 1.x: that of Docker 19.03 and Podman 3, and the newest that the requests were written for. */
const oldestApi = 40;
const newestApi = 45;

/** The newest API version that both sides know. If the engine has dropped all of ours, its oldest is used. */
export function negotiate(engine: { ApiVersion?: string; MinAPIVersion?: string }): string {
  const minor = (version = ''): number => Number(/^1\.(\d+)/.exec(version)?.[1] ?? NaN);
  const newest = minor(engine.ApiVersion);
  if (Number.isNaN(newest)) throw new Error('what answers there is not a container engine');
  if (newest < oldestApi) throw new Error(`its API ${engine.ApiVersion} is too old; install Docker 20.10 or later`);
  return `1.${Math.max(Math.min(newest, newestApi), minor(engine.MinAPIVersion) || 0)}`;
}

/** dockerode reads DOCKER_HOST when a client is made, and throws on values that the Docker client accepts. */
function withoutDockerHost<T>(make: () => T): T {
  const { DOCKER_HOST } = process.env;
  delete process.env.DOCKER_HOST;
  try {
    return make();
  } finally {
    if (DOCKER_HOST !== undefined) process.env.DOCKER_HOST = DOCKER_HOST;
  }
}

async function open(endpoint: Endpoint, signal?: AbortSignal): Promise<Connection> {
  const { default: Docker } = await import('dockerode');
  // Every transport sits behind this agent, so the socket below is never opened. With a host name in its place,
  // docker-modem would call url.parse, of which Node 24 warns.
  const agent = Object.assign(new Agent(), { createConnection: dialerFor(endpoint) });
  const client = (version?: string): Dockerode =>
    withoutDockerHost(() => new Docker({ protocol: 'http', socketPath: 'engine', agent, version } as object));

  // ssh may be waiting for a passphrase.
  const seconds = endpoint.host.startsWith('ssh:') ? 120 : 20;
  const timeout = AbortSignal.timeout(seconds * 1000);
  const abortSignal = signal ? AbortSignal.any([signal, timeout]) : timeout;
  const unversioned = client() as { version(options: object): Promise<Dockerode.DockerVersion> };
  const version = await unversioned.version({ abortSignal }).catch((error: unknown) => {
    throw timeout.aborted ? new Error(`no answer in ${seconds} seconds`) : error;
  });
  const apiVersion = negotiate(version);
  const address = addressOf(endpoint);
  const ask = async <T>(action: string, request: () => Promise<T>): Promise<T> => {
    try {
      return await request();
    } catch (error) {
      throw engineFault(error, action, address, signal);
    }
  };
  return { docker: client(`v${apiVersion}`), endpoint, address, apiVersion, version, signal, ask };
}

function reasonOf(error: unknown): string {
  const message = errorMessage(error).trim();
  if (/HTTP request to an HTTPS server/.test(message))
    return 'it wants TLS; set DOCKER_TLS_VERIFY and DOCKER_CERT_PATH';
  if (/wrong version number|packet length too long/.test(message))
    return 'it does not speak TLS; unset DOCKER_TLS_VERIFY';
  if (/bad certificate|certificate required/.test(message))
    return 'it refuses the client certificate (cert.pem, key.pem)';
  const [, status, said = ''] = /^\((HTTP code \d+)\) .*? -(.*)/s.exec(message) ?? [];
  if (status) {
    // Docker Desktop, while paused or starting, and a guarding proxy answer in plain text, which is worth showing.
    const isSentence = /^[^<[{]{1,400}$/.test(said.trim()) && statusOf(error) !== 404;
    return isSentence
      ? `it says: ${printable(said.trim().replace(/\s+/g, ' '))} (${status})`
      : `what answers there is not a container engine (${status})`;
  }
  const reasons: Record<string, string> = {
    ENOENT: 'there is no such socket',
    ECONNREFUSED: 'nothing is listening',
    EACCES: 'permission denied; join the group that owns the socket (usually "docker") and log in again',
  };
  return reasons[errorCode(error) ?? ''] ?? message;
}

/** Tries each endpoint in turn. The failure lists what was wrong with each. */
export async function connect({ chosen, endpoints }: Search, signal?: AbortSignal): Promise<Connection> {
  const lines: string[] = [];
  for (const endpoint of endpoints) {
    try {
      return await open(endpoint, signal);
    } catch (error) {
      if (signal?.aborted) throw new Interruption();
      const worthTelling = chosen || errorCode(error) !== 'ENOENT';
      if (worthTelling) lines.push(`  ${addressOf(endpoint)} (${endpoint.origin}): ${reasonOf(error)}`);
    }
  }
  if (lines.length === 0) {
    const origins = [...new Set(endpoints.map(({ origin }) => origin))].join(', ');
    lines.push(`  DOCKER_HOST is not set, no Docker context is chosen, and there is no socket of ${origins}.`);
  }
  const advice = chosen ? `Start that engine, or correct ${endpoints[0]?.origin}.` : startAdvice(process.platform);
  throw new UnavailableFailure(['No container engine answers.', ...lines, advice].join('\n'));
}
