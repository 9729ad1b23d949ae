import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Row } from '../view.js';
import { idOf, isChosen, type Shown } from './rows.js';

interface Props {
  id: string;
  label: string;
  rows: Shown[];
  current: Row | undefined;
  onMove: (row: Row) => void;
  onFold: (row: Row, open: boolean) => void;
  onChoose: (row: Row, how: 'click' | 'space' | 'enter') => void;
  /** An arrow that has nothing to open or close leads to the pane beside this one. */
  onLeave: (side: 'left' | 'right') => void;
  isFaded?: (row: Row) => boolean;
  content: (shown: Shown) => ComponentChildren;
}

const steps: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, PageUp: -12, PageDown: 12, Home: -1e6, End: 1e6 };

/** A tree may be taller than its pane, which must not jump to its top. */
export const focusTree = (id: string): void => document.getElementById(id)?.focus({ preventScroll: true });

/** A tree that is one stop of the Tab key, and that the arrows move in. */
export function Tree(props: Props): VNode {
  const { id, label, rows, current, onMove, onFold, onChoose, onLeave, isFaded, content } = props;
  const currentId = current && idOf(current);
  const index = rows.findIndex(({ row }) => idOf(row) === currentId);
  const tree = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    // On the first row, scroll to the very top, so that what is above the tree shows too.
    if (index === 0) tree.current?.parentElement?.scrollTo(0, 0);
    tree.current?.children[index]?.scrollIntoView({ block: 'nearest' });
  }, [currentId, index]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, target, currentTarget, altKey, ctrlKey, metaKey } = event;
    if (target !== currentTarget || altKey || ctrlKey || metaKey) return;
    const { row, parent, isOpen } = rows[index] ?? {};
    const move = (by: number): void => {
      const next = rows[Math.max(0, Math.min(index + by, rows.length - 1))];
      if (next) onMove(next.row);
    };
    if (steps[key]) move(steps[key]);
    else if (!row) return;
    else if (key === ' ' || key === 'Enter') onChoose(row, key === ' ' ? 'space' : 'enter');
    else if (key === 'ArrowRight' && isOpen === false) onFold(row, true);
    else if (key === 'ArrowRight') onLeave('right');
    else if (key === 'ArrowLeft' && isOpen) onFold(row, false);
    else if (key === 'ArrowLeft' && parent) onMove(parent);
    else if (key === 'ArrowLeft') onLeave('left');
    else return;
    event.preventDefault();
  };

  return (
    <div
      {...{ id, onKeyDown }}
      ref={tree}
      class="tree"
      role="tree"
      tabIndex={0}
      aria-label={label}
      aria-activedescendant={index < 0 ? undefined : `${id}-${index}`}
    >
      {rows.map((shown, at) => {
        const { row, depth, isOpen } = shown;
        const fold = (event: MouseEvent): void => {
          if (isOpen === undefined) return;
          event.stopPropagation();
          onMove(row);
          onFold(row, !isOpen);
        };
        return (
          <div
            key={`${depth} ${idOf(row)}`}
            id={`${id}-${at}`}
            class={`row ${row.role}${isFaded?.(row) ? ' faded' : ''}`}
            style={{ '--depth': depth }}
            role="treeitem"
            aria-level={depth + 1}
            aria-selected={at === index}
            aria-expanded={isOpen}
            aria-checked={row.mark && (row.mark === 'needed' ? 'mixed' : isChosen(row))}
            onClick={() => {
              onMove(row);
              onChoose(row, 'click');
            }}
          >
            <span class="fold" onClick={fold} />
            {content(shown)}
          </div>
        );
      })}
    </div>
  );
}
