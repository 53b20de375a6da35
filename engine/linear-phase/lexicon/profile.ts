import { type Feature, feature, NONE } from './feature.ts';

/** What a head asks of a complement, or of a specifier. The unselective `*` is in none of the lists. */
export interface Selection {
  /** Named by `COMP:F` or `!COMP:F`. */
  licensed: readonly Feature[];
  /** Named by `!COMP:F`. */
  required: readonly Feature[];
  /** Named by `-COMP:F`. */
  banned: readonly Feature[];
}

/** A head's features sorted by what they do, so that no rule has to look at their names. */
export interface Profile {
  complement: Selection;
  specifier: Selection;
  rareSpecifiers: readonly Feature[];
  probes: readonly Feature[];
  tails: readonly Feature[];
  /** `-SEM:x` for each `+SEM:x`, and the other way round. */
  semanticClashes: readonly Feature[];
  /** Conflict marks count as values. */
  valuedPhi: readonly Feature[];
  unvaluedPhi: readonly Feature[];
  conflicts: readonly Feature[];
  /** The features that start with `OP:`. */
  criterial: readonly Feature[];
  /** The `LEFT:` and `RIGHT:` sets of a clitic. */
  hosts: readonly Feature[];
  /** The features that start with `PF:`. */
  sounds: readonly Feature[];
}

const NO_SELECTION: Selection = { licensed: NONE, required: NONE, banned: NONE };

export const EMPTY_PROFILE: Profile = {
  complement: NO_SELECTION,
  specifier: NO_SELECTION,
  rareSpecifiers: NONE,
  probes: NONE,
  tails: NONE,
  semanticClashes: NONE,
  valuedPhi: NONE,
  unvaluedPhi: NONE,
  conflicts: NONE,
  criterial: NONE,
  hosts: NONE,
  sounds: NONE,
};

/**
 * The profile after a change, sharing each list that stays as it was. Null if a member is taken away that cannot
 * simply be struck from one list.
 */
export function profileAfter(base: Profile, removed: readonly Feature[], added: readonly Feature[]): Profile | null {
  const profile = copyOf(base);
  for (let i = 0; i < removed.length; i++) {
    const member = removed[i] as Feature;
    if (member.kind === 'TAIL') profile.tails = minus(profile.tails, member);
    else if (member.type === member) profile.unvaluedPhi = minus(profile.unvaluedPhi, member);
    else if (member.kind !== 'plain') return null;
  }
  for (let i = 0; i < added.length; i++) {
    const member = added[i] as Feature;
    if (member.kind !== 'plain') file(member, profile);
  }
  return profile;
}

/** Spelled out, since a spread would give V8 a second type of profile to tell from the first in every rule. */
const copyOf = (base: Profile): Profile => ({
  complement: base.complement,
  specifier: base.specifier,
  rareSpecifiers: base.rareSpecifiers,
  probes: base.probes,
  tails: base.tails,
  semanticClashes: base.semanticClashes,
  valuedPhi: base.valuedPhi,
  unvaluedPhi: base.unvaluedPhi,
  conflicts: base.conflicts,
  criterial: base.criterial,
  hosts: base.hosts,
  sounds: base.sounds,
});

function file(member: Feature, profile: Profile): void {
  const { kind } = member;
  if (kind === 'PHI') {
    if (member.type === member) profile.unvaluedPhi = plus(profile.unvaluedPhi, member);
    else profile.valuedPhi = plus(profile.valuedPhi, member);
    if (member.name.endsWith('*')) profile.conflicts = plus(profile.conflicts, member);
  } else if (member.selects) {
    if (kind.endsWith('COMP')) profile.complement = selecting(profile.complement, member);
    else profile.specifier = selecting(profile.specifier, member);
  } else if (kind === '+SEM' || kind === '-SEM') {
    const opposite = feature((kind === '+SEM' ? '-' : '+') + member.name.slice(1));
    profile.semanticClashes = plus(profile.semanticClashes, opposite);
  } else if (kind === '%SPEC') profile.rareSpecifiers = plus(profile.rareSpecifiers, member.names[0]);
  else if (kind === '!PROBE') profile.probes = plus(profile.probes, member.names[0]);
  else if (kind === 'TAIL') profile.tails = plus(profile.tails, member);
  else if (kind === 'OP') profile.criterial = plus(profile.criterial, member);
  else if (kind === 'PF') profile.sounds = plus(profile.sounds, member);
  else if (kind === 'LEFT' || kind === 'RIGHT') profile.hosts = plus(profile.hosts, member);
}

function selecting(selection: Selection, { kind, names }: Feature): Selection {
  if (names.length === 0) return selection;
  const { licensed, required, banned } = selection;
  if (kind[0] === '-') return { licensed, required, banned: plus(banned, names[0]) };
  return {
    licensed: plus(licensed, names[0]),
    required: kind[0] === '!' ? plus(required, names[0]) : required,
    banned,
  };
}

function minus(list: readonly Feature[], member: Feature): readonly Feature[] {
  return list.length === 1 ? NONE : list.toSpliced(list.indexOf(member), 1);
}

function plus(list: readonly Feature[], member: Feature | undefined): readonly Feature[] {
  return !member || list.includes(member) ? list : list.toSpliced(list.length, 0, member);
}
