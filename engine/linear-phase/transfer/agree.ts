/** Step 6. Agree-1 values a head's phi-features from the nearest argument. */
import type { Context } from '../context.ts';
import { conflictMark, type Feature, feature } from '../lexicon/feature.ts';
import { type FeatureSet, perSet } from '../lexicon/feature-set.ts';
import { F } from '../lexicon/known-features.ts';
import { remembered } from '../remembered.ts';
import { type Constituent, type Head, isPhrase, type Phrase } from '../structure/constituent.ts';
import { phrasalEdge, pro } from '../structure/edge.ts';
import { below, label, leftHead, sister } from '../structure/relations.ts';
import type { Origin } from '../trace/events.ts';
import { viewValuation } from '../trace/snapshots.ts';

// #region agree
export function reconstructAgreement(root: Constituent, context: Context): void {
  for (let node: Constituent | null = root; node; node = below(node)) {
    const probe = leftHead(node);
    if (!probe?.features.has(F.VAL)) continue;
    context.counts.agree++;
    agree(probe, goalInSister(probe, context), 'sister', context);
    if (probe.features.profile.unvaluedPhi.length > 0) agree(probe, goalAtEdge(probe, context), 'edge', context);
  }
}

/** The specifiers at the top of the sister. The first head ends the search. */
function goalInSister(probe: Head, context: Context): Constituent | null {
  for (let node = sister(probe); node?.left && isPhrase(node.left); node = below(node)) {
    if (isGoal(node.left, probe, context)) return node.left;
  }
  return null;
}

function goalAtEdge(probe: Head, context: Context): Constituent | null {
  const phrases = phrasalEdge(probe);
  for (let i = 0; i < phrases.length; i++)
    if (isGoal(phrases[i] as Phrase, probe, context)) return phrases[i] as Phrase;
  return pro(probe);
}

/** In Finnish, case decides which argument agrees. */
function isGoal(phrase: Constituent, { features: probe }: Head, { vocabulary }: Context): boolean {
  const { features } = label(phrase);
  // Our extension. A fronted object with `INACTIVE` is passed over, so that a null subject can agree.
  if (!features.has(F.D) || features.has(F.INACTIVE)) return false;
  if (vocabulary.language !== 'FI' || features.has(F.PRO)) return true;
  return (features.has(F.NOM) && probe.has(F.FIN)) || (features.has(F.GEN) && probe.has(F.INF));
}
// #endregion

function agree(probe: Head, goal: Constituent | null, from: 'sister' | 'edge', context: Context): void {
  if (!goal) return;
  const before = probe.features;
  const after = (from === 'sister' ? fromSister : fromEdge)(before, label(goal).features.profile.valuedPhi);
  context.workspace.value(probe, goal, after);
  context.tracer?.operation({ name: 'agree', node: probe.id, from, ...viewValuation(goal, before, after) });
}

// #region valuation
/** The sister gives everything but definiteness. The edge gives only what is still missing. */
const fromSister = valuation((phi) => phi.type !== F.DEFINITENESS);
const fromEdge = valuation((phi, probe) => phi.type !== null && probe.has(phi.type));

function take(probe: FeatureSet, offered: readonly Feature[]): FeatureSet {
  const filled: Feature[] = [];
  const gained = new Set<Feature>();
  const values = probe.profile.valuedPhi.slice();
  for (const phi of offered) {
    const type = phi.type as Feature;
    const clashes = !values.includes(phi) && values.some((value) => value.type === type);
    if (clashes) {
      gained.add(conflictMark(phi));
      values.push(conflictMark(phi));
    }
    if (!probe.has(type) || filled.includes(type)) continue;
    filled.push(type);
    values.push(phi);
    gained.add(phi).add(CHECKED);
  }
  return probe.changed(filled, [...gained], () => BY_AGREE);
}
// #endregion

const CHECKED = feature('PHI_CHECKED');
const BY_AGREE: Origin = { kind: 'agree' };

const byName = (a: Feature, b: Feature) => (a.name < b.name ? -1 : 1);

/** The probe's features after it has met a goal's values, worked out once for each pair. */
function valuation(wanted: (phi: Feature, probe: FeatureSet) => boolean) {
  const knownOf = perSet(() => new Map<readonly Feature[], FeatureSet>());
  return (probe: FeatureSet, values: readonly Feature[]) =>
    remembered(knownOf(probe), values, () => take(probe, values.filter((phi) => wanted(phi, probe)).sort(byName)));
}
