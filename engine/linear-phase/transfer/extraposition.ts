/** Step 3. Extraposition gets a phrase out of a complement position where it cannot stay. */
import type { Context } from '../context.ts';
import { F } from '../lexicon/known-features.ts';
import { type Constituent, isHead, isPhrase } from '../structure/constituent.ts';
import { isModifier } from '../structure/edge.ts';
import { below, contains, label, top } from '../structure/relations.ts';
import { rejectsComplement } from '../structure/selection.ts';
import { adjoinModifiers } from './modifiers.ts';
import { promote } from './promotion.ts';

// #region extraposition
export function extrapose(root: Constituent, context: Context): void {
  adjoinModifiers(root, context);
  for (let node: Constituent | null = top(root); node && isPhrase(node); node = below(node)) {
    if (isHead(node.left) && rejectsComplement(node.left, node.right) && moveOut(node.right, context)) return;
  }
}

/** False for a modifier, which is no complement. Any other ends the step, whether it can be moved or not. */
function moveOut(intruder: Constituent, context: Context): boolean {
  if (isModifier(intruder)) return false;
  if (contains(top(intruder), F.FIN) && promote(label(intruder), context)) context.counts.extraposition++;
  return true;
}
// #endregion
