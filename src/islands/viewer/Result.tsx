import type { ComponentType } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Analysis } from '../../worker/linear-phase/analyse.ts';
import { useSameData } from '../../worker/use-worker.ts';
import { Tabs } from '../kit/Tabs.tsx';
import { UnknownWords } from './lexicon/UnknownWords.tsx';
import { Options } from './parts/Options.tsx';
import { Stopped } from './parts/Stopped.tsx';
import { Words } from './parts/Words.tsx';
import { isTraced, VIEWS, type ViewerState, type ViewId } from './state.ts';
import { NOTHING, type Selection, type View, type ViewProps } from './view.ts';
import { Agree } from './views/Agree.tsx';
import { Effort } from './views/Effort.tsx';
import { Labels } from './views/Labels.tsx';
import { Log } from './views/Log.tsx';
import { Merge } from './views/Merge.tsx';
import { Morphemes } from './views/Morphemes.tsx';
import { Reconstruction } from './views/Reconstruction.tsx';
import { Roles } from './views/Roles.tsx';
import { Search } from './views/Search.tsx';
import { Stepper } from './views/Stepper.tsx';
import { Structure } from './views/Structure.tsx';

const COMPONENTS: Record<ViewId, ComponentType<ViewProps>> = {
  tree: Structure,
  spellout: Structure,
  roles: Roles,
  steps: Stepper,
  search: Search,
  log: Log,
  morphemes: Morphemes,
  merge: Merge,
  labels: Labels,
  reconstruction: Reconstruction,
  agree: Agree,
  resources: Effort,
};

interface ResultProps {
  analysis: Analysis;
  state: ViewerState;
  update(changes: Partial<ViewerState>): void;
  compact: boolean;
  /** Of the bundled lexicon, if that is the one in use. */
  edition: string | undefined;
  busy: boolean;
}

export function Result({ analysis, state, update, compact, edition, busy }: ResultProps) {
  // Node ids hold for one tree, so a selection ends with its view or its solution. It outlasts an edit of features.
  const scene = `${state.view} ${analysis.sentence} ${analysis.solution?.lf}`;
  const [chosen, setChosen] = useState({ scene, selection: NOTHING });
  const selection = chosen.scene === scene ? chosen.selection : NOTHING;
  // A parse is not drawn again for a keystroke that will replace it. Only a suggested word needs the field's own text.
  const shown = useSameData(analysis.unknown ? state : { ...state, s: analysis.sentence });
  const view = useMemo((): View => {
    const select = (next: Selection) => setChosen({ scene, selection: next });
    return { analysis, state: shown, update, selection, select, compact };
  }, [analysis, shown, update, selection, compact, scene]);

  // The tabs stay while a word is half typed, so that the page does not jump at every letter.
  const panel = useMemo(
    () => (
      <div class="viewer-panel" data-view={view.state.view}>
        <Panel view={view} edition={edition} />
      </div>
    ),
    [view, edition],
  );
  return (
    <>
      <Stopped view={view} busy={busy} />
      {compact ? (
        panel
      ) : (
        <>
          <Tabs label="View" tabs={VIEWS} selected={state.view} onSelect={(id) => update({ view: id, step: 0 })}>
            {panel}
          </Tabs>
          <Options state={state} update={update} />
        </>
      )}
    </>
  );
}

function Panel({ view, edition }: ViewProps & Pick<ResultProps, 'edition'>) {
  const { analysis, state, compact } = view;
  if (analysis.unknown) {
    return (
      <>
        {!compact && <Words view={view} />}
        <UnknownWords view={view} edition={edition} />
      </>
    );
  }
  if (analysis.stopped?.limit === 'words' || analysis.stopped?.limit === 'morphemes') return null;
  if (analysis.words.length === 0) return <p class="viewer-hint">There is no word here to parse.</p>;
  if (isTraced(state.view) && !analysis.trace) return <p class="viewer-hint">Tracing the derivation…</p>;
  const Shown = COMPONENTS[state.view];
  return <Shown view={view} />;
}
