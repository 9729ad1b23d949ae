import type { Hardening, Verdict } from '../../formats/elf/hardening.js';
import { byCodeUnit } from '../../base/system/digest.js';
import type { Binary } from './binaries.js';
import { counted, type Markup, markup } from '../../base/text/markup.js';

const columns: [keyof Hardening, string][] = [
  ['stackGuard', 'Stack protection'],
  ['relro', 'RELRO'],
  ['pie', 'PIE'],
  ['stack', 'Non-executable stack'],
  ['fortify', 'Fortified calls'],
];

const words: Record<Verdict, string> = {
  yes: 'yes',
  partial: 'partial',
  no: 'no',
  unknown: 'cannot tell',
  moot: 'n/a',
};

/** A longer list starts folded, so that the sections below it stay in reach. */
const mostRowsUnfolded = 30;

function shown(key: keyof Hardening, verdict: Verdict, count?: number): Markup {
  const word = key === 'relro' && verdict === 'yes' ? 'full' : words[verdict];
  const text = count === undefined ? word : `${word}: ${count}`;
  if (verdict === 'no' || verdict === 'partial') return markup`<b class="critical">${text}</b>`;
  return verdict === 'yes' ? markup`${text}` : markup`<span class="quiet">${text}</span>`;
}

function totals(binaries: Binary[], key: keyof Hardening): Markup[] {
  return (Object.keys(words) as Verdict[]).flatMap((verdict) => {
    const count = binaries.filter((binary) => binary[key] === verdict).length;
    return count > 0 ? [markup`<div>${shown(key, verdict, count)}</div>`] : [];
  });
}

export function hardeningSection(binaries: Binary[]): Markup {
  if (binaries.length === 0)
    return markup`<p class="quiet">There is no program or shared library in a root filesystem.</p>`;
  const rows = binaries
    .toSorted((a, b) => byCodeUnit(a.owner, b.owner) || byCodeUnit(a.path, b.path))
    .map(
      (binary) =>
        markup`<tr><td><code>${binary.path}</code></td><td>${binary.owner}</td>${columns.map(([key]) => markup`<td>${shown(key, binary[key])}</td>`)}</tr>\n`,
    );
  const titles = columns.map(([, title]) => markup`<th>${title}</th>`);
  return markup`<p class="quiet">Read from each ELF file. Code with no array on its stack needs no guard, and shows none. A static program
and the C library do not show their own guards or checks, and no file shows the checks of a C library that has no checked functions.</p>
<table class="hardening"><tr>${titles}</tr><tr>${columns.map(([key]) => markup`<td>${totals(binaries, key)}</td>`)}</tr></table>
<details class="hardening"${rows.length <= mostRowsUnfolded && markup` open`}><summary>${counted(rows.length, 'file')}</summary>
<table><tr><th>File</th><th>From</th>${titles}</tr>\n${rows}</table></details>`;
}
