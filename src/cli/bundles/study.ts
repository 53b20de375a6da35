// `study` is rerun after every edit of a lexicon, and loaded again by each thread, so it has a smaller bundle of its own.
import { addStudy } from '../commands/study.ts';
import { runProgram } from '../program.ts';

export const main = (args: string[]) => runProgram([addStudy], args);

/** The entry point of a thread that parses its share of a large corpus. */
export async function helpWithStudy(): Promise<void> {
  const { serveBatches } = await import('../study/threads.ts');
  await serveBatches();
}
