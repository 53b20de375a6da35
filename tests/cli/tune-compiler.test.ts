import { describe, expect, it } from 'vitest';
import { compilerPlan } from '../../src/cli/study/tune-compiler.ts';

const sentences = (count, words) => Array.from({ length: count }, () => ({ text: Array(words).fill('a').join(' ') }));
const flag = (name, flags) => Number(flags.join(' ').match(`--${name}=(\\d+)`)[1]);
const patience = (flags) => flag('interrupt-budget', flags);

describe('The plan for the compiler', () => {
  it('is for short studies only, which few long sentences are not', () => {
    expect(compilerPlan(sentences(1200, 5))).toBeTypeOf('function');
    expect(compilerPlan(sentences(50_000, 2))).toBeUndefined();
    expect(compilerPlan(sentences(100, 19))).toBeUndefined();
  });

  it('grows slow to optimise when most of the work is done, wherever in the corpus that is', () => {
    const even = compilerPlan(sentences(1000, 5));
    expect(patience(even(900, 0))).toBeGreaterThan(patience(even(100, 0)));
    const heavyAtTheEnd = compilerPlan([...sentences(200, 5), ...sentences(10, 18)]);
    expect(heavyAtTheEnd(200, 0)).toEqual(heavyAtTheEnd(0, 0));
  });

  it('optimises everything again if the study turns out long', () => {
    const plan = compilerPlan(sentences(1000, 5));
    const [early, late] = [plan(0, 0), plan(900, 10_000)];
    expect(patience(late)).toBeLessThanOrEqual(patience(early));
    expect(flag('max-optimized-bytecode-size', late)).toBeGreaterThan(flag('max-optimized-bytecode-size', early));
  });
});
