import { F } from '../lexicon/known-features.ts';
import type { InputWord, OperatorBinding, Recovery, Solution } from '../result.ts';
import { bracketsInFull } from '../structure/brackets.ts';
import type { Constituent, Head } from '../structure/constituent.ts';
import { categoryOf, nameOf, spell as spellWords } from '../structure/names.ts';
import { label, max } from '../structure/relations.ts';
import { aspectFrom } from './aspect.ts';
import type { Interpretation } from './interpret.ts';
import { finiteHeadWith, operatorFeature } from './operators.ts';
import type { Recovered } from './recovery.ts';
import { type Spell, thematicRoles } from './roles.ts';

/** Writes an interpretation down as plain data. The spellout is left blank, since transfer has yet to be undone. */
export function describeSolution(
  root: Constituent,
  lf: string,
  interpretation: Interpretation,
  words: readonly InputWord[],
): Solution {
  const spell: Spell = (node) => spellWords(node, words);
  const recovery = interpretation.recovered.map(describeRecovery);
  const operators: OperatorBinding[] = [];
  const solution: Solution = { spellout: '', lf, recovery, roles: thematicRoles(interpretation, spell), operators };
  for (const head of interpretation.heads) {
    const binding = describeBinding(head, spell);
    if (binding) operators.push(binding);
    const aspect = aspectFrom(head);
    if (aspect && solution.aspect !== 'anomalous') solution.aspect = aspect;
  }
  const { features } = label(root);
  if (!features.has(F.FIN)) solution.phrase = `${categoryOf(features)}P`;
  return solution;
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
