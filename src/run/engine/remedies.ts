/** How to get an engine on this kind of machine. */
export function startAdvice(platform: string): string {
  switch (platform) {
    case 'darwin':
      return 'Start Docker Desktop, or install Colima: brew install colima docker && colima start --cpu 4 --memory 8';
    case 'freebsd':
      return 'FreeBSD has no Docker engine. Run one on a Linux machine or in a bhyve guest, and set DOCKER_HOST=ssh://USER@HOST.';
    case 'linux':
      return (
        'Install Docker (on Debian or Ubuntu: sudo apt install docker.io) and start it (sudo systemctl start docker), ' +
        "or start Podman's socket (systemctl --user start podman.socket), or set DOCKER_HOST."
      );
    default:
      return 'Set DOCKER_HOST to a Docker engine that runs Linux containers. On Windows, run this tool inside WSL 2.';
  }
}

/** The engine of a Mac runs in a virtual machine, and that of a FreeBSD machine runs somewhere else. */
function byPlatform(platform: string, advice: { linux: string; darwin: string }): string {
  if (platform === 'darwin') return advice.darwin;
  return platform === 'linux' ? advice.linux : `On the engine's Linux machine: ${advice.linux}`;
}

export function emulationAdvice(platform: string): string {
  return byPlatform(platform, {
    linux: 'Install QEMU for x86-64 programs (on Debian or Ubuntu: sudo apt install qemu-user-static).',
    darwin:
      "Turn on Rosetta in Docker Desktop's settings, or start Colima with: colima start --vm-type vz --vz-rosetta",
  });
}

export const engineAdvice =
  'See whether the engine runs any other container, and read its log. Or set DOCKER_HOST to another engine.';

/** The remedy for a known error message of an engine. crun refuses hybrid cgroups if version 2 has a controller. */
export function adviceFor(refusal: string): string | undefined {
  if (!/cgroups in hybrid mode not supported/.test(refusal)) return undefined;
  return (
    "The runtime crun cannot use the mixed cgroups of the engine's machine. Install runc there, and restart the engine with it:\n" +
    'for Podman, put runtime = "runc" under [engine] in /etc/containers/containers.conf; for Docker, put\n' +
    '"default-runtime": "runc" in daemon.json. Or boot that machine with systemd.unified_cgroup_hierarchy=1.'
  );
}

export function memoryAdvice(platform: string): string {
  return byPlatform(platform, {
    linux: 'Build with a lower --jobs, or add memory or swap.',
    darwin: 'Build with a lower --jobs, or raise Resources in Docker Desktop, or use: colima start --memory 8',
  });
}

export function diskAdvice(platform: string): string {
  const more = byPlatform(platform, {
    linux: 'Or move the engine\'s "data-root" to a larger disk.',
    darwin: 'Or raise Resources in Docker Desktop, or use: colima start --disk 100',
  });
  return `Run "embtk-docker prune". ${more}`;
}
