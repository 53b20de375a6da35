/**
 * A shortcut that is no part of the theory. Most trees over a string of embedded clauses hold `[XP [H YP]]`, where H
 * bans every specifier. Transfer could mend that only by making XP an adjunct, by taking H out of its projection, or by
 * putting something between the two. The conditions here rule out all three, so the tree is certain to fail selection.
 */
import { F } from '../lexicon/known-features.ts';
import { RARE } from '../lexicon/rare.ts';
import { type Constituent, type Head, isHead, isPhrase } from '../structure/constituent.ts';
import { isEpp } from '../structure/edge.ts';
import { label } from '../structure/relations.ts';
import { licensesComplement } from '../structure/selection.ts';
import type { Workspace } from '../structure/workspace.ts';

/** With any of these, a head could be promoted, become an EPP head, or send its affix further than the next place. */
const isRestless = ({ features }: Head) =>
  features.has(F.ADJOINABLE) || features.has(F.OPEN_ARG) || features.has(F.C_FIN) || features.has(F.INVERTS);

// #region doom
/** How far down the right edge the phrases are certain to fail, counting from 0 at the top. -1 if none is. */
export function depthOfDoom(root: Constituent, workspace: Workspace): number {
  if (workspace.hasMet(RARE.operator | RARE.modifier)) return -1;
  let doomed = -1;
  let suspect = -1;
  let node = root;
  for (let depth = 0; isPhrase(node); node = node.right, depth++) {
    if (!isHead(node.left)) continue;
    if (!staysPut(node.left)) return -1;
    // This head keeps a complement under the last suspect, so that no copy can land just left of that one.
    doomed = Math.max(doomed, suspect);
    if (node.mother && depth > 0 && bansForGood(node.left, node.mother.left)) suspect = depth - 1;
  }
  // The last word may become an adjunct, if it opens into a phrase that takes nothing above along with it.
  const settles = node.affix ? !node.features.has(F.OPEN_ARG) && staysPut(node.affix) : staysPut(node);
  return settles ? doomed : -1;
}
// #endregion

/** Each morpheme of the word will stand directly below the one before, and none can be promoted. */
function staysPut(word: Head): boolean {
  if (isRestless(word)) return false;
  return !word.affix || (licensesComplement(word, word.affix) && staysPut(word.affix));
}

/** The head takes no specifier and will not pull this one, which cannot float away either. */
function bansForGood(head: Head, specifier: Constituent): boolean {
  if (!head.features.has(F.NO_SPEC) || isEpp(head) || !isPhrase(specifier) || specifier.adjunct) return false;
  const { features } = label(specifier);
  return !features.has(F.ADJOINABLE) && !features.has(F.PRO);
}
