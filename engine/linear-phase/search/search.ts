import type { Context } from '../context.ts';
import { NO_FEATURES } from '../lexicon/feature-set.ts';
import { disambiguated, type NextMorphemes } from '../morphology/disambiguation.ts';
import { type Morpheme, type MorphemeStream, streamOf } from '../morphology/stream.ts';
import type { Criterion } from '../options.ts';
import type { Constituent, Head } from '../structure/constituent.ts';
import { top } from '../structure/relations.ts';
import { transferInIsolation } from '../transfer/transfer.ts';
import { depthOfDoom } from './doom.ts';
import type { OpenSite } from './filter.ts';
import type { PhaseMemory, Shape } from './phase-memory.ts';
import { SiteFinder } from './sites.ts';

/** A point in the search. It describes the workspace only until the search moves on. */
export interface State {
  structure: Constituent | null;
  /** The head read last, which is the bottom of the structure or its last affix. */
  head: Head | null;
  /** The morpheme read last and its word, and through `previous`, all those before it. */
  morpheme: Morpheme | null;
  word: number;
  previous: State | null;
  /** For the phase memory: the shape of each left branch along the right edge, and last, of the bottom word. */
  shapes: readonly Shape[];
}

/** A head that is waiting to be merged, and the places where it can go, best first. */
interface Choice {
  previous: State;
  head: Head;
  sites: readonly OpenSite[];
  edge: readonly Shape[];
}

/** Takes the workspace back to a decision, and decides it another way. Null if that leads nowhere. */
type Alternative = () => State | null;

const NO_SHAPES: readonly Shape[] = [];
const START: State = { structure: null, head: null, morpheme: null, word: -1, previous: null, shapes: NO_SHAPES };

/** Merge-1 with backtracking: visits every structure that the filter lets through, the most promising first. */
export class Search {
  readonly #words: readonly string[];
  readonly #stream: MorphemeStream;
  readonly #inContext: NextMorphemes | null;
  readonly #sites: SiteFinder;
  readonly #memory: PhaseMemory | null;
  readonly #context: Context;
  readonly #untried: Alternative[] = [() => START];

  constructor(words: readonly string[], without: readonly Criterion[], memory: PhaseMemory | null, context: Context) {
    this.#words = words;
    this.#stream = streamOf(context.vocabulary);
    this.#inContext = context.vocabulary.hasConditions ? disambiguated(words, this.#stream) : null;
    this.#sites = new SiteFinder(without, memory, context);
    this.#memory = memory;
    this.#context = context;
  }

  // #region search-loop
  /** The next state in which every word has been read, or null if there is no other. Depth first. */
  nextFinished(): State | null {
    for (let alternative = this.#untried.pop(); alternative; alternative = this.#untried.pop()) {
      for (let state = alternative(); state; ) {
        const readings = this.#nextMorpheme(state);
        if (readings) state = this.#chooseReading(readings, state);
        else if (state.structure && this.#depthOfDoom(state.structure) < 0) return state;
        else break;
      }
    }
    return null;
  }

  #chooseReading(readings: readonly Morpheme[], previous: State): State | null {
    if (readings.length > 1) this.#postponeReadings(readings, previous);
    return readings.length > 0 ? this.#read(readings[0] as Morpheme, previous, this.#context.tracer?.state ?? 0) : null;
  }
  // #endregion

