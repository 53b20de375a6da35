/** LF-recovery: a predicate that Agree-1 left without an argument looks upward for an antecedent. */
import type { Context } from '../context.ts';
import type { Feature } from '../lexicon/feature.ts';
import { FeatureSet, perSet } from '../lexicon/feature-set.ts';
import { F } from '../lexicon/known-features.ts';
import type { Constituent, Head } from '../structure/constituent.ts';
import { localEdge } from '../structure/edge.ts';
import { geometricSister, has, label, sister } from '../structure/relations.ts';

export interface Recovered {
  head: Head;
  antecedent: Constituent | null;
  reading?: 'generic' | 'discourse';
}

const REFERENTIAL_TYPES: readonly Feature[] = [F.NUMBER, F.PERSON, F.DEFINITENESS];
const GENERIC = FeatureSet.of(['PHI:DET:GEN'], { kind: 'transfer', detail: 'LF-recovery' });

/** The first unvalued feature that an argument cannot do without. */
export const missingReference = (head: Head): Feature | null => head.features.firstOf(REFERENTIAL_TYPES);

// #region recovery
/** Null if the head cannot be interpreted. */
export function recover(head: Head, context: Context): Recovered | null {
  const { features } = head;
  context.counts.lfRecovery++;
  if (features.has(F.NUMBER) && features.has(F.PERSON)) return control(head);
  return features.has(F.DEFINITENESS) ? recoverDefiniteness(head, context) : null;
}

/** With neither number nor person, the nearest suitable phrase controls. An object-control verb ends the search. */
function control(head: Head): Recovered {
  for (let node: Constituent | null = head; node; node = node.mother) {
    const above = sister(node);
    if (above && has(above, F.SEM_EXTERNAL)) break;
    const other = geometricSister(node);
    if (other && isPossibleAntecedent(other, head)) return { head, antecedent: other };
  }
  return { head, antecedent: null, reading: 'generic' };
}

/** With only definiteness missing, the head's own specifier comes first, whatever it is. */
function recoverDefiniteness(head: Head, context: Context): Recovered | null {
  const specifier = localEdge(head);
  let antecedent: Constituent | null = null;
  for (let node = head.mother; node; node = node.mother) {
    const other = sister(node);
    if (other && other === specifier) {
      if (has(other, F.D)) return { head, antecedent: antecedent ?? other };
      context.workspace.setFeatures(head, head.features.union(GENERIC));
      return { head, antecedent: antecedent ?? other, reading: 'generic' };
    }
    if (other && isPossibleAntecedent(other, head)) antecedent ??= other;
  }
  if (antecedent) return { head, antecedent };
  return head.features.has(F.PERSON) ? { head, antecedent, reading: 'discourse' } : null;
}
// #endregion

const valuedTypes = perSet(({ profile }) => profile.valuedPhi.map(({ type }) => type));

// #region antecedent
/** It must match the values that the head has, and supply those that it lacks. */
function isPossibleAntecedent(node: Constituent, head: Head): boolean {
  if (node.moved) return false;
  const { features } = label(node);
  const { valuedPhi, unvaluedPhi } = head.features.profile;
  for (let i = 0; i < unvaluedPhi.length; i++) {
    const type = unvaluedPhi[i] as Feature;
    if (REFERENTIAL_TYPES.includes(type) && !valuedTypes(features).includes(type)) return false;
  }
  for (let i = 0; i < valuedPhi.length; i++) {
    const phi = valuedPhi[i] as Feature;
    if (!features.has(phi) && REFERENTIAL_TYPES.includes(phi.type as Feature)) return false;
  }
  return true;
}
// #endregion
