import type { Vocabulary } from './lexicon/vocabulary.ts';
import { COUNTERS, type Resources } from './result.ts';
import type { Workspace } from './structure/workspace.ts';
import type { Tracer } from './trace/tracer.ts';

/** What every rule of one parse works with. */
export interface Context {
  readonly workspace: Workspace;
  readonly vocabulary: Vocabulary;
  readonly counts: Resources;
  readonly budget: Budget;
  /** Null unless a trace was asked for, so that `tracer?.…` costs nothing. */
  readonly tracer: Tracer | null;
}

export class OutOfSteps extends Error {}

/** The steps that a search may still take. */
export class Budget {
  #left: number;
  /** A shortcut has spared the search some of the theory's work, so the counts are short. */
  hasSkipped = false;

  constructor(steps: number) {
    this.#left = steps;
  }

  skip(): void {
    this.hasSkipped = true;
  }

  spend(steps: number): void {
    this.#left -= steps;
    if (this.#left < 0) throw new OutOfSteps();
  }
}

export function noResources(): Resources {
  return {
    gardenPaths: 0,
    merge: 0,
    moveHead: 0,
    movePhrase: 0,
    aMovePhrase: 0,
    aBarMovePhrase: 0,
    moveAdjunct: 0,
    agree: 0,
    transfer: 0,
    itemsFromInput: 0,
    featureProcessing: 0,
    extraposition: 0,
    inflection: 0,
    failedTransfer: 0,
    lfRecovery: 0,
    lfTest: 0,
    filterSolution: 0,
    rankSolution: 0,
    lexicalRetrieval: 0,
    morphologicalDecomposition: 0,
  };
}

export function addResources(total: Resources, part: Readonly<Resources>, times: number): void {
  for (const counter of COUNTERS) total[counter] += part[counter] * times;
}
