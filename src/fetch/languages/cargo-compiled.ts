// Finds the packages that Cargo will certainly compile. A lock also lists those for other systems, tests and disabled
// features, whose `rust-version` Cargo ignores. So any package that is uncertain is left out here.
import { parseArgs } from 'node:util';
import type { Manifest, Requirement, Workspace } from './cargo-workspace.js';
import { tableOf, textsOf } from './toml.js';

/** Finds the package that a requirement of another stands for. It gives the same object for the same package. */
export type Resolve = (from: Manifest, requirement: Requirement) => Promise<Manifest | undefined>;

const holdsOnLinux = /^cfg\((unix|not\(windows\)|target_os="linux"|target_family="unix")\)$/;

const isSure = ({ kind, platform }: Requirement): boolean =>
  kind !== 'dev-dependencies' && (!platform || holdsOnLinux.test(platform.replace(/\s/g, '')));

/** The packages that `cargo build` starts from with these arguments, and their features. */
function chosenBy(args: string[], workspace: Workspace): { roots: Manifest[]; features: string[] } {
  const several = { type: 'string', multiple: true } as const;
  const options = { package: { ...several, short: 'p' }, features: { ...several, short: 'F' } };
  const flags: Record<string, unknown> = parseArgs({ args, options, strict: false }).values;
  const { start, root, manifests } = workspace;
  const usual = (): Manifest[] => {
    if (flags['manifest-path'] || flags.exclude) return [];
    if (flags.workspace || flags.all) return [root, ...workspace.listed('members')];
    const stated = start === root && tableOf(root.table.workspace)['default-members'];
    if (start.name && !stated) return [start];
    return flags.bin || flags.lib || flags.example ? [] : workspace.listed(stated ? 'default-members' : 'members');
  };
  const named = textsOf(flags.package);
  const roots = named.length > 0 ? manifests.filter(({ name = '' }) => named.includes(name)) : usual();
  const asked = roots.length === 1 ? textsOf(flags.features).flatMap((each) => each.split(/[\s,]+/)) : [];
  return { roots, features: flags['no-default-features'] ? asked : [...asked, 'default'] };
}

export async function compiledPackages(workspace: Workspace, args: string[], resolve: Resolve): Promise<Manifest[]> {
  const enabled = new Map<Manifest, Set<string>>();
  const follow = async (from: Manifest, requirements: Requirement[], more: string[]): Promise<void> => {
    for (const each of requirements.filter(isSure)) {
      const found = await resolve(from, each);
      if (found) await enable(found, [...each.features, ...more]);
    }
  };
  const enable = async (manifest: Manifest, features: string[]): Promise<void> => {
    const { table, requirements } = manifest;
    const [isNew, done] = [!enabled.has(manifest), enabled.get(manifest) ?? new Set<string>()];
    enabled.set(manifest, done);
    const always = isNew ? requirements.filter(({ optional }) => !optional) : [];
    await follow(manifest, always, []);
    for (const feature of features) {
      if (done.has(feature)) continue;
      done.add(feature);
      // Any other is "NAME", "dep:NAME" or "NAME/FEATURE". "NAME?/FEATURE" turns no dependency on, and matches none.
      const [key, ...inner] = feature.replace(/^dep:/, '').split('/');
      const implied = tableOf(table.features)[feature];
      const named = requirements.filter((each) => each.key === key);
      await (implied ? enable(manifest, textsOf(implied)) : follow(manifest, named, inner));
    }
  };
  const { roots, features } = chosenBy(args, workspace);
  for (const root of roots) await enable(root, features);
  return [...enabled.keys()];
}
