import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Row } from '../view.js';

interface EntryProps {
  row: Row;
  /** With no text, the user has given up. */
  onDone: (text?: string) => void;
}

/** The field of a setting that is being typed. */
export function Entry({ row, onDone }: EntryProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    input.current?.focus();
    input.current?.select();
  }, []);
  return (
    <span class="entry" onClick={(event) => event.stopPropagation()}>
      <input
        ref={input}
        aria-label={row.label}
        defaultValue={row.text}
        placeholder="The default"
        spellcheck={false}
        onKeyDown={({ key, currentTarget, isComposing }) => {
          if (key === 'Escape') onDone();
          else if (key === 'Enter' && !isComposing) onDone(currentTarget.value);
        }}
      />
      <button onClick={() => onDone(input.current?.value)}>Set</button>
    </span>
  );
}

interface Props {
  row: Row;
  /** Whether to say where it is, as a result of a search does. */
  placed: boolean;
  size?: string;
  entry?: VNode;
  onSwitch: () => void;
}

/** What one row of the list shows. */
export function Setting({ row, placed, size, entry, onSwitch }: Props): VNode {
  const { label, detail, mark, role, path, text, command } = row;
  const isValue = role === 'setting' && !mark && !command;
  const onClick = (event: MouseEvent): void => {
    event.stopPropagation();
    onSwitch();
  };
  return (
    <>
      <span class="name">
        {mark && <span class={`mark ${mark}`} onClick={onClick} />}
        <span class="label">{label}</span>
      </span>
      {entry ?? (
        <span class="detail">
          {isValue ? (
            <span class={`chosen${text === undefined ? '' : ' typed'}${detail ? '' : ' unset'}`}>
              {detail || 'not set'}
            </span>
          ) : (
            (detail ?? (command && 'Opens in a terminal'))
          )}
        </span>
      )}
      {size && <span class="aside">{size}</span>}
      {placed && <span class="aside place">{path.slice(role === 'package' ? -2 : 0, -1).join(' › ')}</span>}
    </>
  );
}
