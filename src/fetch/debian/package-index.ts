import { compareDebianVersions } from '../../formats/debian-version.js';
import { type Apt, sourceFiles } from './apt.js';
import { type Area, type IndexType, machineHasDebian, type Paragraph, suitesOf } from './apt-index.js';
import { archiveOf } from './addresses.js';
import { type WebFiles, WebIndex } from './web-index.js';
import { cached } from '../../base/cached.js';

/** One version of a package, as one index lists it. */
export interface DebianPackage extends Area {
  name: string;
  version: string;
  files: { url: string; sha256: string }[];
  /** All that the index says, such as `Build-Depends`. */
  fields: Paragraph;
}

export interface IndexQuery {
  names: readonly string[];
  /** A release. Its updates and security updates are searched too. */
  suite: string;
  /** The default is `main`, and any other that the machine's apt reads. */
  component?: string;
  /** The default is source packages. */
  type?: IndexType;
}

/** Called when an index of updates cannot be read. An unreadable index of the release itself is an error. */
export type UnreadSuite = (error: unknown, suite: string) => void;

function packageOf(fields: Paragraph, area: Area): DebianPackage {
  const { Package: name = '', Version: version = '', Filename: path, SHA256: sha256, Directory } = fields;
  const listed =
    path && sha256
      ? [{ path, sha256 }]
      : sourceFiles(fields).map((each) => ({ path: `${Directory}/${each.file}`, sha256: each.sha256 }));
  const files = listed.map((each) => ({ url: archiveOf(area.suite) + each.path, sha256: each.sha256 }));
  return { ...area, name, version, files, fields };
}

/** Debian's indexes: from EMBTK_DEBIAN_MIRROR if that is set, else through the machine's apt, else from Debian's site. */
export class DebianIndex {
  private readonly onWeb = new Map<string, WebIndex>();
  private byApt?: Promise<boolean>;

  constructor(
    private readonly downloads: WebFiles & { apt: Apt },
    private readonly ways: { mirror: boolean; apt: boolean; url: boolean },
    private readonly signal?: AbortSignal,
  ) {}

  /** Every version of each package that Debian has, the newest first. Of equals, the release's own leads. */
  async versions(query: IndexQuery, warn: UnreadSuite): Promise<Map<string, DebianPackage[]>> {
    const { names, suite, component: asked, type = 'deb-src' } = query;
    const found = new Map<string, DebianPackage[]>();
    const components = (await this.usesApt()) ? await this.downloads.apt.components(asked) : [asked ?? 'main'];
    for (const component of components) {
      const missing = [...new Set(names)].filter((name) => !found.has(name));
      if (missing.length === 0) break;
      const lists = suitesOf(suite).map((each) => {
        const list = this.show({ suite: each, component }, type, missing);
        return each === suite ? list : list.catch((error: unknown) => (warn(error, each), []));
      });
      const all = (await Promise.all(lists)).flat().sort((a, b) => compareDebianVersions(b.version, a.version));
      for (const each of all) found.set(each.name, [...(found.get(each.name) ?? []), each]);
    }
    return found;
  }

  private usesApt(): Promise<boolean> {
    const { mirror, apt, url } = this.ways;
    // If there is no other way, apt is used even where it lacks Debian's archive, so that its error explains why.
    const choose = async (): Promise<boolean> => !mirror && (!url || (apt && (await machineHasDebian(this.signal))));
    return (this.byApt ??= choose());
  }

  private async show(area: Area, type: IndexType, names: string[]): Promise<DebianPackage[]> {
    const index = (await this.usesApt()) ? await this.freshFromApt(area, type) : this.fromWeb(area, type);
    return (await index.show(names)).map((fields) => packageOf(fields, area));
  }

  private async freshFromApt({ suite, component }: Area, type: IndexType): Promise<Pick<WebIndex, 'show'>> {
    const index = this.downloads.apt.index(suite, type, component);
    await index.refresh();
    return index;
  }

  private fromWeb(area: Area, type: IndexType): WebIndex {
    return cached(
      this.onWeb,
      `${area.suite} ${area.component} ${type}`,
      () => new WebIndex(this.downloads, area, type),
    );
  }
}
