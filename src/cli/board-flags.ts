import type { Destination } from '../run/remote-shell.js';
import { InputFailure } from '../base/errors.js';
import { checkWholeNumber } from './command.js';

export const boardFlags = {
  to: { type: 'string', requiresArg: true, describe: 'The board, as ssh takes it' },
  port: { type: 'number', requiresArg: true, describe: "The board's SSH port" },
} as const;

export function destinationOf({ to, port }: Destination): Destination {
  if (!/^[^\s-]\S*$/.test(to)) throw new InputFailure('--to takes a board as ssh does, such as root@192.168.1.20.');
  checkWholeNumber('port', port, 1, 65535);
  return { to, port };
}
