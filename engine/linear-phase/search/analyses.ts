import { Budget, type Context, noResources } from '../context.ts';
import type { Vocabulary } from '../lexicon/vocabulary.ts';
import type { Criterion } from '../options.ts';
import type { Resources } from '../result.ts';
import type { Interpretation } from '../semantics/interpret.ts';
import { brackets } from '../structure/brackets.ts';
import type { Constituent } from '../structure/constituent.ts';
import { Workspace } from '../structure/workspace.ts';
import type { Tracer } from '../trace/tracer.ts';
import { judgeCandidate } from './candidate.ts';
import { PhaseMemory } from './phase-memory.ts';
import { Search, type State } from './search.ts';

export interface Task {
  words: readonly string[];
  vocabulary: Vocabulary;
  without: readonly Criterion[];
  steps: number;
}

/** A solution while it is still in the workspace. */
export interface Analysis {
  lf: Constituent;
  printed: string;
  interpretation: Interpretation;
  state: State;
  /** What the search has spent. Exact at the first solution only. */
  counts: Readonly<Resources>;
  /** Undoes the last transfer. After this, `lf` and `interpretation` are gone. */
  spellout(): Constituent;
}

const WORTH_REMEMBERING = 8;

/** A trace shows the theory at work, so it takes no shortcuts. In a short sentence they do not pay. */
function memoryFor(words: readonly string[], tracer: Tracer | null): PhaseMemory | null {
  return tracer || words.length < WORTH_REMEMBERING ? null : new PhaseMemory();
}

// #region analyses
/** Each distinct analysis, as the search finds it. Throws `OutOfSteps` when the steps run out. */
export function* analyses(
  task: Task,
  tracer: Tracer | null = null,
  memory = memoryFor(task.words, tracer),
): Generator<Analysis> {
  const { words, vocabulary, without, steps } = task;
  const workspace = new Workspace();
  const counts = tracer?.counts ?? noResources();
  const context: Context = { workspace, vocabulary, counts, budget: new Budget(steps), tracer };
  const search = new Search(words, without, memory, context);
  const found: string[] = [];
  for (let state = search.nextFinished(); state; state = search.nextFinished()) {
    const { structure } = state;
    if (!structure) continue;
    const mark = workspace.mark();
    tracer?.candidate(structure);
    const outcome = judgeCandidate(structure, context);
    if (!outcome.interpretation) {
      if (found.length === 0) counts.gardenPaths++;
      tracer?.rejected(outcome.stage, found.length === 0, outcome.lf);
      continue;
    }
    const printed = brackets(outcome.lf);
    const earlier = found.indexOf(printed);
    tracer?.solution(earlier < 0 ? found.length : earlier, earlier >= 0, outcome.lf);
    if (earlier >= 0) continue;
    found.push(printed);
    const spent = found.length === 1 && context.budget.hasSkipped ? countInFull(task) : counts;
    const spellout = () => {
      workspace.undo(mark);
      return structure;
    };
    yield { lf: outcome.lf, printed, interpretation: outcome.interpretation, state, counts: spent, spellout };
  }
}
// #endregion

/** The counts report what the theory would do, so if shortcuts led to the first solution, it is found again without. */
function countInFull(task: Task): Readonly<Resources> {
  const [first] = analyses({ ...task, steps: Infinity }, null, null);
  return first?.counts ?? noResources();
}
