import { remembered } from '../remembered.ts';
import type { Origin } from '../trace/events.ts';
import { type Feature, feature, NONE } from './feature.ts';
import { EMPTY_PROFILE, type Profile, profileAfter } from './profile.ts';
import { rarityOf } from './rare.ts';

/** Says where a member of a set came from. */
export type Provenance = (member: Feature) => Origin;

// #region feature-set
/**
 * The immutable features of a head. A change gives another set and is remembered, so the same change to the same set
 * gives the same object, and whatever is worked out about a set is worked out once.
 */
export class FeatureSet {
  readonly profile: Profile;
  /** The `RARE` kinds of its members. */
  readonly rare: number;
  readonly size: number;
  /** What `perSet` has worked out. */
  notes: unknown[] | null = null;
  readonly #bits: readonly number[];

  has({ slot, bit }: Feature): boolean {
    const bits = this.#bits;
    return slot < bits.length && ((bits[slot] as number) & bit) !== 0;
  }
  // #endregion

  /** The first numbers of `#bits`, which hold all of `F`. The command line's build tests these in place of `has`. */
  readonly bits0: number;
  readonly bits1: number;
  readonly bits2: number;

  /** Only views and a few rare rules need the members in order, so a set keeps just what it adds to its base. */
  readonly #base: FeatureSet | null;
  readonly #added: readonly Feature[];
  readonly #provenance: Provenance;
  #members: readonly Feature[] | null;
  #changes: Map<FeatureSet | Feature, FeatureSet> | null = null;

  /** The base must have all of `removed`, and none of `added`. */
  private constructor(
    base: FeatureSet | null,
    removed: readonly Feature[],
    added: readonly Feature[],
    provenance: Provenance,
  ) {
    this.#base = base;
    this.#added = added;
    this.#provenance = provenance;
    this.#members = base ? null : added;
    this.#bits = toggled(base ? base.#bits : NO_BITS, removed.length > 0 ? removed.concat(added) : added);
    this.bits0 = this.#bits[0] as number;
    this.bits1 = this.#bits[1] as number;
    this.bits2 = this.#bits[2] as number;
    this.size = (base ? base.size : 0) - removed.length + added.length;
    this.profile =
      profileAfter(base ? base.profile : EMPTY_PROFILE, removed, added) ??
      (profileAfter(EMPTY_PROFILE, NONE, this.members) as Profile);
    this.rare = rarityOf(this);
  }

  /** No member may be listed twice. */
  static listing(members: readonly Feature[], provenance: Provenance): FeatureSet {
    return new FeatureSet(null, NONE, members, provenance);
  }

  static of(names: readonly string[], origin: Origin): FeatureSet {
    return FeatureSet.from([...new Set(names)].map(feature), origin);
  }

  static from(members: readonly Feature[], origin: Origin): FeatureSet {
    return FeatureSet.listing(members, () => origin);
  }

  get members(): readonly Feature[] {
    this.#members ??= (this.#base as FeatureSet).members.filter(this.has, this).concat(this.#added);
    return this.#members;
  }

  /** Where each member came from, in the same order. */
  get origins(): readonly Origin[] {
    return this.members.map(this.#originOf, this);
  }

  #originOf(member: Feature): Origin {
    return this.#base && !this.#added.includes(member) ? this.#base.#originOf(member) : this.#provenance(member);
  }

  /** The first of `features` that this set has. */
  firstOf(features: readonly Feature[]): Feature | null {
    for (let i = 0; i < features.length; i++) if (this.has(features[i] as Feature)) return features[i] as Feature;
    return null;
  }

  /** The first of `features` that this set lacks. */
  firstMissing(features: readonly Feature[]): Feature | null {
    for (let i = 0; i < features.length; i++) if (!this.has(features[i] as Feature)) return features[i] as Feature;
    return null;
  }

  hasAny(features: readonly Feature[]): boolean {
    return this.firstOf(features) !== null;
  }

  count(features: readonly Feature[]): number {
    let count = 0;
    for (let i = 0; i < features.length; i++) if (this.has(features[i] as Feature)) count++;
    return count;
  }

  hasAll(features: readonly Feature[]): boolean {
    return this.firstMissing(features) === null;
  }

  /** Of a member that both have, this set's origin is kept. */
  union(other: FeatureSet): FeatureSet {
    if (other.size === 0) return this;
    if (this.size === 0) return other;
    return this.#once(other, () => this.changed(NONE, other.members, other.#originOf.bind(other)));
  }

  without(unwanted: Feature): FeatureSet {
    if (!this.has(unwanted)) return this;
    return this.#once(unwanted, () => this.less([unwanted]));
  }

  /** Unlike the two above, this and `changed` are not remembered: the caller sees to that. */
  less(members: readonly Feature[]): FeatureSet {
    return this.changed(members, NONE, this.#provenance);
  }

  /** Takes some of its members away, and adds those of `more` that it lacks. */
  changed(unwanted: readonly Feature[], more: readonly Feature[], provenance: Provenance): FeatureSet {
    const added = more.filter(this.#lacks, this);
    return unwanted.length + added.length === 0 ? this : new FeatureSet(this, unwanted, added, provenance);
  }

  #lacks(member: Feature): boolean {
    return !this.has(member);
  }

  #once(change: FeatureSet | Feature, derive: () => FeatureSet): FeatureSet {
    this.#changes ??= new Map();
    return remembered(this.#changes, change, derive);
  }
}

const NO_BITS = [0, 0, 0];

function toggled(bits: readonly number[], members: readonly Feature[]): number[] {
  const changed = bits.slice();
  for (let i = 0; i < members.length; i++) {
    const { slot, bit } = members[i] as Feature;
    while (changed.length <= slot) changed.push(0);
    changed[slot] = (changed[slot] as number) ^ bit;
  }
  return changed;
}

export const NO_FEATURES = FeatureSet.from(NONE, { kind: 'entry' });

let notesPerSet = 0;

/** Remembers a function of a feature set for as long as the set lives. */
export function perSet<T>(compute: (features: FeatureSet) => T): (features: FeatureSet) => T {
  const place = notesPerSet++;
  return (features) => {
    features.notes ??= new Array(notesPerSet);
    if (features.notes[place] === undefined) features.notes[place] = compute(features);
    return features.notes[place] as T;
  };
}
