// Joins the compiled command line, with the libraries that most commands use, into one file: loading them as 400 modules takes
// Node longer than all the rest of a build with nothing to do. The library, dist/index.js, stays as the compiler wrote it.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { build } from 'esbuild';
import { bundleScript } from '../bin/bundle-script.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const joined = [
  'yaml',
  'yargs',
  'fastest-levenshtein',
  'picomatch',
  'dockerode',
  'ora',
  'tar-stream',
  'proper-lockfile',
];

/** dockerode loads its ssh client, its BuildKit session and its packer of build contexts. This tool calls none of them. */
const leaveOutUnused = {
  name: 'leave-out-unused',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^(ssh2|tar-fs|\.\/(session|buildkit))$/ }, ({ path, importer }) =>
      /node_modules.(dockerode|docker-modem)/.test(importer) ? { path, namespace: 'unused' } : undefined,
    );
    onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: '' }));
  },
};

/** docker-modem describes each request for a log that is off, which takes longer than sending it. */
const spareDescriptions = {
  name: 'spare-descriptions',
  setup({ onLoad }) {
    onLoad({ filter: /docker-modem.lib.modem\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace("debug('Sending: ", 'if (debug.enabled) $&'),
    }));
  },
};

/** yargs lays out a command's help on every run, for a kind of failure that this tool reports by itself. */
const spareHelp = {
  name: 'spare-help',
  setup({ onLoad }) {
    onLoad({ filter: /yargs.build.lib.command\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(/^.*\.cacheHelpMessage\(\);$/m, ''),
    }));
  },
};

/** string-width reads Unicode's tables as it loads, and only help and a terminal's progress call it. */
const measureLate = {
  name: 'measure-late',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^string-width$/ }, ({ namespace, resolveDir }) =>
      namespace === 'late' ? undefined : { path: relative('.', resolveDir), namespace: 'late' },
    );
    onLoad({ filter: /./, namespace: 'late' }, ({ path }) => ({
      contents: "export default (...given) => require('string-width').default(...given);",
      resolveDir: path,
    }));
  },
};

const { metafile } = await build({
  entryPoints: ['dist/main.js'],
  // As deep in dist/ as installation.js is, so that the files that ship with the tool are found in the same way.
  outfile: 'dist/cli/bundle.cjs',
  bundle: true,
  // In CommonJS a package is still loaded only when the module that needs it is.
  format: 'cjs',
  // A script that starts from its compiled form cannot call import().
  supported: { 'dynamic-import': false },
  define: { 'import.meta.url': 'bundleUrl' },
  banner: { js: "'use strict';\nconst bundleUrl = require('node:url').pathToFileURL(__filename).href;" },
  platform: 'node',
  target: 'node20',
  external: Object.keys(dependencies).filter((name) => !joined.includes(name)),
  plugins: [leaveOutUnused, spareDescriptions, spareHelp, measureLate],
  metafile: true,
  logLevel: 'warning',
});

writeNotices(metafile, 'dist/cli/bundle.licenses.txt');

for (const name of readdirSync('dist/cli').filter((each) => each.endsWith('.v8'))) rmSync(`dist/cli/${name}`);
// V8 would leave each function for its first call. The flag is put back, since the compiled form is tied to the flags.
setFlagsFromString('--no-lazy');
const { script, compiledFile } = bundleScript();
setFlagsFromString('--lazy');
writeFileSync(compiledFile, script.createCachedData());

// The page of "configure --web". The compiler only checks it.
const page = await build({
  entryPoints: ['main.tsx', 'style.css', 'index.html', 'icon.svg'].map(
    (name) => `src/commands/configure/web/page/${name}`,
  ),
  outdir: 'dist/page',
  loader: { '.html': 'copy', '.svg': 'copy' },
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
  metafile: true,
  logLevel: 'warning',
});
writeNotices(page.metafile, 'dist/page/licenses.txt');

/** The licences of the packages that went into a bundle. */
function writeNotices({ inputs }, noticesFile) {
  const packages = Object.keys(inputs).flatMap(
    (file) => /^(?!late:).*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
  );
  const notices = [...new Set(packages)].sort().map((folder) => {
    const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    return `${name}\n\n${licence ? readFileSync(`${folder}/${licence}`, 'utf8') : `Licence: ${license}\n`}`;
  });
  writeFileSync(noticesFile, notices.join('\n\n'));
}
