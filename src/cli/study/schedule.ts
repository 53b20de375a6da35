import type { Batch, BatchOutput, BatchRunner, Job } from './batch.ts';

/** A thread pays for itself only if there is this much work left, since it must first warm up its own parser. */
const WORTH_THREADS_MS = 2000;
/** The early pace says little, since the parser is still being compiled. It counts after either of these. */
const TRIAL = { sentences: 2000, ms: 2000 };
/** A batch grows or shrinks toward this, so that progress is smooth and the output held in memory is small. */
const BATCH_MS = 25;
const MAX_BATCH = 32;
/** Ctrl+C and the progress bar get their turn this often. */
const PAUSE_EVERY_MS = 100;
/** Even when threads are asked for, these run here, to find the size of a batch. */
const FIRST_SENTENCES = 30;

/**
 * Parses the sentences and hands their output to `deliver`, in order.
 * It starts on this thread, and shares out the rest as soon as that looks long.
 */
export async function runInOrder(
  sentences: Batch,
  job: Job,
  run: BatchRunner,
  jobs: number | undefined,
  deliver: (output: BatchOutput) => void,
): Promise<void> {
  const start = Date.now();
  let size = 1;
  let lastPause = start;
  for (let done = 0; done < sentences.length; ) {
    const before = Date.now();
    deliver(run(sentences.slice(done, done + size)));
    done += size;
    const now = Date.now();
    size = now - before < BATCH_MS ? Math.min(size * 2, MAX_BATCH) : Math.ceil(size / 2);

    if (jobs === undefined ? looksLong(now - start, done, sentences.length) : jobs > 1 && done > FIRST_SENTENCES) {
      const { runOnThreads } = await import('./threads.ts');
      return runOnThreads(inBatches(sentences.slice(done), size), job, run, jobs, deliver);
    }
    if (now - lastPause < PAUSE_EVERY_MS) continue;
    await new Promise(setImmediate);
    lastPause = now;
  }
}

function looksLong(wallTime: number, done: number, total: number): boolean {
  if (done <= TRIAL.sentences && wallTime <= TRIAL.ms) return false;
  // A busy machine makes any run look long, and more threads are no cure for that.
  const elapsed = Math.min(wallTime, process.cpuUsage().user / 1000);
  const paceIsKnown = done > TRIAL.sentences || elapsed > TRIAL.ms;
  return paceIsKnown && (elapsed / done) * (total - done) > WORTH_THREADS_MS;
}

function inBatches(sentences: Batch, size: number): Batch[] {
  return Array.from({ length: Math.ceil(sentences.length / size) }, (_, i) =>
    sentences.slice(i * size, (i + 1) * size),
  );
}
