import { InputFailure } from '../../base/errors.js';
import { quoted } from '../../base/text/nearest.js';

/** A repository of an OCI registry. */
export interface RepositoryName {
  /** As `docker login` knows it, with its port. */
  host: string;
  path: string;
  /** The URLs where the registry may answer, to be tried in order. */
  origins: string[];
}

const hostPattern = /^([a-z0-9]([a-z0-9.-]*[a-z0-9])?|\[[0-9a-f:]+\])(:\d{1,5})?$/;
const pathPart = /^[a-z0-9]+(([._]|__|-+)[a-z0-9]+)*$/;

export const dockerHub = 'docker.io';

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d+){3}|\[::1\])(:\d+)?$/.test(host);
}

export function canonicalHost(host: string): string {
  return /^(index|registry-1)\.docker\.io$/.test(host) ? dockerHub : host;
}

/** Reads `registry.example.com/team/cache`. `flag` is where it was typed. */
export function parseRepository(typed: string, flag: string): RepositoryName {
  const example = 'such as registry.example.com/team/cache';
  const refuse = (message: string): InputFailure => new InputFailure(`${flag}: ${message}`);
  // The value is left out of this message, since it may hold a password.
  if (typed.includes('@')) throw refuse(`name a repository with no login or digest, ${example}. Use "docker login".`);
  const [, scheme, typedHost = '', path = ''] = /^(?:(https?):\/\/)?([^/]*)\/?(.*?)\/*$/is.exec(typed) ?? [];
  const host = canonicalHost(typedHost.toLowerCase());
  // Docker reads a name with no registry as one on Docker Hub. Firmware must not be pushed there by accident.
  const named = scheme !== undefined || host === 'localhost' || /[.:]/.test(host);
  if (!named || !hostPattern.test(host) || !URL.canParse(`https://${host}`) || path === '') {
    throw refuse(`${quoted(typed)} is not a registry and a repository, ${example}.`);
  }
  if (path.includes(':')) throw refuse(`${quoted(typed)} has a tag. Leave it out: each stage is tagged by its key.`);
  if (path.length > 255 || !path.split('/').every((part) => pathPart.test(part))) {
    throw refuse(`${quoted(path)} is not a repository's name. Use lower-case letters and digits, joined by ". _ - /".`);
  }
  const schemes = scheme ? [scheme.toLowerCase()] : isLoopback(host) ? ['https', 'http'] : ['https'];
  return {
    host,
    path,
    origins: schemes.map((each) => `${each}://${host === dockerHub ? 'registry-1.docker.io' : host}`),
  };
}
