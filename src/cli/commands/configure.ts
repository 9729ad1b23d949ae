import { ManifestFile } from '../../editing/manifest-file.js';
import { InputFailure } from '../../errors.js';
import { command, manifestArgument } from '../command.js';
import { Editor } from '../menu/editor.js';
import { runMenuconfig } from '../menuconfig.js';
import { manifestAndName, requireManifest } from '../manifest-argument.js';

export default command({
  usage: 'configure [manifest] [package]',
  summary: 'Edit a manifest in menus, or open the menuconfig of BusyBox, uClibc, U-Boot or the kernel',
  examples: [
    ['configure manifest.yaml', 'Choose the target, toolchain, packages and formats'],
    ['configure manifest.yaml busybox', "Open BusyBox's own menuconfig, and save a fragment"],
  ],
  flags: (parser) =>
    parser
      .positional('manifest', manifestArgument)
      .positional('package', {
        type: 'string',
        describe: 'busybox, uclibc, u-boot, kernel or another Kconfig package',
      }),
  async run(flags, signal) {
    const [file, packageName] = manifestAndName(flags.manifest, flags.package);
    requireManifest(file);
    const manifest = new ManifestFile(file);
    if (!process.stdin.isTTY || !process.stdout.isTTY || process.env.TERM === 'dumb') {
      throw new InputFailure('configure needs a terminal. Without one, edit the manifest, or use "init" with flags.');
    }
    let wrote: boolean;
    if (packageName === undefined) wrote = await new Editor(manifest, signal).run();
    else {
      const { draft, summary } = await runMenuconfig(manifest.opened, packageName, signal);
      process.stdout.write(`${summary}\n`);
      wrote = await manifest.save(draft);
    }
    process.stdout.write(wrote ? `Saved ${file}.\n` : `${file} is unchanged.\n`);
  },
});
