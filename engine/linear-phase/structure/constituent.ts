import type { FeatureSet } from '../lexicon/feature-set.ts';
import type { Morpheme } from '../morphology/stream.ts';

// #region constituents
/** Nodes are read freely, but only the `Workspace` makes and changes them. */
interface Node {
  readonly id: number;
  readonly mother: Phrase | null;
  /** The head that names the node. A head is its own label. */
  readonly label: Head;
  /** Empty in a phrase: ask its label. */
  readonly features: FeatureSet;
  /** Processed in the second workspace, out of sight of labeling, sisterhood and selection. */
  readonly adjunct: boolean;
  /** Reconstructed elsewhere: LF looks at the copy instead. */
  readonly moved: boolean;
  readonly silent: boolean;
  /** Shared with its copies; 0 if it has none. */
  readonly chain: number;
}

export interface Phrase extends Node {
  readonly left: Constituent;
  readonly right: Constituent;
}

export interface Head extends Node {
  readonly left: null;
  readonly right: null;
  /** The next morpheme of the same word, until head reconstruction takes it out. */
  readonly affix: Head | null;
  /** Null in a head that transfer made. */
  readonly morpheme: Morpheme | null;
  /** Which word of the input it came from, counted from 0. */
  readonly word: number;
  /** The head that this one was, or still is, an affix of. */
  readonly host: Head | null;
  readonly valuation: Valuation | null;
}

export type Constituent = Head | Phrase;
// #endregion

/** What Agree-1 did to a head, latest first. */
export interface Valuation {
  goal: Constituent;
  before: FeatureSet;
  after: FeatureSet;
  earlier: Valuation | null;
}

export const isHead = (node: Constituent): node is Head => node.left === null;
export const isPhrase = (node: Constituent): node is Phrase => node.left !== null;
export const isLeft = (node: Constituent): boolean => node.mother !== null && node.mother.left === node;
export const isRight = (node: Constituent): boolean => node.mother !== null && node.mother.right === node;

export function lastAffix(head: Head): Head {
  let last = head;
  while (last.affix) last = last.affix;
  return last;
}
