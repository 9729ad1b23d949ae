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
