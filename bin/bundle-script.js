// The joined command line as a script. Compiling it takes an eighth of a short command's time, so `npm run build` keeps
// V8's compiled form beside it. Another Node, or an edited bundle, finds none under its name and compiles as usual.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';

export const bundleFile = fileURLToPath(new URL('../dist/cli/bundle.cjs', import.meta.url));

/** The script gives a function that takes what a CommonJS module is given. */
export function bundleScript() {
  const source = readFileSync(bundleFile);
  const hash = createHash('sha256').update(`${process.version} ${process.platform} ${process.arch}`).update(source);
  const compiledFile = bundleFile.replace(/cjs$/, `${hash.digest('hex').slice(0, 16)}.v8`);
  const cachedData = existsSync(compiledFile) ? readFileSync(compiledFile) : undefined;
  const wrapped = `(function (module, exports, require, __filename) {${source}\n})`;
  return { script: new Script(wrapped, { filename: bundleFile, cachedData }), compiledFile };
}
