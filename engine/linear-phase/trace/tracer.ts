import { addResources, noResources } from '../context.ts';
import { type Morpheme, partsOf } from '../morphology/stream.ts';
import type { Resources } from '../result.ts';
import type { Constituent, Head, Phrase } from '../structure/constituent.ts';
import { top } from '../structure/relations.ts';
import type { Purpose } from '../transfer/transfer.ts';
import type { EventBody, Failure, Operation, Site, TraceEvent, TransferStep, TreeView } from './events.ts';
import type { Snapshots } from './snapshots.ts';

export class TraceFull extends Error {}

interface OpenTransfer {
  node: Constituent;
  step: TransferStep;
  before: TreeView;
}

/** Records what the search does. Past its limit it throws `TraceFull`, which ends the traced search. */
export class Tracer {
  readonly events: TraceEvent[] = [];
  readonly effort: Resources[];
  /** The traced search counts into these, so that each word's share can be read off. */
  readonly counts = noResources();
  state = 0;
  readonly #snapshots: Snapshots;
  readonly #limit: number;
  readonly #transfers: OpenTransfer[] = [];
  /** The word at which each state was opened. */
  readonly #words = [0];
  #word = 0;
  #billed: Resources | null = noResources();
  #candidates = 0;

  constructor(snapshots: Snapshots, words: number, limit: number) {
    this.#snapshots = snapshots;
    this.#limit = limit;
    this.effort = Array.from({ length: words + 1 }, noResources);
  }

  morpheme(parent: number, morpheme: Morpheme, word: number): void {
    const { whole, reading, readings, name, kind, internal } = morpheme;
    this.#open(parent, word);
    const parts = morpheme.decompositions > 0 ? { parts: partsOf(morpheme) } : {};
    const features = this.#snapshots.features(morpheme.features);
    this.#record({
      type: 'morpheme',
      parent,
      entry: whole.entry,
      reading,
      readings,
      ...parts,
      morpheme: name,
      kind,
      internal,
      features,
    });
  }

  placed(type: 'start' | 'affix', head: Head, structure: Constituent): void {
    this.#record({ type, node: head.id, tree: this.#snapshots.tree(structure) });
  }

  sites(head: Head, structure: Constituent, sites: Site[]): void {
    this.#record({ type: 'sites', head: this.#snapshots.head(head), tree: this.#snapshots.tree(structure), sites });
  }

  choose(parent: number, site: Constituent, rank: number): void {
    this.#open(parent, this.#words[parent] ?? 0);
    this.#record({ type: 'choose', parent, site: site.id, rank });
  }

  merged(phrase: Phrase): void {
    this.#record({
      type: 'merge',
      node: phrase.right.id,
      left: phrase.left.id,
      tree: this.#snapshots.tree(top(phrase)),
    });
  }

  candidate(structure: Constituent): void {
    this.#turnTo(this.effort.length - 1);
    this.#record({ type: 'candidate', number: ++this.#candidates, tree: this.#snapshots.tree(structure) });
  }

  beginTransfer(purpose: Purpose, node: Constituent): void {
    const tree = this.#snapshots.tree(node);
    this.#record({ type: 'transfer', purpose, depth: this.#transfers.length, tree });
    this.#transfers.push({ node, step: 'heads', before: tree });
  }

  /** Ends the step in hand, which at first is head reconstruction, and begins the next. */
  step(step: TransferStep): void {
    this.endStep();
    this.#transfer.step = step;
  }

  operation(operation: Operation): void {
    this.#record({ type: 'operation', operation, ...this.#progress() });
  }

  endStep(): void {
    const progress = this.#progress();
    this.#record({ type: 'step', changed: progress.tree !== this.#transfer.before, ...progress });
    this.#transfer.before = progress.tree;
  }

  endTransfer(): void {
    this.#transfers.pop();
  }

  failure(...failures: Failure[]): void {
    for (const failure of failures) this.#record({ type: 'failure', failure });
  }

  rejected(stage: 'surface' | 'lf' | 'interpretation', gardenPath: boolean, lf: Constituent): void {
    this.#record({ type: 'rejected', stage, gardenPath, tree: this.#snapshots.tree(lf) });
  }

  solution(index: number, duplicate: boolean, lf: Constituent): void {
    this.settle();
    this.#record({ type: 'solution', index, duplicate, tree: this.#snapshots.tree(lf) });
  }

  /** Closes the books on effort: nothing after the first solution counts. */
  settle(): void {
    this.#turnTo(this.#word);
    this.#billed = null;
  }

  get #transfer(): OpenTransfer {
    return this.#transfers[this.#transfers.length - 1] as OpenTransfer;
  }

  #progress() {
    const { step, node } = this.#transfer;
    return { step, depth: this.#transfers.length - 1, tree: this.#snapshots.tree(top(node)) };
  }

  #open(parent: number, word: number): void {
    if (parent !== this.state) {
      this.state = parent;
      this.#turnTo(word);
      this.#record({ type: 'backtrack' });
    }
    this.#turnTo(word);
    this.state = this.#words.push(word) - 1;
  }

  /** Bills the word in hand for the work done since the last turn. */
  #turnTo(word: number): void {
    const share = this.effort[this.#word];
    if (this.#billed && share) {
      addResources(share, this.counts, 1);
      addResources(share, this.#billed, -1);
      this.#billed = { ...this.counts };
    }
    this.#word = word;
  }

  #record(body: EventBody): void {
    if (this.events.length >= this.#limit) throw new TraceFull();
    this.events.push(Object.assign(body, { state: this.state, word: this.#word }));
  }
}
