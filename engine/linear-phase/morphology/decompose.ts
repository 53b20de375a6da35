import { morphemesOf } from '../lexicon/entries.ts';
import { F } from '../lexicon/known-features.ts';
import type { Vocabulary } from '../lexicon/vocabulary.ts';

/** A word, or a part of one, that waits to be looked up. */
export interface Part {
  entry: string;
  /** The next head belongs to the same word. */
  internal: boolean;
  /** A clitic boundary stands to its left. */
  incorporated: boolean;
  /** The part of the same word that is streamed after it. */
  next: Part | null;
}

const INCORPORATION = 'inc';
const PARTICLES = ['C/op', 'foc'];
const CLAUSE_HEAD = ['C/fin', 'C/op'];
const VERBAL = [F.V, F.v, F.T, F.FIN, F.INF];

// #region mirror
/** The first part of a decomposition in the order of the stream, which is the mirror image of the word. */
export function decompose(text: string, whole: Part, vocabulary: Vocabulary): Part {
  const clitics = text.includes('=');
  const entries = clitics ? text.split('=') : withClauseHead(text.split('#'), vocabulary);
  if (whole.incorporated) entries.push(INCORPORATION);
  let next = whole.next;
  for (let i = 0; i < entries.length; i++) {
    const internal = whole.internal || (i > 0 && !clitics);
    next = { entry: entries[i] as string, internal, incorporated: clitics && i > 0, next };
  }
  return next as Part;
}
// #endregion

// #region particles
/** On a verbal word, a left-peripheral particle is the sign of a head C that the word has moved to. */
function withClauseHead(entries: string[], vocabulary: Vocabulary): string[] {
  const isParticle = (entry: string, i: number) => i > 0 && PARTICLES.includes(entry);
  if (!entries.some(isParticle) || !isVerbal(entries[0] ?? '', vocabulary)) return entries;
  return entries.flatMap((entry, i) => (isParticle(entry, i) ? CLAUSE_HEAD : entry));
}

function isVerbal(entry: string, vocabulary: Vocabulary): boolean {
  const [reading] = vocabulary.readings(entry);
  if (reading?.kind === 'decomposition') return isVerbal(morphemesOf(reading.text)[0] ?? '', vocabulary);
  return reading?.features.hasAny(VERBAL) ?? false;
}
// #endregion
