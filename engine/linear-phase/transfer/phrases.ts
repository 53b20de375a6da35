/** Step 5. Phrasal reconstruction pulls operators into a memory, and pushes each into the first gap that wants it. */
import type { Context } from '../context.ts';
import { F } from '../lexicon/known-features.ts';
import type { Constituent } from '../structure/constituent.ts';
import { isEpp } from '../structure/edge.ts';
import { leftHead, shownHead, spine } from '../structure/relations.ts';
import { pull } from './pull.ts';
import { push } from './push.ts';

// #region phrases
export function reconstructPhrases(root: Constituent, context: Context): void {
  const memory: Constituent[] = [];
  const nodes = spine(root);
  for (let i = 0; i < nodes.length; i++) {
    const node = nodes[i] as Constituent;
    const head = shownHead(node);
    if (head && isEpp(head)) pull(head, memory, context);
    if (memory.length > 0 && !pushAt(node, memory, context)) return;
  }
}

/** False if the walk ends here: nothing is reconstructed into a DP. */
function pushAt(node: Constituent, memory: Constituent[], context: Context): boolean {
  const receiver = shownHead(node);
  if (receiver) push(receiver, memory, context);
  return memory.length === 0 || !leftHead(node)?.features.has(F.D);
}
// #endregion
