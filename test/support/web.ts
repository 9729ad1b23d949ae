import { request } from 'node:http';
import { startCli } from './cli.js';
import { untilPrinted } from './waiting.js';

const running = [];
afterEach(() => Promise.all(running.splice(0).map((stop) => stop())));

/** Starts `configure --web`, which ends with the test. */
export async function served(manifest, options = {}, flags = []) {
  const command = startCli(['configure', manifest, '--web', ...flags], options);
  const stop = () => (command.child.kill('SIGINT'), command.done);
  running.push(stop);
  await untilPrinted(command, 'Ctrl-C stops.');
  await untilPrinted(command, 'http://');
  const address = new URL(command.printed.stdout.trim());

  /** Unlike fetch, this sends any path and any header as it is given. A route that starts with "/" has no secret. */
  const send = (route, body?, headers = {}): Promise<{ status; headers; text }> =>
    new Promise((resolve, reject) => {
      const path = route.startsWith('/') ? route : address.pathname + route;
      const method = body === undefined ? 'GET' : 'POST';
      request(address, { path, method, headers: { 'content-type': 'application/json', ...headers } }, async (reply) => {
        const text = Buffer.concat(await reply.toArray()).toString();
        resolve({ status: reply.statusCode, headers: reply.headers, text });
      })
        .on('error', reject)
        .end(typeof body === 'object' ? JSON.stringify(body) : body);
    });
  const ask = async (route, body?) => JSON.parse((await send(route, body)).text);
  const act = async (action, more = {}) => ask('act', { action, revision: (await ask('view')).revision, ...more });
  /** The path of the first row that has this label. */
  const pathOf = async (label) => {
    const all = (rows) => rows.flatMap((row) => [row, ...all(row.children)]);
    const rows = all((await ask('view')).rows).filter((row) => row.label === label);
    return (rows.find(({ role }) => role === 'package') ?? rows[0]).path;
  };
  return {
    ...{ address, stop, send, ask, act },
    change: async (label, text?) => act('change', { path: await pathOf(label), text }),
    details: async (label) => ask('details', { path: await pathOf(label) }),
  };
}