  #postponeReadings(readings: readonly Morpheme[], previous: State): void {
    this.#postpone(readings.length, (i, parent) => this.#read(readings[i] as Morpheme, previous, parent));
  }

  #postponeSites(choice: Choice): void {
    this.#postpone(choice.sites.length, (i, parent) => this.#merge(choice, i, parent));
  }

  /** Stacks every way to decide but the first, so that the second is on top. */
  #postpone(ways: number, decide: (way: number, parent: number) => State | null): void {
    const { workspace, tracer } = this.#context;
    const mark = workspace.mark();
    const parent = tracer?.state ?? 0;
    for (let way = ways - 1; way > 0; way--) {
      this.#untried.push(() => {
        workspace.undo(mark);
        return decide(way, parent);
      });
    }
  }

  // #region sink
  /** An inflection waits for its head. The first head starts the structure. A word's later heads sink into it. */
  #read(morpheme: Morpheme, previous: State, parent: number): State | null {
    const word = this.#count(morpheme, previous, parent);
    const { structure, head, shapes } = previous;
    if (morpheme.kind === 'inflection') return { structure, head, morpheme, word, previous, shapes };
    const opensWord = structure !== null && !head?.morpheme?.internal;
    return opensWord ? this.#chooseSite(morpheme, word, structure, previous) : this.#sink(morpheme, word, previous);
  }

  #sink(morpheme: Morpheme, word: number, previous: State): State {
    const { workspace, tracer } = this.#context;
    const host = previous.head;
    const head = host ? workspace.sink(host, morpheme, word) : workspace.head(morpheme.features, morpheme, word);
    const structure = previous.structure ?? head;
    tracer?.placed(host ? 'affix' : 'start', head, structure);
    const shapes = this.#memory?.afterSinking(previous.shapes, morpheme) ?? NO_SHAPES;
    return { structure, head, morpheme, word, previous, shapes };
  }
  // #endregion

  // #region merge-1
  #chooseSite(morpheme: Morpheme, word: number, structure: Constituent, previous: State): State | null {
    const { workspace, tracer } = this.#context;
    const head = workspace.head(morpheme.features, morpheme, word);
    const doomed = this.#depthOfDoom(structure);
    const edge = this.#memory?.alongRightEdge(previous.shapes, doomed + 1) ?? NO_SHAPES;
    const choice = { previous, head, sites: this.#sites.sitesFor(head, structure, edge, doomed), edge };
    if (choice.sites.length > 1) this.#postponeSites(choice);
    return choice.sites.length > 0 ? this.#merge(choice, 0, tracer?.state ?? 0) : null;
  }

  /** The site becomes a left branch, and so a phase: it is transferred now, and never grows again. */
  #merge({ previous, head, sites, edge }: Choice, rank: number, parent: number): State {
    const context = this.#context;
    const { node, depth } = sites[rank] as OpenSite;
    context.tracer?.choose(parent, node, rank + 1);
    const phase = transferInIsolation(node, 'left-branch', context);
    const phrase = context.workspace.merge(phase, head, 'right');
    context.counts.merge++;
    context.tracer?.merged(phrase);
    const morpheme = head.morpheme as Morpheme;
    const shapes = this.#memory?.afterMerge(previous.shapes, edge, depth, morpheme) ?? NO_SHAPES;
    return { structure: top(phrase), head, morpheme, word: head.word, previous, shapes };
  }
  // #endregion

  /** A search with no memory takes no shortcut of this kind either. */
  #depthOfDoom(structure: Constituent): number {
    const depth = this.#memory ? depthOfDoom(structure, this.#context.workspace) : -1;
    if (depth >= 0) this.#context.budget.skip();
    return depth;
  }

  /** Its readings, or null at the end of the input. */
  #nextMorpheme({ morpheme, word }: State): readonly Morpheme[] | null {
    if (this.#inContext) return this.#inContext(morpheme, word);
    const inWord = morpheme && this.#stream.after(morpheme);
    if (inWord || word + 1 >= this.#words.length) return inWord;
    return this.#stream.startOf(this.#words[word + 1] as string, morpheme?.waiting ?? NO_FEATURES);
  }

  /** Counts and traces the morpheme, and gives the index of its word. */
  #count(morpheme: Morpheme, previous: State, parent: number): number {
    const { counts, budget, tracer } = this.#context;
    const word = previous.morpheme?.next ? previous.word : previous.word + 1;
    tracer?.morpheme(parent, morpheme, word);
    budget.spend(1);
    counts.lexicalRetrieval += morpheme.decompositions + (morpheme.reading === 1 ? 1 : 0);
    counts.morphologicalDecomposition += morpheme.decompositions;
    if (morpheme.kind === 'head') counts.itemsFromInput++;
    else counts.inflection++;
    return word;
  }
}
