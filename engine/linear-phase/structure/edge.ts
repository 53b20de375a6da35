/** A head's specifiers, and the pronoun that its agreement can stand in for. */
import { emptyList } from '../empty-list.ts';
import { feature } from '../lexicon/feature.ts';
import { FeatureSet, perSet } from '../lexicon/feature-set.ts';
import { F } from '../lexicon/known-features.ts';
import { RARE } from '../lexicon/rare.ts';
import { type Constituent, type Head, isPhrase, type Phrase } from './constituent.ts';
import { contains, has, label } from './relations.ts';
import { looseHead, type Workspace } from './workspace.ts';

const NO_PHRASES: readonly Phrase[] = emptyList();
const PRONOUN = [F.D, F.PRO, feature('PF:pro')];

// #region edge
/** The phrases to the left of a head in its own projection, nearest first. */
export function phrasalEdge(head: Head): readonly Phrase[] {
  let phrases = NO_PHRASES;
  for (let node = head.mother; node !== null && label(node) === head; node = node.mother) {
    if (isPhrase(node.left) && label(node.left) !== head) phrases = withSpecifier(phrases, node.left);
  }
  return phrases;
}

function withSpecifier(phrases: readonly Phrase[], phrase: Phrase): readonly Phrase[] {
  if (isModifier(phrase)) return phrases;
  return phrases.length === 0 ? [phrase] : [...phrases, phrase];
}

/** The phrasal edge, or failing that, pro. */
export function edge(head: Head): readonly Constituent[] {
  const phrases = phrasalEdge(head);
  const pronoun = phrases.length === 0 && pro(head);
  return pronoun ? [pronoun] : phrases;
}

export function localEdge(head: Head): Constituent | null {
  return phrasalEdge(head)[0] ?? pro(head);
}

/** The one specifier that the head treats as its argument. */
export function licensedSpecifier(head: Head): Phrase | null {
  const phrases = phrasalEdge(head);
  if (phrases.length <= 1) return phrases[0] ?? null;
  return phrases.find((phrase) => !phrase.adjunct) ?? phrases.find((phrase) => !phrase.moved) ?? null;
}
// #endregion

// #region pro
/** The phi-features of a predicate, read as a pronoun. They must not give one type two values. */
export function pro(head: Head): Head | null {
  return head.features.has(F.ARG) ? pronounIn(head.features) : null;
}

const pronounIn = perSet((features) => {
  const { valuedPhi, unvaluedPhi } = features.profile;
  const phi = features.has(F.VAL) ? valuedPhi : [...valuedPhi, ...unvaluedPhi];
  const consistent = new Set(valuedPhi.map(({ type }) => type)).size === valuedPhi.length;
  if (phi.length === 0 || !consistent) return null;
  return looseHead(FeatureSet.from([...phi, ...PRONOUN], { kind: 'transfer', detail: 'pro' }));
});
// #endregion

// #region epp
/** An EPP head takes a specifier of any kind, and gives it no role. */
export function isEpp(head: Head): boolean {
  return head.features.has(F.ANY_SPEC) || head.features.has(F.NEEDS_SPEC);
}
// #endregion

/** Our extension. An adjoined `MODIFIER` is no specifier: "John often sleeps" has one, and it is "John". */
export const isModifier = (node: Constituent): boolean =>
  node.adjunct && (has(node, F.MODIFIER) || (isPhrase(node) && has(node.left, F.RELATIVE)));

/** The first specifier that holds a relative pronoun. Our `RELATIVE` ones find their own hosts. */
export function relativeOperator(head: Head): Phrase | null {
  return phrasalEdge(head).find((phrase) => contains(phrase, F.OP_REL) && !contains(phrase, F.RELATIVE)) ?? null;
}

// #region adjoinable
export function isAdjoinable(node: Constituent, workspace: Workspace): boolean {
  const head = label(node);
  if (head.features.has(F.ADJOINABLE) && !head.features.has(F.NOT_ADJOINABLE)) return true;
  return node.adjunct || (workspace.hasMet(RARE.operator) && relativeOperator(head) !== null);
}
// #endregion

export function isLicensedSpecifier(node: Constituent): boolean {
  return node.mother !== null && licensedSpecifier(label(node.mother)) === node;
}
