import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { bundledLexicon } from '../../engine/bundled/index.ts';
import { parse } from '../../engine/linear-phase/index.ts';
import { inlineQueries } from '../../scripts/inline-queries.js';
import { ROOT, run } from './support.ts';

const KNOWN = { D: { slot: 1, bit: 4 }, LATE: { slot: 3, bit: 1 } };

const inlined = (queries, rule) =>
  inlineQueries(
    `// engine/linear-phase/structure/a.ts\n${queries}\n// engine/linear-phase/transfer/b.ts\n${rule}`,
    KNOWN,
  )
    .split('\n')
    .at(-1);

describe('The build of the command line', () => {
  it('inlines a query, and the queries inside it', () => {
    const queries =
      'var isLeaf = (left) => left.left === null;\nfunction low(n) { if (isLeaf(n)) return n; return n.right; }';
    expect(inlined(queries, 'low(tree.left);')).toBe(
      '(((tree.left.left === null)) ? (tree.left) : (tree.left.right));',
    );
  });

  it('inlines a query that reads a field of its own name', () => {
    expect(inlined('var label = (n) => n.label;', 'label(x);')).toBe('(x.label);');
  });

  it('tests a fixed feature by its bit', () => {
    expect(inlined('var has = (n, f) => n.features.has(f);', 'has(x, F.D);')).toBe('(((x.features.bits1 & 4) !== 0));');
  });

  it.each([
    ['a feature that is not fixed', '', 'features.has(wanted);'],
    ['a feature whose bit has no field', '', 'features.has(F.LATE);'],
    ['a set of another kind', '', 'seen.has(F.D);'],
    ['a head that may be missing', '', 'head?.features.has(F.D);'],
    ['an argument that does something', 'var twice = (n) => n + n;', 'twice(next());'],
    ['a missing argument', 'var sum = (a, b) => a + b;', 'sum(x);'],
    ['a query that calls itself', 'var last = (n) => n.next ? last(n.next) : n;', 'last(x);'],
    ['a query with names of its own', 'var any = (n) => n.all.some((x) => x === n);', 'any(x);'],
    ['a query with a loop', 'function top(n) { while (n.up) n = n.up; return n; }', 'top(x);'],
  ])('leaves the call alone for %s', (_, queries, call) => {
    expect(inlined(queries, call)).toBe(call);
  });

  it('gives the results that the source does', () => {
    const sentences = ['english', 'finnish', 'italian']
      .flatMap((name) => readFileSync(join(ROOT, `tests/fixtures/${name}.tsv`), 'utf8').split('\n'))
      .flatMap((line, i) => (i % 3 === 0 && /^\w+\t/.test(line) ? line.split('\t')[2] : []));
    expect(sentences.length).toBeGreaterThan(100);
    const { stdout } = run(['study', '-', '--json'], { input: sentences.join('\n') });
    const lexicon = bundledLexicon();
    expect(stdout.trimEnd().split('\n')).toEqual(sentences.map((sentence) => JSON.stringify(parse(sentence, lexicon))));
  });
});
