import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Details, Row, View } from '../view.js';
import { fetchDetails } from './connection.js';
import { idOf } from './rows.js';

/**
 * The details of these rows, as they arrive. Each costs the server a load of the manifest, so they are asked for one at
 * a time, and always the first that is still wanted. That way the row under the cursor never waits behind a list.
 */
export function useDetails(view: View, wanted: Row[]): (row: Row) => Details | undefined {
  const known = useMemo(() => new Map<string, Details>(), [view]);
  // A row keeps its last details until new ones arrive, so that nothing flickers.
  const latest = useMemo(() => new Map<string, Details>(), []);
  const [arrivals, setArrivals] = useState(0);
  const isAsking = useRef(false);
  const next = wanted.find((row) => !known.has(idOf(row)));
  useEffect(() => {
    if (!next || isAsking.current) return;
    isAsking.current = true;
    void fetchDetails(next.path)
      // The user's next action reports a server that has gone.
      .catch((): Details => ({ consequences: [] }))
      .then((details) => {
        known.set(idOf(next), details);
        latest.set(idOf(next), details);
        isAsking.current = false;
        setArrivals((count) => count + 1);
      });
  }, [next, known, arrivals]);
  return (row) => latest.get(idOf(row));
}
