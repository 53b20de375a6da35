import { type FeatureSet, NO_FEATURES } from '../lexicon/feature-set.ts';
import type { Reading, Vocabulary } from '../lexicon/vocabulary.ts';
import { remembered } from '../remembered.ts';
import { decompose, type Part } from './decompose.ts';

/** One morpheme, on one reading of everything before it in its word. */
export interface Morpheme {
  readonly name: string;
  readonly kind: 'head' | 'inflection';
  /** For a head, these include the inflections streamed just before it. */
  readonly features: FeatureSet;
  readonly internal: boolean;
  /** What was looked up, which of its readings this is (from 1), and how many it has. */
  readonly whole: Part;
  readonly reading: number;
  readonly readings: number;
  /** How many decompositions it took to get from there to this morpheme. */
  readonly decompositions: number;
  /** What is left of the word. */
  readonly rest: Part | null;
  /** Inflectional features that are still waiting for a head. */
  readonly waiting: FeatureSet;
  next: readonly Morpheme[] | null;
}

/** Words in the notation `a#b` are no entries, so there is no end to them. */
const COMPOSED_WORDS_KEPT = 2000;

/**
 * The lexical stream. Ambiguity makes it branch: each morpheme is followed by a list of alternatives, worked out
 * when a search first gets there and kept for all that come later.
 */
export class MorphemeStream {
  readonly #vocabulary: Vocabulary;
  readonly #words = new Map<string, readonly Morpheme[]>();
  #composed = 0;

  constructor(vocabulary: Vocabulary) {
    this.#vocabulary = vocabulary;
  }

  /** The alternatives that can open a word. */
  startOf(entry: string, waiting: FeatureSet): readonly Morpheme[] {
    const plain = waiting === NO_FEATURES;
    const known = plain && this.#words.get(entry);
    if (known) return known;
    const morphemes = this.#retrieve({ entry, internal: false, incorporated: false, next: null }, waiting);
    if (plain && (this.#vocabulary.has(entry) || this.#composed++ < COMPOSED_WORDS_KEPT))
      this.#words.set(entry, morphemes);
    return morphemes;
  }

  /** The alternatives that can follow `last` in its word, or null at the word's end. */
  after(last: Morpheme): readonly Morpheme[] | null {
    if (last.rest) last.next ??= this.#retrieve(last.rest, last.waiting);
    return last.next;
  }

  // #region retrieve
  /** One alternative for each reading. A decomposition is followed down to the morpheme that it streams first. */
  #retrieve(whole: Part, waiting: FeatureSet): readonly Morpheme[] {
    const readings = this.#vocabulary.readings(whole.entry);
    let morphemes: Morpheme[] = [];
    for (let i = 0; i < readings.length; i++) {
      let reading: Reading | undefined = readings[i];
      let first = whole;
      let decompositions = 0;
      for (; reading?.kind === 'decomposition'; decompositions++) {
        first = decompose(reading.text, first, this.#vocabulary);
        reading = this.#vocabulary.readings(first.entry)[0];
      }
      if (!reading) continue;
      const head = reading.kind === 'head';
      const morpheme = {
        name: first.entry,
        kind: reading.kind,
        features: head ? reading.features.union(waiting) : reading.features,
        waiting: head ? NO_FEATURES : waiting.union(reading.features),
        internal: first.internal,
        whole,
        reading: i + 1,
        readings: readings.length,
        decompositions,
        rest: first.next,
        next: null,
      };
      morphemes = morphemes.length === 0 ? [morpheme] : [...morphemes, morpheme];
    }
    return morphemes;
  }
  // #endregion
}

/** The entries that the morpheme's decompositions gave, in the order of the stream. */
export function partsOf({ name, rest, whole }: Morpheme): string[] {
  const entries = [name];
  for (let part = rest; part && part !== whole.next; part = part.next) entries.push(part.entry);
  return entries;
}

const streams = new WeakMap<Vocabulary, MorphemeStream>();

export function streamOf(vocabulary: Vocabulary): MorphemeStream {
  return remembered(streams, vocabulary, () => new MorphemeStream(vocabulary));
}
