import type { Destination } from '../run/remote-shell.js';
import { InputFailure } from '../base/errors.js';

export const boardFlags = {
  to: { type: 'string', requiresArg: true, describe: 'The board, as ssh takes it' },
  port: { type: 'number', requiresArg: true, describe: "The board's SSH port" },
} as const;

export function destinationOf({ to, port }: Destination): Destination {
  if (!/^[^\s-]\S*$/.test(to)) throw new InputFailure('--to takes a board as ssh does, such as root@192.168.1.20.');
  if (port !== undefined && !(Number.isInteger(port) && port >= 1 && port <= 65535)) {
    throw new InputFailure('--port takes a number from 1 to 65535.');
  }
  return { to, port };
}
