import { F } from '../lexicon/known-features.ts';
import type { OperatorBinding, Recovery, Solution } from '../result.ts';
import { bracketsInFull } from '../structure/brackets.ts';
import type { Constituent, Head } from '../structure/constituent.ts';
import { categoryOf, nameOf } from '../structure/names.ts';
import { label, max } from '../structure/relations.ts';
import { aspectFrom } from './aspect.ts';
import type { Interpretation } from './interpret.ts';
import { finiteHeadWith, operatorFeature } from './operators.ts';
import type { Recovered } from './recovery.ts';
import { type Spell, thematicRoles } from './roles.ts';

export type Meaning = Omit<Solution, 'spellout' | 'lf'>;

/** Writes an interpretation down as plain data. */
export function describeMeaning(root: Constituent, interpretation: Interpretation, spell: Spell): Meaning {
  const meaning: Meaning = {
    recovery: interpretation.recovered.map(describeRecovery),
    roles: thematicRoles(interpretation, spell),
    operators: [],
  };
  for (const head of interpretation.heads) {
    const binding = describeBinding(head, spell);
    if (binding) meaning.operators.push(binding);
    const aspect = aspectFrom(head);
    if (aspect && meaning.aspect !== 'anomalous') meaning.aspect = aspect;
  }
  const { features } = label(root);
  if (!features.has(F.FIN)) meaning.phrase = `${categoryOf(features)}P`;
  return meaning;
}

function describeRecovery({ head, antecedent, reading }: Recovered): Recovery {
  const recovery: Recovery = {
    head: nameOf(head.features),
    antecedent: antecedent && bracketsInFull(antecedent),
    headNode: head.id,
  };
  if (antecedent) recovery.antecedentNode = antecedent.id;
  if (reading) recovery.reading = reading;
  return recovery;
}

function describeBinding(head: Head, spell: Spell): OperatorBinding | null {
  const feature = operatorFeature(head);
  const scope = feature && finiteHeadWith(F.OP, head);
  if (!feature || !scope) return null;
  const operator = scope === head ? head : max(head);
  return { feature: feature.name, operator: spell(operator), operatorNode: operator.id, scopeNode: scope.id };
}
