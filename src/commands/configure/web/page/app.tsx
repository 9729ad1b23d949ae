import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Answer, View } from '../view.js';
import { type Action, useConnection } from './connection.js';
import { hunksOf, Review, Tally } from './review.js';
import { focusTree } from './tree.js';
import { useTyping } from './typing.js';
import { Workspace } from './workspace.js';

const keys = [
  ['↑↓←→', 'move'],
  ['Space', 'switch'],
  ['Enter', 'open'],
  ['/', 'search'],
  ['U', 'undo'],
  ['S', 'save'],
];

/** Says that the file has changed on disk, and asks whether to merge or discard. */
function Conflict({ view, act }: { view: View; act: (action: Action) => unknown }): VNode {
  const { file, changed, mistakes } = view;
  return (
    <div class="note bad conflict" role="alert">
      <div>
        <b>Another program has changed {changed.join(', ') || `${file} or a file that it uses`}</b>
        {mistakes.length > 0 ? 'Put this right there, and come back:' : 'Nothing will be overwritten.'}
        {mistakes.length > 0 && <pre>{mistakes.join('\n')}</pre>}
      </div>
      {mistakes.length === 0 && [
        // The one that loses nothing comes first, since a dialog gives it the focus.
        <button onClick={() => act({ action: 'merge' })}>Make my changes to it</button>,
        <button onClick={() => act({ action: 'discard' })}>Drop my changes</button>,
      ]}
    </div>
  );
}

/** What a merge could not keep. The footer would not do, since its message goes with the next key. */
function Clashes({ view, act }: { view: View; act: (action: Action) => unknown }): VNode {
  return (
    <div class="note bad conflict" role="alert">
      <div>
        <b>Not every change could be kept</b>
        {view.clashes.join('\n')}
      </div>
      <button onClick={() => act({ action: 'dismiss' })}>Dismiss</button>
    </div>
  );
}

export function App(): VNode {
  const { view, fault, act: send, refresh } = useConnection();
  const [query, setQuery] = useState('');
  const [news, setNews] = useState<Answer>();
  const [isReviewing, setReviewing] = useState(false);
  const searchBox = useRef<HTMLInputElement>(null);
  const hunks = useMemo(() => (view ? hunksOf(view) : []), [view]);
  const isUnsaved = hunks.length > 0;

  const act = async (action: Action): Promise<boolean> => {
    const answer = await send(action);
    setNews(answer);
    return answer?.refused === false;
  };
  const typing = useTyping(({ path }, text) => act({ action: 'change', path, text }));
  const undo = (): void => typing.confirm(() => act({ action: 'undo' }));
  const resolve = (action: Action): void => {
    if (action.action === 'discard') typing.cancel();
    typing.confirm(() => act(action));
  };
  const review = async (): Promise<void> => {
    await refresh();
    setNews(undefined);
    setReviewing(true);
  };
  const save = async (): Promise<void> => {
    if (await act({ action: 'save' })) setReviewing(false);
  };

  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const { target, ctrlKey, metaKey, altKey } = event;
      const [key, isCommand] = [event.key.toLowerCase(), ctrlKey || metaKey];
      const isTyping = target instanceof HTMLInputElement;
      if (isReviewing || altKey) return;
      if (key === 's' && (isCommand || !isTyping)) typing.confirm(review);
      else if (isTyping) return;
      else if (key === (isCommand ? 'z' : 'u')) undo();
      else if (key === '/') searchBox.current?.focus();
      else if (key === 'escape') setQuery('');
      else return;
      event.preventDefault();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, [isReviewing]);
  useLayoutEffect(() => focusTree('sections'), [view === undefined]);
  useEffect(() => {
    if (view) document.title = `${isUnsaved ? '• ' : ''}${view.name} – embtk-docker configure`;
  }, [view]);

  const warnings = [
    fault && (
      <p class="note bad" role="alert">
        {fault}
      </p>
    ),
    view?.stale && <Conflict view={view} act={resolve} />,
    view && view.clashes.length > 0 && <Clashes view={view} act={resolve} />,
  ];
  if (!view) return <div class="warnings">{warnings}</div>;
  const message = news?.refused ? `Not possible: ${news.message}` : news?.message;
  const repeatsClash = view.clashes.some((clash) => message?.includes(clash));
  const canReview = isUnsaved || typing.isPending;
  const onSearchKey = (event: KeyboardEvent): void => {
    if (!['ArrowDown', 'Enter', 'Escape'].includes(event.key)) return;
    if (event.key === 'Escape') setQuery('');
    event.preventDefault();
    focusTree('settings');
  };
  return (
    <>
      <header>
        <div class="project">
          <img src="icon.svg" alt="" />
          <h1>{view.name}</h1>
          <span class="quiet">{view.file}</span>
        </div>
        <input
          ref={searchBox}
          type="search"
          aria-label="Search"
          placeholder="Search every setting and package"
          spellcheck={false}
          value={query}
          onInput={({ currentTarget }) => setQuery(currentTarget.value)}
          onFocus={({ currentTarget }) => {
            currentTarget.select();
            typing.confirm(() => undefined);
          }}
          onKeyDown={onSearchKey}
        />
        <div class="buttons">
          <button disabled={!view.canUndo} onClick={undo}>
            Undo
          </button>
          <button class="primary" disabled={!canReview} onClick={() => typing.confirm(review)}>
            {canReview ? ['Review and save ', isUnsaved && <Tally hunks={hunks} />] : 'No changes'}
          </button>
        </div>
      </header>
      <div class="warnings">{!isReviewing && warnings}</div>
      <Workspace
        {...{ view, query, typing }}
        onQuery={setQuery}
        onChange={({ path }) => act({ action: 'change', path })}
      />
      <footer class={news?.refused ? 'bad' : undefined}>
        <span role="status">{!repeatsClash && message}</span>
        <span class="keys">
          {keys.map(([key, meaning]) => (
            <span key={key}>
              <kbd>{key}</kbd> {meaning}
            </span>
          ))}
        </span>
      </footer>
      {isReviewing && (
        <Review {...{ view, hunks }} onSave={() => void save()} onClose={() => setReviewing(false)}>
          {warnings}
          {message && !repeatsClash && (
            <p class={news?.refused ? 'note bad' : 'note'} role="alert">
              {message}
            </p>
          )}
        </Review>
      )}
    </>
  );
}
