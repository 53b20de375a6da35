/** A lone word is opened only if it can be a whole phrase, as a name or a pronoun can. */
import type { Context } from '../context.ts';
import { isLegible } from '../legibility/legibility.ts';
import { type FeatureSet, perSet } from '../lexicon/feature-set.ts';
import { F } from '../lexicon/known-features.ts';
import { remembered } from '../remembered.ts';
import type { Head } from '../structure/constituent.ts';
import { top } from '../structure/relations.ts';

/** `PHRASAL` is our extension, for words of other categories, such as adverbs. */
const PHRASAL_WORDS = [F.D, F.P, F.A, F.PHRASAL];

/** The answer for the word whose morphemes' features lead here. */
interface Known {
  standsAlone: boolean | null;
  longer: Map<FeatureSet, Known>;
}
const nothingKnown = (): Known => ({ standsAlone: null, longer: new Map() });
const knownFrom = perSet(nothingKnown);

export function standsAlone(word: Head, context: Context): boolean {
  if (!word.affix || !word.features.hasAny(PHRASAL_WORDS)) return false;
  const known = knownOf(word);
  if (!known) return isLegibleWhenOpened(word, context);
  if (known.standsAlone === null) known.standsAlone = isLegibleWhenOpened(word, context);
  else context.counts.lfTest++;
  return known.standsAlone;
}

/** Null for a word that transfer has already marked, since the tests then look at more than its features. */
function knownOf(word: Head): Known | null {
  let known: Known | null = null;
  for (let head: Head | null = word; head; head = head.affix) {
    if (head.adjunct || head.moved || head.silent) return null;
    known = known ? remembered(known.longer, head.features, nothingKnown) : knownFrom(head.features);
  }
  return known;
}

export function isLegibleWhenOpened(word: Head, context: Context): boolean {
  const { workspace } = context;
  const mark = workspace.mark();
  for (let head = word, affix = word.affix; affix; head = affix, affix = affix.affix) {
    workspace.removeAffix(head);
    workspace.merge(head, affix, 'right');
  }
  const legible = isLegible(top(word), context);
  workspace.undo(mark);
  return legible;
}
