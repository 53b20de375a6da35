import { feature, naming } from '../lexicon/feature.ts';
import { type FeatureSet, NO_FEATURES } from '../lexicon/feature-set.ts';
import { F } from '../lexicon/known-features.ts';
import { type Constituent, type Head, isLeft, isRight } from '../structure/constituent.ts';
import { edge } from '../structure/edge.ts';
import { has, label, selectedSister } from '../structure/relations.ts';
import type { Fault } from './fault.ts';

const NO_OBJECT = feature('-COMP:D');

const neededComplement = naming('!COMP');
const bannedComplement = naming('-COMP');
const neededSpecifier = naming('!SPEC');
const bannedSpecifier = naming('-SPEC');

const featuresOf = (node: Constituent | null | undefined) => (node ? label(node).features : NO_FEATURES);

// #region selection
/** Each selection feature is judged on its own. One that merely licenses something can never fail. */
export function selectionTest(head: Head): Fault {
  return complementFault(head) ?? specifierFault(head);
}

function complementFault(head: Head): Fault {
  const { features } = head;
  const { required } = features.profile.complement;
  const selected = selectedSister(head);
  if (!selected && features.has(F.NEEDS_COMP)) return F.NEEDS_COMP;
  const lacking = required.length > 0 && featuresOf(selected).firstMissing(required);
  if (lacking) return neededComplement(lacking);
  if (selected && isLeft(head) && isRight(selected)) return complementBan(features, selected);
  // Our extension. A specifier cannot stand in for an `OWN_COMP`.
  return features.has(F.OWN_COMP) ? F.NEEDS_COMP : null;
}

function complementBan(features: FeatureSet, complement: Constituent): Fault {
  // Our extension. Only a copy can fill an `OBJECT_GAP`.
  if (features.has(F.OBJECT_GAP) && !complement.silent && has(complement, F.D)) return NO_OBJECT;
  if (features.has(F.NO_COMP)) return F.NO_COMP;
  const unwanted = label(complement).features.firstOf(features.profile.complement.banned);
  return unwanted && bannedComplement(unwanted);
}

function specifierFault(head: Head): Fault {
  const { features } = head;
  const { required } = features.profile.specifier;
  const members = edge(head);
  const lacking = required.length > 0 && featuresOf(members[0]).firstMissing(required);
  if (lacking) return neededSpecifier(lacking);
  if (members.length > 0) return specifierBan(features, members);
  return features.has(F.NEEDS_SPEC) ? F.NEEDS_SPEC : null;
}

function specifierBan(features: FeatureSet, members: readonly Constituent[]): Fault {
  const local = members[0] as Constituent;
  if (features.has(F.NO_SPEC) && !local.adjunct && !local.moved && !has(local, F.PRO)) return F.NO_SPEC;
  for (let i = 0; i < members.length; i++) {
    const member = members[i] as Constituent;
    const unwanted = member.adjunct ? null : label(member).features.firstOf(features.profile.specifier.banned);
    if (unwanted) return bannedSpecifier(unwanted);
  }
  return null;
}
// #endregion
