import type { Lexicon } from '../../../engine/linear-phase/index.ts';
import type { Corpus } from '../../../engine/study/corpus.ts';
import type { Outcome } from '../../../engine/study/outcome.ts';
import type { StudyFlags } from '../commands/study.ts';
import { type BatchOutput, batchRunner, type Job } from './batch.ts';
import { startProgress } from './progress.ts';
import { runInOrder } from './schedule.ts';
import { tuneCompiler } from './tune-compiler.ts';

/** A study whose inputs have all been read and found sound. */
export interface Study {
  path: string;
  corpus: Corpus;
  lexicon: Lexicon;
  job: Job;
  flags: StudyFlags;
}

/** Parses every sentence, passes the output on as it comes, and keeps only the outcomes. */
export async function parseCorpus(study: Study, deliver: (output: BatchOutput) => void): Promise<Outcome[]> {
  const { corpus, lexicon, job, flags } = study;
  const run = await batchRunner(job, lexicon);
  const progress = await startProgress(corpus.sentences.length, Boolean(flags.json));
  const outcomes: Outcome[] = [];
  const retune = tuneCompiler(corpus.sentences);
  try {
    await runInOrder(corpus.sentences, job, run, flags.jobs, (output) => {
      deliver(output);
      outcomes.push(...output.outcomes);
      progress?.update(outcomes.length);
      retune?.(outcomes.length);
    });
  } finally {
    progress?.stop();
  }
  return outcomes;
}
