import type { Origin } from '../trace/events.ts';
import { type Feature, feature, oppositeName } from './feature.ts';
import { FeatureSet } from './feature-set.ts';
import { type Definition, items } from './read-file.ts';

export interface RedundancyRule {
  antecedents: string[];
  consequents: { name: string; opposite: string }[];
  origin: Origin;
}

/** Rules with the same antecedents, in any order, have the same key. */
export const ruleKey = (definition: Definition): string => [...new Set(items(definition.left))].sort().join(' ');

/** A later rule replaces an earlier one with the same antecedents. */
export function readRules(definitions: readonly Definition[]): RedundancyRule[] {
  const latest = new Map(definitions.map((definition) => [ruleKey(definition), definition]));
  return [...latest.values()].map(({ left, right }) => ({
    antecedents: items(left),
    consequents: items(right).map((name) => ({ name, opposite: oppositeName(name) })),
    origin: { kind: 'rule', detail: items(left).join(' ') },
  }));
}

/** A lexical item in the making: each feature's name, with its origin. */
type Draft = Map<string, Origin>;

function add(draft: Draft, name: string, origin: Origin): void {
  if (!draft.has(name)) draft.set(name, origin);
}

// #region redundancy-rules
/** Rules look only at the item's own features, so one rule never feeds another, and the item has the last word. */
function applyRules(draft: Draft, rules: readonly RedundancyRule[]): void {
  const own = new Set(draft.keys());
  const isOwn = (name: string) => own.has(name);
  for (let i = 0; i < rules.length; i++) {
    const { antecedents, consequents, origin } = rules[i] as RedundancyRule;
    if (!own.has(antecedents[0] as string) || !antecedents.every(isOwn)) continue;
    for (const { name, opposite } of consequents) if (!own.has(opposite)) add(draft, name, origin);
  }
}
// #endregion

// #region parameters
function applyParameters(draft: Draft): void {
  const has = (name: string) => draft.has(name);
  const give = (name: string, detail: string) => add(draft, name, { kind: 'parameter', detail });
  if (has('ARG')) {
    if (!has('NO_NUMBER')) give('PHI:NUM:_', 'ARG');
    if (!has('NO_PERSON')) give('PHI:PER:_', 'ARG');
    if (!has('NO_DET')) give('PHI:DET:_', 'ARG');
    if (!has('LANG:FI')) give('PHI:GEN:_', 'ARG');
    if (has('VAL')) give('SPEC:*', 'ARG VAL');
  }
  if (has('LANG:FI') && has('OP:_') && !['FORCE', 'OP:WH', 'OP:TOP', 'OP:FOC'].some(has)) {
    give('!SPEC:OP:_', 'LANG:FI OP:_');
  }
}
// #endregion

/** Makes a whole lexical item out of the features that an entry lists. */
export function completeItem(
  names: readonly string[],
  origin: Origin,
  language: string,
  rules: readonly RedundancyRule[],
): FeatureSet {
  const draft: Draft = new Map();
  for (const name of names) draft.set(name, origin);
  if (!names.some((name) => name.startsWith('LANG'))) draft.set(`LANG:${language}`, { kind: 'language' });
  applyRules(draft, rules);
  applyParameters(draft);
  return listed([...draft.keys()].map(feature), [...draft.values()]);
}

const listed = (members: readonly Feature[], origins: readonly Origin[]) =>
  FeatureSet.listing(members, (member) => origins[members.indexOf(member)] as Origin);
