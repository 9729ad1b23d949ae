import type { VNode } from 'preact';
import { formatBytes } from '../../../../base/text/units.js';
import type { Area, Firmware } from '../view.js';
import type { Linker } from './help.js';

const shownOwners = 12;
const bytes = (size: number | undefined): string | undefined =>
  size === undefined ? undefined : formatBytes(size).replace('.0 ', ' ');

/** To scale, a bootloader would be thinner than a pixel, so widths follow the square root of the size. */
function Disk({ disk: { table, size, areas } }: { disk: NonNullable<Firmware['disk']> }): VNode {
  const largest = Math.max(...areas.map((area) => area.size ?? 0), 1 << 20);
  const share = ({ kind, size: own }: Area): number => Math.sqrt((own ?? (kind === 'raw' ? 0 : largest)) / largest);
  return (
    <section class="card" tabIndex={0} aria-label="Disk">
      <h2>
        Disk <span class="quiet">{[table, bytes(size)].filter(Boolean).join(', ')}</span>
      </h2>
      <div class="disk" role="img" aria-label={`The disk holds, in order: ${areas.map(({ name }) => name).join(', ')}`}>
        {areas.map((area, index) => (
          <div key={index} class={`area ${area.kind}`} style={{ flexGrow: share(area) * 100 }} title={area.name}>
            <b>{area.name}</b>
            <span>{bytes(area.size) ?? 'to fit'}</span>
          </div>
        ))}
      </div>
      <table>
        <thead>
          <tr>
            <th>Part</th>
            <th>Holds</th>
            <th class="number">Starts at</th>
            <th class="number">Size</th>
          </tr>
        </thead>
        <tbody>
          {areas.map((area, index) => (
            <tr key={index}>
              <td>
                <i class={`area ${area.kind}`} />
                {area.name}
              </td>
              <td class="quiet">{area.holds}</td>
              <td class="number">{bytes(area.offset) ?? 'next'}</td>
              <td class="number">{bytes(area.size) ?? 'to fit'}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

function Sizes({ sizes, link }: Pick<Firmware, 'sizes'> & { link: Linker }): VNode {
  const sum = (some: Firmware['sizes']): number => some.reduce((total, { size }) => total + size, 0);
  const rest = sizes.slice(shownOwners);
  const others = rest.length > 0 ? [{ owner: `${rest.length} more`, size: sum(rest) }] : [];
  const rows = [...sizes.slice(0, shownOwners), ...others];
  const largest = Math.max(1, ...rows.map(({ size }) => size));
  return (
    <section class="card" tabIndex={0} aria-label="Root filesystem">
      <h2>
        Root filesystem {rows.length > 0 && <span class="quiet">{bytes(sum(sizes))} of files in the last build</span>}
      </h2>
      {rows.length === 0 && <p class="quiet">Each package's size is shown here once a root filesystem is built.</p>}
      {rows.map(({ owner, size }) => (
        <div class="share" key={owner}>
          <span>{link(owner)}</span>
          <i style={{ width: `${(100 * size) / largest}%` }} />
          <span class="number">{formatBytes(size)}</span>
        </div>
      ))}
    </section>
  );
}

export function Machine({ firmware: { board, facts } }: { firmware: Firmware }): VNode {
  return (
    <section class="card machine">
      <h2>{board ? (board.description ?? board.name) : 'No board'}</h2>
      <dl>
        {facts.map(([title, value]) => (
          <div key={title}>
            <dt>{title}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

export function Contents({ firmware: { disk, sizes }, link }: { firmware: Firmware; link: Linker }): VNode {
  return (
    <>
      {disk && <Disk disk={disk} />}
      <Sizes {...{ sizes, link }} />
    </>
  );
}
