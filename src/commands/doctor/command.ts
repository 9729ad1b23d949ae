import { inspectMachine } from './doctor.js';
import { readSettings } from '../../base/system/settings.js';
import { command } from '../../cli/command.js';
import { diagnose, type Finding } from './diagnosis.js';

function describe({ topic, verdict, text, remedy }: Finding): string {
  const head = `${verdict.padEnd(9)}${topic.padEnd(13)}`;
  const lines = [...text.split('\n'), ...(remedy?.split('\n') ?? [])];
  return `${head}${lines.join(`\n${' '.repeat(head.length)}`)}\n`;
}

export default command({
  usage: 'doctor',
  summary: 'Check that this machine can build: engine, amd64 emulation, disk and memory',
  examples: [['doctor', 'Print each check, and the remedy for any that fails']],
  flags: (parser) => parser.option('json', { type: 'boolean', describe: 'Print the findings as JSON' }),
  async run({ json }, signal) {
    const findings = diagnose(await inspectMachine(readSettings(), signal));
    const ready = findings.every(({ verdict }) => verdict !== 'failed');
    const summary = ready ? 'This machine is ready to build.' : 'This machine is not ready to build.';
    process.stdout.write(
      json ? `${JSON.stringify({ ready, findings })}\n` : `${findings.map(describe).join('')}\n${summary}\n`,
    );
    return ready ? 0 : 3;
  },
});
