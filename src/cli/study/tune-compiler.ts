import { setFlagsFromString } from 'node:v8';
import type { Batch } from './batch.ts';

/** Fewer sentences end before the optimiser starts. Leaving them alone also keeps the build's code cache valid. */
const WORTH_TUNING = 100;
/** In sentences of six words: a second or two. With more work, thorough optimising pays for itself. */
const SHORT_STUDY = 3000;

const SMALL_HEAP = [
  // A nursery that stays small stays in the processor's cache, and asks the system for no new pages.
  '--semi-space-growth-factor=1',
  // Little outlives its sentence, yet V8 would let the heap grow to four times what is in use before collecting it.
  '--heap-growing-percent=30',
];

/** Left alone, V8 spends more processor time optimising the parser than a short study spends running it. */
const HASTY_COMPILER = [
  '--always-sparkplug',
  '--interrupt-budget=160000',
  '--max-optimized-bytecode-size=280',
  '--no-turbo-inlining',
  '--no-turbo-loop-peeling',
  '--no-turbo-escape',
  '--no-turbo-rewrite-far-jumps',
  '--no-minor-gc-task',
];

/** Each word makes an exhaustive search about half as long again. */
const workOf = (sentences: Batch) => sentences.reduce((sum, { text }) => sum + 1.5 ** (text.split(' ').length - 6), 0);

/** Call this last before parsing: new flags void every code cache. */
export function tuneCompiler(sentences: Batch): void {
  // Measured on the V8 of Node 20. Later versions have a cheaper compiler tier, and other names for their flags.
  if (sentences.length < WORTH_TUNING || !process.versions.v8.startsWith('11.3.')) return;
  const isShort = sentences.length <= SHORT_STUDY && workOf(sentences) <= SHORT_STUDY;
  setFlagsFromString((isShort ? [...SMALL_HEAP, ...HASTY_COMPILER] : SMALL_HEAP).join(' '));
}
