import { execFileSync } from 'node:child_process';
import { lstatSync, readFileSync, readlinkSync } from 'node:fs';
import { join, posix } from 'node:path';
import typescript from 'typescript';
import { digestOf } from '../../dist/base/system/digest.js';
import { recordFile, shortDigest, tableFile } from './record.js';

/** These count only for a test that imports or names them. Everything else is the tool. */
const besideTheTool = /^(test|docs|bench|maintain\/release)\/|^[^/]*\.md$/;

/** Every test runs under these. */
const settings = ['jest.config.js', 'test/support/setup.ts'];

/** A path in a test's text, to its second name: `examples/kiosk`, or just `examples` before a name that is computed. */
const namedPath = /\b(?:(?:examples|docs|scripts|fixtures)(?:\/[\w.-]*|(?='))|[A-Z]+\.md)/g;

/** What `run` and `test` put into an emulator's container, which is in no stage of a build. */
const emulator = ['images/scripts/run', 'images/host'];

const commandFile = (name: string): string => `src/commands/${name}/command.ts`;
const isWithin = (file: string, path: string): boolean => file === path || file.startsWith(`${path}/`);

/** The checkout's files at one moment, as Git sees them, and the digests of what tests depend on. */
export class Checkout {
  /** The digest of all that a test of the tool depends on, besides its own code. */
  readonly tool: string;
  readonly commit: string;
  private readonly digests = new Map<string, string>();
  private readonly sources = new Map<string, string>();
  private readonly imports = new Map<string, string[]>();
  private readonly codes = new Map<string, string>();

  constructor(readonly root: string) {
    const git = (...args: string[]): string =>
      execFileSync('git', args, { cwd: root, encoding: 'utf8', maxBuffer: 1 << 26 });
    const notResults = ['--', `:!${recordFile}`, `:!${tableFile}`];
    for (const file of git('ls-files', '-z', '--cached', '--others', '--exclude-standard', ...notResults).split('\0')) {
      const path = join(root, file);
      const stats = lstatSync(path, { throwIfNoEntry: false });
      if (!stats || stats.isDirectory()) continue;
      const content = stats.isSymbolicLink() ? readlinkSync(path) : readFileSync(path);
      this.digests.set(file, `${digestOf(content)}${stats.mode & 0o100 ? 'x' : ''}`);
      if (/\.(tsx?|js)$/.test(file)) this.sources.set(file, String(content));
    }
    this.tool = this.digestOf(this.files().filter((file) => !besideTheTool.test(file)));
    const changed = git('--no-optional-locks', 'status', '--porcelain', ...notResults) !== '';
    this.commit = git('rev-parse', '--short=7', 'HEAD').trim() + (changed ? '+' : '');
  }

  /** The digest of a test file, of the test code that it imports, and of the fixtures that any of these name. */
  codeOf(testFile: string): string {
    const known = this.codes.get(testFile);
    if (known) return known;
    const own = this.reachedFrom([testFile, ...settings]).filter((file) => besideTheTool.test(file));
    const text = own.map((file) => this.sources.get(file)).join('\n');
    const named = [...text.matchAll(namedPath)].map(([path]) =>
      path.replace(/^fixtures/, 'test/$&').replace(/\/$/, ''),
    );
    const folders = [...new Set(own.map((file) => posix.dirname(file)))];
    // A fixture beside a test cannot be used without its name, or that of its folder.
    const isBeside = (file: string, folder: string): boolean =>
      isWithin(file, folder) && text.includes(file.slice(folder.length + 1).replace(/[./].*/, ''));
    const fixtures = this.files().filter(
      (file) =>
        named.some((path) => file.startsWith(path)) ||
        (!file.endsWith('.ts') && folders.some((folder) => isBeside(file, folder))),
    );
    const code = this.digestOf([...own, ...settings, ...fixtures]);
    this.codes.set(testFile, code);
    return code;
  }

  /** The digest of what decides which parts a file has: a test may be declared for each recipe, or each example. */
  partsOf(testFile: string): string {
    const data = this.files().filter((file) => /^(recipes|examples)\//.test(file));
    return shortDigest([this.codeOf(testFile), this.digestOf(data)]);
  }

  /**
   * The digest of the tool's code that a test and its commands use beyond what `build` does. Stage keys speak for the
   * code of `build`, which the suites that depend on the whole tool test.
   */
  codeBeyondBuild(testFile: string, commands: string[]): string {
    const ofBuild = new Set(this.reachedFrom([commandFile('build')]));
    const code = this.reachedFrom([testFile, ...commands.map(commandFile)]).filter((file) => !ofBuild.has(file));
    const emulates = commands.some((name) => ['run', 'test'].includes(name));
    const scripts = emulates ? this.files().filter((file) => emulator.some((path) => isWithin(file, path))) : [];
    return this.digestOf([...code, ...scripts]);
  }

  private files(): string[] {
    return [...this.digests.keys()];
  }

  private digestOf(files: string[]): string {
    return shortDigest([...new Set(files)].sort().map((file) => [file, this.digests.get(file)]));
  }

  private reachedFrom(files: string[]): string[] {
    const reached = new Set(files);
    for (const file of reached) this.importsOf(file).forEach((each) => reached.add(each));
    return [...reached];
  }

  /** The source files behind a file's imports, static and dynamic. A type changes nothing that runs. */
  private importsOf(file: string): string[] {
    const known = this.imports.get(file);
    if (known) return known;
    const text = (this.sources.get(file) ?? '').replace(/^import type [^;]*;/gm, '');
    const imports = typescript.preProcessFile(text, true, true).importedFiles.flatMap(({ fileName }) => {
      if (!fileName.startsWith('.')) return [];
      const compiled = posix.join(posix.dirname(file), fileName);
      const path = compiled.replace(/^dist\//, 'src/').replace(/^dist-/, '');
      return ['.ts', '.tsx', '.js'].map((end) => path.replace(/\.js$/, end)).filter((each) => this.digests.has(each));
    });
    this.imports.set(file, imports);
    return imports;
  }
}
