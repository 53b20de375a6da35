/** Step 4. Adjunct reconstruction takes case-marked phrases and adverbials to where their tail features hold. */
import type { Context } from '../context.ts';
import { F } from '../lexicon/known-features.ts';
import { type Constituent, type Head, isHead, isPhrase, type Phrase } from '../structure/constituent.ts';
import { criterialFeaturesIn } from '../structure/criterial.ts';
import { isEpp, localEdge } from '../structure/edge.ts';
import { below, container, contains, has, label, max, selector, sister, spine, top } from '../structure/relations.ts';
import { hasTail, misplacedTail, passesExternalTest } from '../structure/tail.ts';
import type { Side } from '../structure/workspace.ts';
import { couldLand, reconstruct } from './chains.ts';
import { promote } from './promotion.ts';

// #region floaters
export function reconstructFloaters(root: Constituent, context: Context): void {
  const nodes = spine(root);
  for (let i = 0; i < nodes.length - 1; i++) {
    const node = nodes[i] as Phrase;
    if (isPhrase(node.left) && canFloat(node.left) && leftDaughterFloats(node, context)) drop(max(node.left), context);
    else if (canFloat(node.right) && isOutOfPlace(node.right)) floatRightDaughter(node.right, context);
  }
}

function canFloat(node: Constituent): boolean {
  const { features } = label(node);
  return features.has(F.ADJOINABLE) && !features.has(F.NOT_ADJOINABLE) && !features.has(F.NO_FLOAT) && hasTail(node);
}

function leftDaughterFloats(node: Phrase, { workspace }: Context): boolean {
  const { left } = node;
  if (left.moved || criterialFeaturesIn(node, workspace).length > 0) return false;
  // Our extension. A subject with `-float:left` floats only from behind the verb; in front, it is an ordinary specifier.
  if (has(left, F.NO_LEFT_FLOAT)) return false;
  const head = label(node);
  if (isEpp(head) && head.features.has(F.FIN)) return true;
  return !passesExternalTest(left) || (head.features.has(F.NO_SPEC) && localEdge(head) === left);
}

/** Our extension. For a subject with `-float:left`, standing just below T is not enough if a verb comes between. */
function isOutOfPlace(right: Constituent): boolean {
  return !passesExternalTest(right) || (has(right, F.NO_LEFT_FLOAT) && misplacedTail(label(right)) !== null);
}

function floatRightDaughter(right: Constituent, context: Context): void {
  const head = label(right);
  if (head.features.has(F.ADV)) {
    if (!right.adjunct) promote(head, context);
  } else if (contains(top(right), F.FIN)) {
    promote(head, context);
    drop(max(head), context);
  }
}
// #endregion

// #region drop
function drop(floater: Constituent, context: Context): void {
  // Our extension. A subject that floats only rightward may return to the specifier of the very verb that it follows.
  const origin = has(floater, F.NO_LEFT_FLOAT) ? null : container(floater);
  for (let site: Constituent | null = finiteClause(floater); site; site = below(site)) {
    if (site === floater || site.moved) return;
    const side = sideFor(floater);
    if (side === 'left' && !takesArgument(floater, site, origin)) continue;
    if (!couldLand(floater, { site, side }, context)) continue;
    if (!floater.adjunct) promote(floater, context);
    reconstruct(floater, { site, side: sideFor(floater) }, 'move-adjunct', context);
    return;
  }
}

function sideFor(floater: Constituent): Side {
  return has(floater, F.ADV) || has(floater, F.P) ? 'right' : 'left';
}

/** Whether the head that would contain a copy to the left of `site` is a new one, with room for an argument. */
function takesArgument(floater: Constituent, site: Constituent, origin: Head | null): boolean {
  const copyProjects = isHead(floater) || (isPhrase(site) && site.adjunct);
  const host = label(copyProjects ? floater : site);
  if (host.features.has(F.NO_SPEC) || (host === origin && !copyProjects)) return false;
  return !selector(copyProjects ? site : host)?.features.has(F.NO_ARG);
}
// #endregion

/** A floater stays inside its own finite clause. */
function finiteClause(floater: Constituent): Constituent {
  for (let node = floater.mother; node; node = node.mother) {
    const above = sister(node);
    if (has(node, F.FIN) && above && isHead(above) && !above.features.has(F.FIN)) return node;
  }
  return top(floater);
}
