import { morphemesOf } from '../lexicon/entries.ts';
import type { Lexicon } from '../lexicon/lexicon.ts';
import { remembered } from '../remembered.ts';
import type { InputWord, UnknownWord } from '../result.ts';
import { nearMatches } from './near-matches.ts';
import { SPELLINGS } from './spellings.ts';
import { readTokens } from './tokens.ts';
import { type Vocabulary, vocabularyOf } from './vocabulary.ts';

export interface Input {
  words: InputWord[];
  /** Words that the lexicon lacks, and words that it marks as outside the grammar. */
  unknown: UnknownWord[];
  /** Set where the lexicon keeps its languages apart, since the words were then read in one of them. */
  language?: string;
}

/** The words as one language reads them, and those of their morphemes that it lacks. */
interface Attempt {
  language: string | undefined;
  vocabulary: Vocabulary;
  words: InputWord[];
  missing: readonly string[];
}

const NO_WORDS: readonly string[] = [];

const tokensOf = (text: string): string[] => text.match(/[^\s\u0085]+/g) ?? [];
const asTyped = (word: string): InputWord => ({ typed: word, word });

function attempt(tokens: readonly string[], lexicon: Lexicon, language: string | undefined): Attempt {
  const vocabulary = vocabularyOf(lexicon, language);
  const exact = tokens.every((token) => vocabulary.has(token) || morphemesOf(token).every(vocabulary.has));
  let words = exact ? tokens.map(asTyped) : readTokens(tokens, vocabulary);
  // A lexicon in the paper's style spells everything out, so its exact entries need no second look.
  if (exact && !lexicon.separateLanguages) return { language, vocabulary, words, missing: NO_WORDS };
  for (const spelling of SPELLINGS) words = spelling(words, vocabulary);
  const missing = words.flatMap(({ word }) => {
    // An ending is no word, though the paper's own corpora may stream one by itself.
    if (vocabulary.has(word)) return lexicon.separateLanguages && vocabulary.isInflection(word) ? [word] : [];
    const parts = morphemesOf(word);
    return parts.includes('') ? [word] : parts.filter((part) => !vocabulary.has(part));
  });
  return { language, vocabulary, words, missing };
}

/** The first language that can read every word; failing that, all those that can read the most. */
function bestAttempts(tokens: readonly string[], lexicon: Lexicon, language: string | undefined): Attempt[] {
  const languages = language === undefined && lexicon.separateLanguages ? lexicon.languages() : [];
  if (languages.length === 0) return [attempt(tokens, lexicon, language)];
  const attempts: Attempt[] = [];
  for (const candidate of languages) {
    const tried = attempt(tokens, lexicon, candidate);
    if (tried.missing.length === 0) return [tried];
    attempts.push(tried);
  }
  const fewest = Math.min(...attempts.map(({ missing }) => missing.length));
  return attempts.filter(({ missing }) => missing.length === fewest);
}

function outsideTheGrammar({ words, vocabulary }: Attempt): UnknownWord[] {
  const excluded = words.filter(({ word }) => vocabulary.outside(word) !== undefined);
  if (excluded.length === 0) return [];
  const distinct = new Set(excluded.map(({ word }) => word));
  return Array.from(distinct, (word) => ({ word, suggestions: [], outside: vocabulary.outside(word) }));
}

/** Whether the lexicon has an entry for every word of the text, in the one language named. */
export function canRead(text: string, lexicon: Lexicon, language: string): boolean {
  return attempt(tokensOf(text), lexicon, language).missing.length === 0;
}

const rivalWith = (rivals: readonly Attempt[], entry: string) =>
  rivals.find(({ vocabulary }) => vocabulary.isWord(entry));

/** A corpus tends to lack one word many times over, and each search goes through the whole lexicon. */
const recentSuggestions = new WeakMap<Vocabulary, Map<string, string[]>>();
const SUGGESTIONS_KEPT = 1000;

function suggest(word: string, { vocabulary }: Attempt, rivals: readonly Attempt[]): string[] {
  const recent = remembered(recentSuggestions, vocabulary, () => new Map<string, string[]>());
  if (recent.size > SUGGESTIONS_KEPT) recent.clear();
  const search = () => {
    const entries = rivals.flatMap((rival) => [...rival.vocabulary.entries()]);
    return nearMatches(word, entries, (entry) => rivalWith(rivals, entry) !== undefined);
  };
  return [...remembered(recent, `${word} ${rivals.map(({ language }) => language)}`, search)];
}

/** Near matches come from every language that lacks just the same words, and the nearest decides among them. */
function withNearMatches(first: Attempt, attempts: readonly Attempt[]): { best: Attempt; lacking: UnknownWord[] } {
  const rivals = attempts.filter(({ missing }) => missing.join(' ') === first.missing.join(' '));
  const lacking = [...new Set(first.missing)].map((word) => ({ word, suggestions: suggest(word, first, rivals) }));
  return { best: rivalWith(rivals, lacking[0]?.suggestions[0] ?? '') ?? first, lacking };
}

/** Reads a sentence as people type it, into entries and the paper's notation. An exact entry always wins. */
export function readInput(text: string, lexicon: Lexicon, language?: string): Input {
  const attempts = bestAttempts(tokensOf(text), lexicon, language);
  if (!attempts[0]) return { words: [], unknown: [] };
  if (attempts[0].missing.length === 0) return asInput(attempts[0], lexicon);
  const { best, lacking } = withNearMatches(attempts[0], attempts);
  const input = asInput(best, lexicon);
  input.unknown.unshift(...lacking);
  return input;
}

function asInput(best: Attempt, lexicon: Lexicon): Input {
  const input: Input = { words: best.words, unknown: outsideTheGrammar(best) };
  if (lexicon.separateLanguages && best.language !== undefined) input.language = best.language;
  return input;
}
