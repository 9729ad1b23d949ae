import { importConfig } from '../../importing/import.js';
import { command } from '../command.js';

export default command({
  usage: 'import <dotconfig>',
  summary: "Print a manifest made from EmbToolkit's .config",
  examples: [['import embtoolkit/.config > manifest.yaml', 'Convert, and list what could not be carried over']],
  flags: (parser) =>
    parser.positional('dotconfig', { type: 'string', demandOption: true, describe: "EmbToolkit's .config" }),
  run({ dotconfig }) {
    const { manifest, losses } = importConfig(dotconfig);
    process.stdout.write(manifest);
    if (losses.length > 0) process.stderr.write(`Not carried over:\n${losses.map((loss) => `- ${loss}\n`).join('')}`);
  },
});
