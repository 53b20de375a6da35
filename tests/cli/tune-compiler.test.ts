import { describe, expect, it } from 'vitest';
import { compilerPlan } from '../../src/cli/study/tune-compiler.ts';

const sentences = (count, words) => Array.from({ length: count }, () => ({ text: Array(words).fill('a').join(' ') }));
const largestOptimised = (flags) => Number(flags.join(' ').match(/max-optimized-bytecode-size=(\d+)/)[1]);

describe('The plan for the compiler', () => {
  it('is for short studies only, which few long sentences are not', () => {
    expect(compilerPlan(sentences(1200, 5))).toBeTypeOf('function');
    expect(compilerPlan(sentences(50_000, 2))).toBeUndefined();
    expect(compilerPlan(sentences(100, 19))).toBeUndefined();
  });

  it('stops optimising when most of the work is done, wherever in the corpus that is', () => {
    const even = compilerPlan(sentences(1000, 5));
    expect([100, 900].map((done) => largestOptimised(even(done, 0)) > 0)).toEqual([true, false]);
    const heavyAtTheEnd = compilerPlan([...sentences(200, 5), ...sentences(10, 18)]);
    expect(largestOptimised(heavyAtTheEnd(200, 0))).toBeGreaterThan(0);
  });

  it('optimises everything again if the study turns out long', () => {
    const plan = compilerPlan(sentences(1000, 5));
    expect(largestOptimised(plan(900, 10_000))).toBeGreaterThan(largestOptimised(plan(0, 0)));
  });
});
