import type { FeatureSet } from './feature-set.ts';
import { F } from './known-features.ts';

/** Kinds of feature that most sentences lack. A rule that looks for one can skip its walk until one has been met. */
export const RARE = { clitic: 1, openArgument: 2, operator: 4, modifier: 8 } as const;

export function rarityOf(features: FeatureSet): number {
  return (
    (features.has(F.CL) ? RARE.clitic : 0) |
    (features.has(F.OPEN_ARG) ? RARE.openArgument : 0) |
    (features.profile.criterial.length > 0 ? RARE.operator : 0) |
    (features.has(F.MODIFIER) || features.has(F.RELATIVE) || features.has(F.STRANDS) ? RARE.modifier : 0)
  );
}
