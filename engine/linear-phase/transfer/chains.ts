/** What the three kinds of phrasal reconstruction share: trying a place, and leaving a copy in it. */
import type { Context } from '../context.ts';
import { perSet } from '../lexicon/feature-set.ts';
import { type Constituent, isHead } from '../structure/constituent.ts';
import { hasTail, passesExternalTest } from '../structure/tail.ts';
import type { Side, Workspace } from '../structure/workspace.ts';

export interface Landing {
  site: Constituent;
  side: Side;
  /** Make the copy an adjunct even if the phrase is none. */
  asAdjunct?: boolean;
}

// #region chain
/** Merges a silent copy of `phrase`. The copy takes over the tail features: they are checked where it lands. */
export function reconstruct(
  phrase: Constituent,
  { site, side, asAdjunct }: Landing,
  name: 'move-adjunct' | 'a-move' | 'a-bar-move',
  { workspace, counts, tracer }: Context,
): void {
  const copy = workspace.move(phrase);
  dropTails(phrase, workspace);
  if (asAdjunct) workspace.makeAdjunct(copy);
  workspace.merge(site, copy, side);
  counts.movePhrase++;
  if (name === 'move-adjunct') counts.moveAdjunct++;
  else if (name === 'a-move') counts.aMovePhrase++;
  else counts.aBarMovePhrase++;
  tracer?.operation({ name, node: phrase.id, copy: copy.id });
}
// #endregion

const withoutTails = perSet((features) => features.less(features.profile.tails));

function dropTails(node: Constituent, workspace: Workspace): void {
  if (isHead(node)) {
    if (hasTail(node)) workspace.setFeatures(node, withoutTails(node.features));
  } else {
    dropTails(node.left, workspace);
    dropTails(node.right, workspace);
  }
}

/** Whether a copy of `phrase` would pass the external tail test there. Changes nothing. */
export function couldLand(phrase: Constituent, { site, side, asAdjunct }: Landing, { workspace }: Context): boolean {
  if (!hasTail(phrase)) return true;
  const mark = workspace.mark();
  const copy = workspace.copy(phrase);
  if (asAdjunct) workspace.makeAdjunct(copy);
  workspace.merge(site, copy, side);
  const good = passesExternalTest(copy);
  workspace.undo(mark);
  return good;
}
