/** How nodes are stored, and how changes to them are undone. Only the `Workspace` looks in here. */
import type { FeatureSet } from '../lexicon/feature-set.ts';
import type { Morpheme } from '../morphology/stream.ts';
import type { Constituent, Head, Phrase, Valuation } from './constituent.ts';

/** Heads and phrases share one layout, which keeps every field access in the rules fast. */
export interface Cell {
  id: number;
  /** The workspace's turn in which it was made, or last noted on the trail. */
  turn: number;
  mother: Phrase | null;
  left: Constituent | null;
  right: Constituent | null;
  label: Head;
  features: FeatureSet;
  affix: Head | null;
  adjunct: boolean;
  moved: boolean;
  silent: boolean;
  chain: number;
  morpheme: Morpheme | null;
  word: number;
  host: Head | null;
  valuation: Valuation | null;
}

export function newCell(id: number, turn: number, features: FeatureSet, morpheme: Morpheme | null, word: number): Cell {
  const cell = {
    id,
    turn,
    mother: null,
    left: null,
    right: null,
    label: null as unknown,
    features,
    affix: null,
    adjunct: false,
    moved: false,
    silent: false,
    chain: 0,
    morpheme,
    word,
    host: null,
    valuation: null,
  };
  cell.label = cell;
  return cell as Cell;
}

type Changeable =
  'mother' | 'left' | 'right' | 'label' | 'features' | 'affix' | 'adjunct' | 'moved' | 'chain' | 'valuation';

/** The earlier states of nodes, latest first. */
export type Trail = (Pick<Cell, Changeable> & { cell: Cell; earlier: Trail }) | null;

export function save(cell: Cell, earlier: Trail): Trail {
  const { mother, left, right, label, features, affix, adjunct, moved, chain, valuation } = cell;
  return { cell, earlier, mother, left, right, label, features, affix, adjunct, moved, chain, valuation };
}

/** Puts back every state that was saved after `until`. */
export function restore(trail: Trail, until: Trail): void {
  for (let saved = trail; saved !== null && saved !== until; saved = saved.earlier) {
    const { cell } = saved;
    cell.mother = saved.mother;
    cell.left = saved.left;
    cell.right = saved.right;
    cell.label = saved.label;
    cell.features = saved.features;
    cell.affix = saved.affix;
    cell.adjunct = saved.adjunct;
    cell.moved = saved.moved;
    cell.chain = saved.chain;
    cell.valuation = saved.valuation;
  }
}
