import { once } from 'node:events';
import { type AddressInfo, createServer, type Server, type Socket } from 'node:net';
import type { Container } from '../../run/engine/engine.js';
import { readFrames, writeTo } from '../../run/engine/frames.js';
import { errorCode, errorMessage, InputFailure } from '../../base/errors.js';
import type { Target } from '../../plan/boot.js';

export interface Forward {
  /** On this machine's loopback. 0 takes any that is free. */
  host: number;
  target: Target;
}

/** What was typed, without the loopback address that may stand before a port. */
const portsIn = (typed: string): string => typed.trim().replace(/^(?:localhost|127\.0\.0\.1):/, '');

/** `HOST:TARGET`, or one number for both. */
export function parseForward(typed: string): Forward {
  const [, first, second = first] = /^(\d{1,5})(?::(\d{1,5}))?(?:\/tcp)?$/.exec(portsIn(typed)) ?? [];
  const [host, target] = [Number(first), Number(second)];
  if (host <= 65535 && target >= 1 && target <= 65535) return { host, target };
  throw new InputFailure(
    `--port takes a TCP port of this machine's loopback and one of the board, as in 2222:22, and not "${typed}".`,
  );
}

/** A port of this machine's loopback, for the board's screen. */
export function parseScreen(typed: string): Forward {
  const host = Number(/^\d{1,5}$/.exec(portsIn(typed))?.[0]);
  if (host <= 65535) return { host, target: 'screen' };
  throw new InputFailure(`--screen takes a TCP port of this machine's loopback, such as 5900, and not "${typed}".`);
}

const reasons: Record<string, string> = {
  EADDRINUSE: 'another program has it',
  EACCES: 'it needs privileges',
};

/**
 * Carries connections from this machine's loopback to a board in a container. Their bytes go over the engine's streams,
 * so the container needs no network, and may be on another machine.
 */
export class PortForwarder {
  /** With the ports that are really listened on. */
  readonly forwards: Forward[] = [];
  private readonly servers: Server[] = [];
  private readonly sockets = new Set<Socket>();
  private relay?: (socket: Socket, index: number) => Promise<void>;

  /** Takes the ports at once, so that a busy one is found before the build. */
  static async listen(forwards: Forward[]): Promise<PortForwarder> {
    const forwarder = new PortForwarder();
    for (const forward of forwards) {
      try {
        await forwarder.add(forward);
      } catch (error) {
        forwarder.close();
        const reason = reasons[errorCode(error) ?? ''] ?? errorMessage(error);
        const flag = forward.target === 'screen' ? '--screen' : '--port';
        throw new InputFailure(
          `${flag}: cannot listen on port ${forward.host}: ${reason}. Choose another, or 0 for any.`,
        );
      }
    }
    return forwarder;
  }

  /** `commandFor` gives the container's command that joins its input and output to a forward's far end. */
  connect(container: Container, commandFor: (index: number) => string[]): void {
    this.relay = async (socket, index): Promise<void> => {
      const stream = await container.execute(commandFor(index));
      if (socket.destroyed) return void stream.destroy();
      socket.on('close', () => stream.destroy()).pipe(stream);
      for await (const [channel, bytes] of readFrames(stream)) if (channel === 1) await writeTo(socket, bytes);
      socket.unpipe(stream).resume().end();
    };
  }

  close(): void {
    for (const server of this.servers) server.close();
    for (const socket of this.sockets) socket.destroy();
  }

  private async add({ host, target }: Forward): Promise<void> {
    const index = this.servers.length;
    const server = createServer({ allowHalfOpen: true, noDelay: true }, (socket) => {
      this.sockets.add(socket);
      socket.on('error', () => {}).on('close', () => this.sockets.delete(socket));
      if (this.relay) this.relay(socket, index).catch(() => socket.destroy());
      else socket.destroy();
    });
    this.servers.push(server);
    await once(server.listen(host, '127.0.0.1'), 'listening');
    this.forwards.push({ host: (server.address() as AddressInfo).port, target });
  }
}
