import { posix } from 'node:path';
import { hierarchy, type HierarchyRectangularNode, treemap } from 'd3-hierarchy';
import { type OwnedFile, sizesByOwner } from '../../run/checks/root-tree.js';
import { byCodeUnit } from '../../base/system/digest.js';
import { formatBytes } from '../../base/text/units.js';
import { counted, type Markup, markup, percent } from '../../base/text/markup.js';

interface Tile {
  title: string;
  size: number;
  children?: Tile[];
}

interface Share {
  owner: string;
  size: number;
  /** Largest first. */
  files: OwnedFile[];
}

const [width, height, headHeight] = [1100, 440, 20];

/** A file below this share of the total is too small to draw, and joins one tile for its package's small files. */
const smallestPart = 1 / 2000;

export const totalSize = (files: { size: number }[]): number => files.reduce((sum, { size }) => sum + size, 0);

/** Steps of the golden angle keep neighbours in size apart in colour. */
const hueOf = (index: number): number => Math.round(212 + index * 137.5) % 360;

function tileOf({ owner, size, files }: Share, total: number): Tile {
  const children: Tile[] = files
    .filter((file) => file.size >= total * smallestPart)
    .map((file) => ({ title: file.path, size: file.size }));
  const rest = files.slice(children.length).filter((file) => file.size > 0);
  if (rest.length > 0) children.push({ title: counted(rest.length, 'small file'), size: totalSize(rest) });
  return { title: owner, size, children };
}

function treemapOf(shares: Share[], total: number): Markup {
  type Laid = HierarchyRectangularNode<Tile>;
  const children = shares.filter(({ size }) => size > 0).map((share) => tileOf(share, total));
  const hasHead = ({ depth, x0, x1, y0, y1 }: Laid): boolean => depth === 1 && y1 - y0 > headHeight && x1 - x0 > 30;
  const root = treemap<Tile>()
    .size([width, height])
    .paddingInner(({ depth }) => (depth === 0 ? 3 : 0))
    .paddingTop((node) => (hasHead(node) ? headHeight : 0))(
    hierarchy<Tile>({ title: '', size: total, children }).sum((tile) => (tile.children ? 0 : tile.size)),
  );
  const box = ({ x0, x1, y0, y1 }: Laid): string =>
    `left:${percent(x0, width)};top:${percent(y0, height)};width:${percent(x1 - x0, width)};height:${percent(y1 - y0, height)}`;
  const tiles = (root.children ?? []).map((node, index) => {
    const { title: owner, size } = node.data;
    const files = (node.children ?? []).map((file) => {
      const { title, size: bytes } = file.data;
      const roomy = file.x1 - file.x0 > 44 && file.y1 - file.y0 > 20;
      const label =
        roomy &&
        markup`${posix.basename(title)}${file.y1 - file.y0 > 38 && markup`<small>${formatBytes(bytes)}</small>`}`;
      return markup`<a class="file" href="#files-${index}" data-size="${bytes}" style="${box(file)}" title="${owner}: ${title}, ${formatBytes(bytes)}">${label}</a>`;
    });
    const head = hasHead(node) && markup`<b>${owner}</b> ${formatBytes(size)}`;
    return markup`<div style="--hue:${hueOf(index)}"><a class="owner" href="#files-${index}" style="${box(node)}" title="${owner}, ${formatBytes(size)}">${head}</a>${files}</div>\n`;
  });
  return markup`<div class="treemap" style="height:${height}px">${tiles}</div>`;
}

function listOf({ owner, size, files }: Share, index: number, total: number): Markup {
  const rows = files.map(
    (file) =>
      markup`<tr><td><code>${file.path}</code></td><td class="number" data-file-size="${file.size}">${file.size.toLocaleString('en')}</td></tr>\n`,
  );
  return markup`<details style="--hue:${hueOf(index)}"><summary data-owner-size="${size}"><span>${owner}</span>
<span class="track"><i style="width:${percent(size, total)}"></i></span>
<span class="number">${formatBytes(size)}</span><span class="number quiet">${((100 * size) / (total || 1)).toFixed(1)}%</span>
<span class="number quiet">${counted(files.length, 'file')}</span></summary>
<table id="files-${index}"><tr><th>File</th><th class="number">Bytes</th></tr>${rows}</table></details>\n`;
}

export function sizeSection(files: OwnedFile[]): Markup {
  if (files.length === 0) return markup`<p class="quiet">The manifest has no root filesystem.</p>`;
  const total = totalSize(files);
  const bySize = files.toSorted((a, b) => b.size - a.size || byCodeUnit(a.path, b.path));
  const shares = sizesByOwner(files).map((share) => ({
    ...share,
    files: bySize.filter(({ owner }) => owner === share.owner),
  }));
  return markup`<p class="quiet">The root tree holds <span data-total-size="${total}">${total.toLocaleString('en')}</span> bytes before compression. Links and devices count as nothing. Open a package for its files.</p>
${treemapOf(shares, total)}
<div class="shares">${shares.map((share, index) => listOf(share, index, total))}</div>`;
}
