import { setFlagsFromString } from 'node:v8';
import type { Batch } from './batch.ts';

/** Fewer sentences end before the optimiser starts. Leaving them alone also keeps the build's code cache valid. */
const WORTH_TUNING = 100;
/** In sentences of six words: about a second. With more work, thorough optimising pays for itself. */
const SHORT_STUDY = 3000;
/** Code that first gets hot after this share of a short study seldom repays its compiling. */
const LAST_WORTH_OPTIMISING = 0.4;
/** A study that looked short is not, as happens with a very ambiguous lexicon. */
const MISJUDGED_MS = 2000;

const SMALL_HEAP = [
  // A nursery that stays small stays in the processor's cache, and asks the system for no new pages.
  '--semi-space-growth-factor=1',
  // Little outlives its sentence, yet V8 would let the heap grow to four times what is in use before collecting it.
  '--heap-growing-percent=30',
];

/** Left alone, V8 spends more processor time optimising the parser than a short study spends running it. */
const HASTY = [
  '--always-sparkplug',
  '--interrupt-budget=110000',
  '--max-optimized-bytecode-size=270',
  '--no-turbo-inlining',
  '--no-turbo-loop-peeling',
  '--no-turbo-escape',
  '--no-turbo-rewrite-far-jumps',
  '--no-minor-gc-task',
];
const RESTING = ['--interrupt-budget=1000000'];
/** V8's own values, for the flags that can change while it is compiling. */
const THOROUGH = ['--interrupt-budget=67584', '--max-optimized-bytecode-size=61440', '--turbo-inlining'];

const setFlags = (flags: readonly string[]) => setFlagsFromString(flags.join(' '));

/**
 * Call this last before parsing, since new flags void every code cache. It may give a function that wants to be told
 * how many sentences are done.
 */
export function tuneCompiler(sentences: Batch): ((done: number) => void) | undefined {
  // Measured on the V8 of Node 20. Later versions have a cheaper compiler tier, and other names for their flags.
  if (sentences.length < WORTH_TUNING || !process.versions.v8.startsWith('11.3.')) return undefined;
  setFlags(SMALL_HEAP);
  const flagsAt = compilerPlan(sentences);
  if (!flagsAt) return undefined;
  const start = Date.now();
  let current: readonly string[] | undefined;
  const follow = (done: number) => {
    const flags = flagsAt(done, Date.now() - start);
    if (flags !== current) setFlags(flags);
    current = flags;
  };
  follow(0);
  return follow;
}

/** The flags for each moment of a short study. A long one has no plan. */
export function compilerPlan(sentences: Batch): ((done: number, elapsedMs: number) => readonly string[]) | undefined {
  const workBefore = [0];
  let work = 0;
  for (let i = 0; i < sentences.length; i++) {
    work += workOf(sentences[i]?.text ?? '');
    if (work > SHORT_STUDY) return undefined;
    workBefore.push(work);
  }
  return (done, elapsedMs) => {
    if (elapsedMs > MISJUDGED_MS) return THOROUGH;
    return (workBefore[done] ?? work) < LAST_WORTH_OPTIMISING * work ? HASTY : RESTING;
  };
}

/** Each word after the sixth makes an exhaustive search about half as long again. */
function workOf(sentence: string): number {
  let words = 1;
  for (let space = sentence.indexOf(' '); space >= 0; space = sentence.indexOf(' ', space + 1)) words++;
  return 1.5 ** Math.max(words - 6, 0);
}
