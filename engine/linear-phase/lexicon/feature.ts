import { emptyList } from '../empty-list.ts';
import { remembered } from '../remembered.ts';

/** A lexical feature. There is one object for each name, so features are compared by identity and taken apart once. */
export interface Feature {
  /** Where a set keeps it: which of its numbers, and which bit of that. */
  readonly slot: number;
  readonly bit: number;
  readonly name: string;
  readonly kind: FeatureKind;
  /** It names a kind of complement or specifier. */
  readonly selects: boolean;
  /** The features named after the prefix: one for selection, several for a tail set or a clitic's host. */
  readonly names: readonly Feature[];
  /** The members of a tail set that are written with `*`. */
  readonly negated: readonly Feature[];
  /** For `PHI:T:v`, the unvalued `PHI:T:_`, which stands for its type. */
  readonly type: Feature | null;
}

const SELECTING = ['COMP', '!COMP', '-COMP', 'SPEC', '!SPEC', '-SPEC'] as const;
const NAMING = [...SELECTING, '%SPEC', '!PROBE'] as const;
const LISTING = ['TAIL', 'LEFT', 'RIGHT'] as const;
const KINDS = [...NAMING, ...LISTING, '+SEM', '-SEM', 'PHI', 'OP', 'PF', 'LF'] as const;

/** The prefix before the first colon, where the engine gives it a meaning. */
export type FeatureKind = (typeof KINDS)[number] | 'plain';

/** As many as every JavaScript engine keeps in a number without boxing it. */
const BITS = 30;
export const NONE = emptyList<Feature>();
const isAmong = (kinds: readonly FeatureKind[], kind: FeatureKind) => kinds.includes(kind);
const interned = new Map<string, Feature>();

// #region intern
export function feature(name: string): Feature {
  return interned.get(name) ?? intern(name);
}

function intern(name: string): Feature {
  const colon = name.indexOf(':');
  const prefix = name.slice(0, Math.max(colon, 0));
  const kind = KINDS[(KINDS as readonly string[]).indexOf(prefix)] ?? 'plain';
  const made: Writable<Feature> = {
    slot: Math.floor(interned.size / BITS),
    bit: 1 << (interned.size % BITS),
    name,
    kind,
    selects: isAmong(SELECTING, kind),
    names: NONE,
    negated: NONE,
    type: null,
  };
  interned.set(name, made);
  if (kind !== 'plain') takeApart(made, name.slice(colon + 1));
  return made;
}
// #endregion

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

function takeApart(made: Writable<Feature>, value: string): void {
  const { kind } = made;
  if (kind === 'PHI') made.type = feature(`PHI:${value.split(':')[0]}:_`);
  else if (isAmong(NAMING, kind) && value !== '*') made.names = [feature(value)];
  else if (isAmong(LISTING, kind)) {
    for (const member of value.split(',')) {
      if (member.startsWith('*')) made.negated = made.negated.concat(feature(member.slice(1)));
      else made.names = made.names.concat(feature(member));
    }
  }
}

/** Remembers a function of a feature. */
function perFeature<T>(compute: (feature: Feature) => T): (feature: Feature) => T {
  const known = new Map<Feature, T>();
  return (member) => remembered(known, member, compute);
}

/** Gives the feature of that kind which names another: for `!COMP`, the `!COMP:D` of `D`. */
export const naming = (kind: FeatureKind) => perFeature(({ name }) => feature(`${kind}:${name}`));

/** `F` for `-F`, and `-F` for `F`. */
export function oppositeName(name: string): string {
  return name.startsWith('-') ? name.slice(1) : `-${name}`;
}

/** The mark that Agree-1 leaves when a value clashes with those that a head has. */
export function conflictMark(phi: Feature): Feature {
  return feature(`${phi.name}*`);
}
