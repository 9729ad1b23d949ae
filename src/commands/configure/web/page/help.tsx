import type { ComponentChildren, VNode } from 'preact';
import { formatBytes, formatSeconds } from '../../../../base/text/units.js';
import type { Details, PackageView, Row } from '../view.js';
import { isChosen } from './rows.js';

/** Draws a package's name, as a link if the menus have it. */
export type Linker = (name: string) => VNode;

function Part({ title, children }: { title: string; children: ComponentChildren }): VNode {
  return (
    <section>
      <h3>{title}</h3>
      {children}
    </section>
  );
}

function Reasons({ facts, link }: { facts: PackageView; link: Linker }): VNode {
  const { place, listedIn, chains } = facts;
  return (
    <Part title={place === 'firmware' ? 'Why it is in the firmware' : 'Why it is built'}>
      {listedIn && <p>{listedIn} lists it.</p>}
      {chains.map((chain) => (
        <p class="chain" key={chain[0]}>
          {chain.slice(0, -1).map((name) => [link(name), <span class="quiet"> needs </span>])}
          {chain.at(-1)}
        </p>
      ))}
      {!listedIn && chains.length === 0 && <p>The board, the toolchain or the disk asks for it.</p>}
    </Part>
  );
}

function Size({ size }: Pick<PackageView, 'size'>): VNode {
  if (!size) return <p class="quiet">Known once it has been built.</p>;
  const { inRoot, result, seconds } = size;
  return (
    <>
      {inRoot !== undefined && (
        <p>
          <b>{formatBytes(inRoot)}</b> in the root filesystem
        </p>
      )}
      <p class="quiet">
        The last build installed {formatBytes(result)} in all, and took {formatSeconds(seconds)}.
      </p>
    </>
  );
}

function PackageFacts({ facts, link }: { facts: PackageView; link: Linker }): VNode {
  const { version, license, homepage, options, pullsIn, buildsWith, place, size } = facts;
  return (
    <>
      <dl>
        <dt>Version</dt>
        <dd>{version ?? 'Not stated'}</dd>
        <dt>Licence</dt>
        <dd>{license ?? 'Not stated'}</dd>
        {homepage && (
          <>
            <dt>Home</dt>
            <dd>
              <a href={homepage} target="_blank" rel="noreferrer">
                {homepage.replace(/^https?:\/\/(www\.)?|\/$/gi, '')}
              </a>
            </dd>
          </>
        )}
      </dl>
      {place !== 'nowhere' && <Reasons {...{ facts, link }} />}
      <Part title="Pulls in">
        {pullsIn.length === 0 && <p class="quiet">No other package.</p>}
        <ul class="chips">
          {pullsIn.map(({ name, isNew }) => (
            <li key={name} class={isNew ? 'new' : undefined} title={isNew ? 'Not in the build yet' : undefined}>
              {link(name)}
            </li>
          ))}
        </ul>
        {buildsWith.length > 0 && <p class="quiet">To build it: {buildsWith.join(', ')}.</p>}
      </Part>
      <Part title="Size">
        <Size size={size} />
      </Part>
      {options.length > 0 && (
        <Part title="Options">
          {options.map(({ name, value, help }) => (
            <p key={name} class="option">
              <code>
                {name}: {value}
              </code>
              <span class="quiet">{help}</span>
            </p>
          ))}
          {place === 'nowhere' && <p class="quiet">Switch it on to change them.</p>}
        </Part>
      )}
    </>
  );
}

function Preview({ row, details: { refusal, consequences } }: { row: Row; details: Details }): VNode | null {
  const deed = row.mark === 'unpicked' ? 'pick it' : `switch it ${isChosen(row) ? 'off' : 'on'}`;
  if (!refusal && consequences.length === 0) return null;
  return (
    <p class={refusal ? 'note bad' : 'note'}>
      <b>{refusal ? `You cannot ${deed}` : `If you ${deed}`}</b>
      {refusal ?? consequences.join(' ')}
    </p>
  );
}

/** The pane that explains the row under the cursor. */
export function Help({ row, details, link }: { row: Row; details?: Details; link: Linker }): VNode {
  const { label, role, detail, help, key, command, path } = row;
  return (
    <aside aria-label="Help" tabIndex={0} aria-busy={row.mark !== undefined && !details}>
      {path.length > 1 && <p class="eyebrow">{path.slice(0, -1).join(' › ')}</p>}
      <h2>{label}</h2>
      {(role === 'package' || role === 'value') && detail && <p>{detail}</p>}
      {role !== 'package' && <p class={role === 'value' && detail ? 'quiet' : undefined}>{help}</p>}
      {key && (
        <p class="quiet">
          In the manifest: <code>{key}</code>
        </p>
      )}
      {command && (
        <Part title="Save, and run this in a terminal">
          <pre>{command}</pre>
        </Part>
      )}
      {details?.refusal && <Preview {...{ row, details }} />}
      {details?.package && <PackageFacts facts={details.package} link={link} />}
      {details && !details.refusal && <Preview {...{ row, details }} />}
    </aside>
  );
}
