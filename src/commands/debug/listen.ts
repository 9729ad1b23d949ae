import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { errorMessage, InputFailure } from '../../base/errors.js';
import { joinLinks, type Stub } from './stub.js';

export interface Listener {
  port: number;
  /** Waits for one debugger, and ends when it or the program has gone. */
  serve(stub: Stub, signal: AbortSignal): Promise<void>;
  close(): void;
}

/** Takes a port of this machine's loopback, for an editor's own gdb. */
export async function listenForGdb(port: number): Promise<Listener> {
  const server = createServer({ noDelay: true, pauseOnConnect: true });
  const first = new Promise<Socket>((resolve) =>
    server.on('connection', (socket) => resolve(socket.on('error', () => {}))),
  );
  server.maxConnections = 1;
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: unknown) => {
    throw new InputFailure(`--listen: cannot listen on port ${port}: ${errorMessage(error)}. Choose another, or 0.`);
  });
  return {
    port: (server.address() as AddressInfo).port,
    async serve(stub, signal): Promise<void> {
      const served = first.then(async (socket) => {
        joinLinks({ input: socket, output: socket }, stub);
        if (!socket.closed) await new Promise((resolve) => socket.on('close', resolve));
      });
      signal.throwIfAborted();
      await Promise.race([served, once(signal, 'abort')]);
      signal.throwIfAborted();
    },
    close(): void {
      server.close();
      void first.then((socket) => socket.destroy());
    },
  };
}
