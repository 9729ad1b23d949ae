import { ManifestFile } from './manifest-file.js';
import { OpenManifest } from './open-manifest.js';
import { InputFailure } from '../../base/errors.js';
import { checkWholeNumber, command, manifestArgument } from '../../cli/command.js';
import { Editor } from './terminal/editor.js';
import { runMenuconfig } from './terminal/menuconfig.js';
import { manifestAndName, requireManifest } from '../../cli/manifest-argument.js';

export default command({
  usage: 'configure [manifest] [package]',
  summary: 'Edit a manifest in menus, or open the menuconfig of BusyBox, uClibc, U-Boot or the kernel',
  examples: [
    ['configure manifest.yaml', 'Choose the target, toolchain, packages and formats'],
    ['configure manifest.yaml --web', 'The same in a browser: prints the address to open'],
    ['configure manifest.yaml busybox', "Open BusyBox's own menuconfig, and save a fragment"],
  ],
  flags: (parser) =>
    parser
      .positional('manifest', manifestArgument)
      .positional('package', {
        type: 'string',
        describe: 'busybox, uclibc, u-boot, kernel or another Kconfig package',
      })
      .options({
        web: { type: 'boolean', describe: 'Serve the menus as a page on loopback, and print its address' },
        port: { type: 'number', requiresArg: true, describe: 'With --web: the port. The default is any free one' },
      }),
  async run(flags, signal) {
    const [file, packageName] = manifestAndName(flags.manifest, flags.package);
    requireManifest(file);
    const { web, port } = flags;
    if (port !== undefined && !web) throw new InputFailure('--port is where the page is served. Add --web.');
    checkWholeNumber('port', port, 0, 65535);
    if (web && packageName !== undefined) {
      throw new InputFailure(`the menuconfig of ${packageName} runs in a terminal. Leave out --web, or the package.`);
    }
    if (web) return (await import('./web/serve.js')).configureInBrowser(file, port ?? 0, signal);
    const manifest = new OpenManifest(new ManifestFile(file));
    if (!process.stdin.isTTY || !process.stdout.isTTY || process.env.TERM === 'dumb') {
      throw new InputFailure('configure needs a terminal. Without one, add --web, or edit the manifest.');
    }
    let wrote: boolean;
    if (packageName === undefined) wrote = await new Editor(manifest, signal).run();
    else {
      const { draft, summary } = await runMenuconfig(manifest.saved, packageName, signal);
      process.stdout.write(`${summary}\n`);
      manifest.session.adopt(draft);
      // The manifest may have changed while menuconfig was open. The fragment is already written, so merge and go on.
      if (manifest.follow().length > 0) manifest.merge();
      if (manifest.clashes.length > 0) {
        throw new InputFailure(`${file} is not saved. ${manifest.clashes.join(' ')} List the fragment in an editor.`);
      }
      wrote = await manifest.save();
    }
    process.stdout.write(wrote ? `Saved ${file}.\n` : `${file} is unchanged.\n`);
  },
});
