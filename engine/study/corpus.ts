import { FileError, type Problem } from '../text/errors.ts';
import { readIndents, readLines } from '../text/lines.ts';
import { Outline } from './groups.ts';

export interface CorpusSentence {
  /** Its place among the sentences that are run, from 1. Every report uses this number. */
  number: number;
  line: number;
  text: string;
  /** The titles of the `&` headings that it stands under, outermost first. */
  group: readonly string[];
  /** The `&` lines between it and the sentence before, which the reports repeat. */
  headings: readonly string[];
  /** Whether the corpus expects it to be grammatical. A corpus with no `*` at all states no expectations. */
  expected?: boolean;
}

export interface Corpus {
  sentences: CorpusSentence[];
  /** The `&` lines after the last sentence. */
  closing: readonly string[];
  warnings: Problem[];
}

const MARKS = /^[%+*][%+* ]*/;
const NO_HEADINGS: readonly string[] = [];

/** Reads a test corpus, and keeps the sentences that `=START=`, `=STOP=`, `%` and `+` select. */
export function readCorpus(text: string, file = 'corpus.txt'): Corpus {
  const lines = readLines(text);
  const indentOf = readIndents(text);
  const { start, stop } = findWindow(lines);
  const outline = new Outline();
  const all: CorpusSentence[] = [];
  const chosen = { '%': [] as CorpusSentence[], '+': [] as CorpusSentence[] };
  let group: readonly string[] = [];
  let headings = NO_HEADINGS;
  let hasStars = false;

  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    if (!line) continue;
    const marks = MARKS.exec(line)?.[0] ?? '';
    const inWindow = index > start && index < stop;
    hasStars ||= marks.includes('*') && marks !== line;
    if (line.startsWith('&')) {
      const title = line.slice(1).trim();
      group = outline.enter(title, indentOf(index));
      if (inWindow) headings = [...headings, title];
    } else if (inWindow && !line.startsWith('#')) {
      if (marks === line) throw new FileError({ file, line: index + 1, message: `no sentence follows "${marks}"` });
      const expected = !marks.includes('*');
      const sentence = { number: 0, line: index + 1, text: line.slice(marks.length), group, headings, expected };
      all.push(sentence);
      if (marks.includes('%')) chosen['%'].push(sentence);
      if (marks.includes('+')) chosen['+'].push(sentence);
      headings = NO_HEADINGS;
    }
  }
  if (all.length === 0) throw new FileError(noSentences(file, start, stop, lines.length));

  const [alone, ...others] = chosen['%'];
  const sentences = alone ? [alone] : chosen['+'].length > 0 ? chosen['+'] : all;
  sentences.forEach((sentence: CorpusSentence, index) => {
    sentence.number = index + 1;
    if (!hasStars) sentence.expected = undefined;
    if (sentences !== all) sentence.headings = NO_HEADINGS;
  });
  const message = `only the first sentence marked % is run (line ${alone?.line}); mark several with +`;
  const warnings = others.map(({ line }) => ({ file, line, message }));
  return { sentences, closing: sentences === all ? headings : NO_HEADINGS, warnings };
}

export function isCommand(line: string, command: '=START=' | '=STOP='): boolean {
  return line.startsWith('=') && line.toUpperCase().startsWith(command);
}

/** The indices of the first `=STOP=` and of the last `=START=` before it. Only the lines between them count. */
function findWindow(lines: readonly string[]): { start: number; stop: number } {
  let start = -1;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as string;
    if (isCommand(line, '=STOP=')) return { start, stop: index };
    if (isCommand(line, '=START=')) start = index;
  }
  return { start, stop: lines.length };
}

function noSentences(file: string, start: number, stop: number, length: number): Problem {
  if (start >= 0) return { file, line: start + 1, message: 'there is no sentence to run after this =START=' };
  if (stop < length) return { file, line: stop + 1, message: 'there is no sentence to run before this =STOP=' };
  return { file, message: 'there is no sentence in this corpus' };
}
