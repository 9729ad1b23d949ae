import type { Place } from '../../base/errors.js';
import { quoted } from '../../base/text/nearest.js';
import { matching, name, text, word } from '../../base/yaml/scalars.js';
import type { Entry, Shape, ValueOf } from '../../base/yaml/shape.js';
import { dictionary, located, optional, record, refuse, required, under } from '../../base/yaml/shape.js';
import { parseSwitch, switchSchema } from '../../base/yaml/switches.js';
import { splitWords } from '../../formats/shell-words.js';
import { accountName } from './rootfs-accounts.js';

/** A program and its arguments. `warning` says that the line looks written for a shell. */
export interface Command {
  words: string[];
  at: Place;
  warning?: string;
}

const command: Shape<Command> = {
  schema: { anyOf: [{ type: 'string' }, { type: 'array', items: text.schema }] },
  read(node, problems) {
    const { at } = node;
    const before = problems.length;
    const typed = (node.kind === 'list' ? node.items : [node]).map((item) => text.read(item, problems) ?? '');
    if (problems.length > before) return undefined;
    const line = node.kind === 'list' ? undefined : splitWords(typed.join(''));
    const words = line?.map((each) => each.text) ?? typed;
    if (line?.some(({ isOpen }) => isOpen))
      return refuse(problems, at, 'this command has a quote that is not closed. Close it.');
    if (!words[0]) return refuse(problems, at, 'this command names no program. Add one, such as /usr/bin/agent.');
    // The first character outside quotes that a shell would treat specially.
    const [sign] = /^\w+=|[;|&<>`]+|\$[\w{(]+/.exec(line?.map(({ bare }) => bare).join(' ') ?? '') ?? [];
    const remedy = "For a shell, write sh -c '…'. If that is meant, put it in quotes.";
    return { words, at, ...(sign && { warning: `is run by no shell, so ${quoted(sign)} is plain text. ${remedy}` }) };
  },
};

const restartPolicies = ['no', 'on-failure', 'always'] as const;

const serviceKeys = record({
  command: optional(command, 'The program and its arguments. It stays in the foreground, and no shell reads it.', [
    'exec',
    'execstart',
    'run',
  ]),
  user: optional(located(accountName), 'The user that it runs as. The default is root.'),
  restart: optional(
    word('restart policy', restartPolicies, { aliases: { no: ['never', 'false'], always: ['true', 'yes'] } }),
    'When it is started again after it ends. The default is no.',
  ),
});

export type ServiceKeys = ValueOf<typeof serviceKeys> & { enabled?: boolean };

/** A command alone is short for `{ command: … }`, and `false` turns off a service that a recipe declares. */
const service: Shape<ServiceKeys> = {
  schema: { anyOf: [serviceKeys.schema, command.schema, switchSchema] },
  read(node, problems) {
    const enabled = node.kind === 'scalar' ? parseSwitch(node.text) : undefined;
    if (enabled !== undefined) return { enabled };
    const before = problems.length;
    const keys = serviceKeys.read(
      node.kind === 'map' || node.kind === 'empty' ? node : under('command', node),
      problems,
    );
    return problems.length === before ? keys : undefined;
  },
};

export const servicesShape = dictionary(name, service);

/** Each service keeps the keys that `above` does not give. */
export function mergeServices(below: Entry<ServiceKeys>[], above: Entry<ServiceKeys>[]): Entry<ServiceKeys>[] {
  const merged = new Map<string, Entry<ServiceKeys>>();
  for (const entry of [...below, ...above]) {
    merged.set(entry.name, { ...entry, value: { ...merged.get(entry.name)?.value, ...entry.value } });
  }
  return [...merged.values()];
}

export const serviceControlShape = record({
  files: required(
    matching(/^\/[^*]*\*[^*]*$/, 'a path with one *, such as /etc/init.d/S??*'),
    "The files that stand for services. * is a service's name, and ? any one character.",
  ),
  start: required(text, 'A shell command that starts the service $NAME, whose file is $FILE.'),
  stop: required(text, 'One that stops it, if it runs.'),
});

export type ServiceControl = ValueOf<typeof serviceControlShape>;
