import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Row } from '../view.js';

/** The one field that may be open. */
export interface Field {
  row: Row;
  text: string;
}

export interface Typing {
  field?: Field;
  /** Whether the field has a value that the server does not know yet. */
  isPending: boolean;
  open: (row: Row) => void;
  type: (text: string) => void;
  cancel: () => void;
  /** Sets what is typed, and then goes on. A value that is refused keeps its field open, and `next` is not called. */
  confirm: (next: () => unknown) => void;
}

export const fieldId = 'field';

const isPending = (field: Field | undefined): boolean => field !== undefined && field.text !== field.row.text;

/** What is being typed. Whatever the user does next confirms it first, so that only Esc loses it. */
export function useTyping(set: (row: Row, text: string) => Promise<boolean>): Typing {
  const [field, setField] = useState<Field>();
  const calls = useMemo(() => {
    // Keys may come faster than the page is drawn.
    let now: Field | undefined;
    let setting: Promise<boolean> | undefined;
    const put = (next?: Field): void => setField((now = next));
    const send = async (sent: Field): Promise<boolean> => {
      const isSet = await set(sent.row, sent.text);
      setting = undefined;
      const input = document.getElementById(fieldId);
      // Another program may have removed the row, and then nobody could close its field.
      if ((isSet || !input) && now === sent) put();
      else input?.focus();
      return isSet;
    };
    return {
      open: (row: Row): void => put({ row, text: row.text ?? '' }),
      type: (text: string): void => put(now && { ...now, text }),
      cancel: (): void => put(),
      confirm(next: () => unknown): void {
        if (now && isPending(now)) void (setting ??= send(now)).then((isSet) => isSet && next());
        else {
          put();
          next();
        }
      },
    };
  }, []);
  useEffect(() => {
    const ask = (event: Event): void => void (isPending(field) && event.preventDefault());
    addEventListener('beforeunload', ask);
    return () => removeEventListener('beforeunload', ask);
  }, [field]);
  return { field, isPending: isPending(field), ...calls };
}
