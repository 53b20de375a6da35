/** The geometry of phrase structure: what stands where. */
import type { Feature } from '../lexicon/feature.ts';
import { type Constituent, type Head, isHead, isPhrase, isRight, type Phrase } from './constituent.ts';

// #region label
/** The daughter that gives a phrase its label. The workspace asks again whenever a phrase changes. */
export function projectingDaughter(phrase: Phrase): Constituent {
  if (isHead(phrase.left)) return phrase.left;
  return isPhrase(phrase.right) && phrase.right.adjunct ? phrase.left : phrase.right;
}

export const label = (node: Constituent): Head => node.label;

/** A phrase has the features of its label. */
export function has(node: Constituent, feature: Feature): boolean {
  return label(node).features.has(feature);
}
// #endregion

// #region sister
/** Right adjuncts are invisible: they have no sister, and their neighbour looks past them. */
export function sister(node: Constituent): Constituent | null {
  let daughter = node;
  for (let mother = node.mother; mother; mother = mother.mother) {
    if (mother.right === daughter) return daughter.adjunct ? null : mother.left;
    if (!mother.right.adjunct) return mother.right;
    daughter = mother;
  }
  return null;
}

export function complement(node: Constituent): Constituent | null {
  const other = sister(node);
  return other && isRight(other) ? other : null;
}

/** What a head's complement features are checked against: any sister but a head that selects it in turn. */
export function selectedSister(head: Head): Constituent | null {
  const other = sister(head);
  return other && (isPhrase(other) || isRight(other)) ? other : null;
}
// #endregion

/** The mother's other daughter, adjunct or not. */
export function geometricSister(node: Constituent): Constituent | null {
  const { mother } = node;
  return mother && (mother.left === node ? mother.right : mother.left);
}

// #region max
/** The largest constituent with the same label. */
export function max(node: Constituent): Constituent {
  let largest = node;
  while (largest.mother !== null && label(largest.mother) === label(node)) largest = largest.mother;
  return largest;
}

/** The head in whose projection the node stands. */
export function container(node: Constituent): Head | null {
  return node.mother && label(node.mother);
}
// #endregion

// #region spine
/** One step of minimal search: down the main line, past left branches and right adjuncts. */
export function below(node: Constituent): Constituent | null {
  if (isHead(node)) return null;
  return node.right.adjunct && (isHead(node.left) || isPhrase(node.right)) ? node.left : node.right;
}

/** The spine as it stands now, for steps that change it while they walk it. */
export function spine(node: Constituent): Constituent[] {
  const nodes: Constituent[] = [];
  for (let next: Constituent | null = node; next; next = below(next)) nodes.push(next);
  return nodes;
}
// #endregion

// #region right-edge
/** The node and its right daughters, adjuncts included: the places where a new word can go. */
export function rightEdge(node: Constituent): Constituent[] {
  const nodes = [node];
  for (let next = node.right; next; next = next.right) nodes.push(next);
  return nodes;
}
// #endregion

export function bottom(node: Constituent): Head {
  let lowest = node;
  while (isPhrase(lowest)) lowest = lowest.right;
  return lowest;
}

export function top(node: Constituent): Constituent {
  let highest = node;
  while (highest.mother) highest = highest.mother;
  return highest;
}

/** The nearest ancestor that is more than a host for a right adjunct. */
export function stepUp(node: Constituent): Phrase | null {
  let ancestor = node.mother;
  while (ancestor?.right.adjunct) ancestor = ancestor.mother;
  return ancestor;
}

/** The head that a node of the spine shows: its left daughter, or the node itself at the bottom. */
export function shownHead(node: Constituent): Head | null {
  if (isHead(node)) return node;
  return isHead(node.left) ? node.left : null;
}

/** The left daughter, if it is a head. */
export function leftHead(node: Constituent): Head | null {
  return node.left && isHead(node.left) ? node.left : null;
}

// #region selector
/** The nearest commanding head. Its own selector is the next, and so on up. */
export function selector(node: Constituent): Head | null {
  for (let ancestor = node.mother; ancestor; ancestor = ancestor.mother) {
    if (isHead(ancestor.left) && ancestor.left !== node) return ancestor.left;
  }
  return null;
}
// #endregion

/** Whether any head or affix inside the node has the feature. */
export function contains(node: Constituent, feature: Feature): boolean {
  let rest = node;
  for (; isPhrase(rest); rest = rest.right) if (contains(rest.left, feature)) return true;
  for (let head: Head | null = rest; head; head = head.affix) if (head.features.has(feature)) return true;
  return false;
}

/** The heads that LF sees, from left to right: those outside moved phrases. */
export function visibleHeads(node: Constituent, heads: Head[] = []): Head[] {
  if (isHead(node)) heads.push(node);
  else {
    if (!node.left.moved) visibleHeads(node.left, heads);
    if (!node.right.moved) visibleHeads(node.right, heads);
  }
  return heads;
}

/** Where a head stands on the spine: with its complement if it has one to its right. */
export function position(head: Head): Constituent {
  return head.mother?.left === head ? head.mother : head;
}
