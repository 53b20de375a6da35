import { OutOfSteps } from './context.ts';
import type { Lexicon } from './lexicon/lexicon.ts';
import type { ParseOptions } from './options.ts';
import { limitReached, prepare, type Request } from './request.ts';
import type { InputWord, ParseResult, Solution } from './result.ts';
import { type Analysis, analyses } from './search/analyses.ts';
import { describeMeaning } from './semantics/solution.ts';
import { brackets } from './structure/brackets.ts';
import type { Constituent } from './structure/constituent.ts';
import { spell } from './structure/names.ts';

/** This undoes the analysis's transfer, so read anything else from its LF first. */
export function toSolution(analysis: Analysis, words: readonly InputWord[]): Solution {
  const meaning = describeMeaning(analysis.lf, analysis.interpretation, (node: Constituent) => spell(node, words));
  return { spellout: brackets(analysis.spellout()), lf: analysis.printed, ...meaning };
}

/** Runs the search, and writes each analysis down with `describe`. */
export function run<S extends Solution>(request: Request, describe: (analysis: Analysis) => S): ParseResult<S> {
  const { sentence, language, words, unknown, task, limits, first } = request;
  const result: ParseResult<S> = {
    sentence,
    language,
    verdict: 'ungrammatical',
    grammatical: false,
    solutions: [],
    resources: {},
    words,
  };
  if (unknown.length > 0) return { ...result, verdict: 'unknown-word', unknown };
  if (request.stopped) return { ...result, verdict: 'limit', stopped: request.stopped };
  try {
    for (const analysis of analyses(task)) {
      if (result.solutions.length >= limits.solutions) {
        result.stopped = limitReached('solutions', limits.solutions);
        break;
      }
      if (result.solutions.length === 0) result.resources = { ...analysis.counts };
      result.solutions.push(describe(analysis));
      if (first) break;
    }
  } catch (error) {
    if (!(error instanceof OutOfSteps)) throw error;
    result.stopped = limitReached('steps', limits.steps);
  }
  result.grammatical = result.solutions.length > 0;
  if (result.grammatical) result.verdict = 'grammatical';
  else if (result.stopped) result.verdict = 'limit';
  return result;
}

/** Parses one sentence. The result is the line that `parse --json` prints. */
export function parse(sentence: string, lexicon: Lexicon, options: ParseOptions = {}): ParseResult {
  const request = prepare(sentence, lexicon, options);
  return run(request, (analysis) => toSolution(analysis, request.words));
}

/**
 * The solutions one at a time: the search goes no further than the caller does. The generator's return value is the
 * limit that ended the search, if one did.
 */
export function* solutions(sentence: string, lexicon: Lexicon, options: Omit<ParseOptions, 'first'> = {}) {
  const { task, words, unknown, stopped, limits } = prepare(sentence, lexicon, options);
  if (unknown.length > 0 || stopped) return stopped;
  try {
    for (const analysis of analyses(task)) yield toSolution(analysis, words);
  } catch (error) {
    if (!(error instanceof OutOfSteps)) throw error;
    return limitReached('steps', limits.steps);
  }
  return undefined;
}
