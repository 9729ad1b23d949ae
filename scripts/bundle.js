// Joins the compiled command line, with the libraries that most commands use, into one file: loading them as 400 modules takes
// Node longer than all the rest of a build with nothing to do. The library, dist/index.js, stays as the compiler wrote it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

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
  // With import(), Node would start its loader of ES modules anew for each package that is not joined.
  supported: { 'dynamic-import': false },
  define: { 'import.meta.url': 'bundleUrl' },
  banner: { js: "'use strict';\nconst bundleUrl = require('node:url').pathToFileURL(__filename).href;" },
  // Names stay, for the stack traces in reports of bugs.
  minifyWhitespace: true,
  lineLimit: 200,
  platform: 'node',
  target: 'node20',
  external: Object.keys(dependencies).filter((name) => !joined.includes(name)),
  plugins: [leaveOutUnused, measureLate],
  metafile: true,
  logLevel: 'warning',
});

writeNotices(metafile, 'dist/cli/bundle.licenses.txt');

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
