import { structuredPatch, type StructuredPatchHunk } from 'diff';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { View } from '../view.js';

export function hunksOf({ saved, text }: View): StructuredPatchHunk[] {
  return structuredPatch('', '', saved, text, '', '', { context: 3 }).hunks;
}

export function Tally({ hunks }: { hunks: StructuredPatchHunk[] }): VNode {
  const count = (sign: string): number => hunks.flatMap(({ lines }) => lines).filter((line) => line[0] === sign).length;
  return (
    <span class="tally">
      +{count('+')} −{count('-')}
    </span>
  );
}

function Hunk({ hunk: { lines, newStart } }: { hunk: StructuredPatchHunk }): VNode {
  let number = newStart;
  // A backslash starts the remark that a file has no last line end.
  const own = lines.filter((line) => line[0] !== '\\');
  return (
    <div class="hunk">
      {own.map((line, index) => {
        const Line = line[0] === '+' ? 'ins' : line[0] === '-' ? 'del' : 'div';
        return (
          <Line key={index} class="line" data-number={Line === 'del' ? '' : number++} data-sign={line[0]}>
            {line.slice(1)}
          </Line>
        );
      })}
    </div>
  );
}

interface Props {
  view: View;
  hunks: StructuredPatchHunk[];
  /** Warnings to show above the change. */
  children: ComponentChildren;
  onSave: () => void;
  onClose: () => void;
}

/** The change to the YAML. This is the only way to save it. */
export function Review({ view, hunks, children, onSave, onClose }: Props): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    return () => element?.close();
  }, []);
  return (
    <dialog ref={dialog} onClose={onClose} aria-labelledby="review-title">
      <h2 id="review-title">
        Changes to {view.file} <Tally hunks={hunks} />
      </h2>
      {children}
      <div class="diff" tabIndex={0} role="group" aria-label="Changed lines">
        {hunks.length === 0 && <p class="quiet">Nothing has changed.</p>}
        {hunks.map((hunk) => (
          <Hunk key={hunk.oldStart} hunk={hunk} />
        ))}
      </div>
      <div class="buttons">
        <span class="quiet">Every other line stays as it is.</span>
        <button onClick={onClose}>Keep editing</button>
        <button class="primary" autofocus disabled={view.stale || hunks.length === 0} onClick={onSave}>
          Save
        </button>
      </div>
    </dialog>
  );
}
