import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Row } from '../view.js';
import { focusTree } from './tree.js';
import { type Field, fieldId, type Typing } from './typing.js';

/** The field of a setting that is being typed. */
export function Entry({ field, typing }: { field: Field; typing: Typing }): VNode {
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    input.current?.focus();
    input.current?.select();
  }, []);
  const leave = (): void => focusTree('settings');
  const onKeyDown = ({ key, isComposing }: KeyboardEvent): void => {
    if (key === 'Escape') typing.cancel();
    if (key === 'Escape' || (key === 'Enter' && !isComposing)) typing.confirm(leave);
  };
  return (
    <span class="entry" onClick={(event) => event.stopPropagation()}>
      <input
        id={fieldId}
        ref={input}
        aria-label={field.row.label}
        value={field.text}
        placeholder="The default"
        spellcheck={false}
        onInput={({ currentTarget }) => typing.type(currentTarget.value)}
        onKeyDown={onKeyDown}
      />
      <button onClick={() => typing.confirm(leave)}>Set</button>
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
