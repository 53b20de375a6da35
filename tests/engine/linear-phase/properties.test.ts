import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Budget, noResources } from '../../../engine/linear-phase/context.ts';
import { COUNTERS, CRITERIA, derive, parse } from '../../../engine/linear-phase/index.ts';
import { F } from '../../../engine/linear-phase/lexicon/known-features.ts';
import { prepare } from '../../../engine/linear-phase/request.ts';
import { analyses } from '../../../engine/linear-phase/search/analyses.ts';
import { depthOfDoom } from '../../../engine/linear-phase/search/doom.ts';
import { judgePhrase } from '../../../engine/linear-phase/search/filter.ts';
import { PhaseMemory } from '../../../engine/linear-phase/search/phase-memory.ts';
import { Search } from '../../../engine/linear-phase/search/search.ts';
import { isHead } from '../../../engine/linear-phase/structure/constituent.ts';
import { rightEdge } from '../../../engine/linear-phase/structure/relations.ts';
import { Workspace } from '../../../engine/linear-phase/structure/workspace.ts';
import { Snapshots } from '../../../engine/linear-phase/trace/snapshots.ts';
import { Tracer } from '../../../engine/linear-phase/trace/tracer.ts';
import { isInert } from '../../../engine/linear-phase/transfer/inert.ts';
import { isLegibleWhenOpened, standsAlone } from '../../../engine/linear-phase/transfer/lone-word.ts';
import { transfer } from '../../../engine/linear-phase/transfer/transfer.ts';
import { headsOf, only, toy } from './toy.ts';

const check = (arbitrary, predicate, numRuns = 120) =>
  fc.assert(fc.property(arbitrary, predicate), { seed: 2019, numRuns });
const joined = (...parts) => fc.tuple(...parts).map((words) => words.filter(Boolean).join(' '));

const name = fc.constantFrom('Ann', 'Bo', 'the cat', 'Ann-nom', 'Bo-acc', 'who', 'we', '');
const verb = fc.constantFrom(
  'naps',
  'sees',
  'does see',
  'tries to nap',
  'urges Bo to see',
  'says that Bo sees',
  'sees#C/op',
);
const extra = fc.constantFrom('', '', 'near Bo');
const toyCase = fc.record({ sentence: joined(name, verb, name, extra), lexicon: fc.constant(toy()) });

// Grammars that no linguist would write reach the corners of transfer.
const FEATURES =
  `D N V v T T/fin C/fin P A ADV FIN INF ARG ?ARG VAL adjoinable adjoinable OP:WH OP:REL GEN CL SPEC:* SPEC:D -SPEC:*
  !COMP:* COMP:D COMP:V -COMP:D -COMP:P !PROBE:V TAIL:V TAIL:T TAIL:FIN,ARG PHI:NUM:SG PHI:PER:3 SEM:internal`.split(
    /\s+/,
  );
const letter = fc.constantFrom('a', 'b', 'c', 'd', 'e');
const randomSentence = fc
  .array(
    fc.array(letter, { minLength: 1, maxLength: 2 }).map((parts) => parts.join('#')),
    { minLength: 2, maxLength: 5 },
  )
  .map((words) => words.join(' '));
const randomFiles = fc
  .array(fc.array(fc.constantFrom(...FEATURES), { maxLength: 5 }), { minLength: 5, maxLength: 5 })
  .map((sets) => sets.map((features, i) => `${'abcde'[i]} :: PF:${'abcde'[i]} ${features.join(' ')}`).join('\n'));
const randomLexicon = randomFiles.map((entries) => only(entries));
const randomCase = fc.record({ sentence: randomSentence, lexicon: randomLexicon });
const embeddedCase = fc.record({
  sentence: joined(fc.constantFrom('Ann', 'Ann-nom'), fc.constant('says that Bo says that'), name, verb, name, extra),
  lexicon: fc.constant(toy()),
});

// Here "a" bans specifiers, "d" and "e" can float, and every word opens in place: the ground of the doom shortcut.
const CALM = 'D V FIN FIN P ADV ARG GEN SPEC:* SPEC:D -COMP:D TAIL:V OBJECT_GAP -float:left'.split(' ');
const ROLES = ['-SPEC:*', '', '', 'adjoinable D TAIL:FIN', 'adjoinable P TAIL:V'];
const bannedSpecifierCase = fc.record({
  sentence: fc
    .array(fc.constantFrom('a', 'a', 'b', 'c', 'b#c', 'b#d', 'c#e', 'd'), { minLength: 6, maxLength: 7, size: 'max' })
    .map((words) => words.join(' ')),
  lexicon: fc
    .array(fc.subarray(CALM, { maxLength: 3 }), { minLength: 5, maxLength: 5 })
    .map((sets) =>
      only(sets.map((set, i) => `${'abcde'[i]} :: PF:${'abcde'[i]} X COMP:X ${ROLES[i]} ${set.join(' ')}`).join('\n')),
    ),
});
const anyCase = fc.oneof(toyCase, randomCase);

/** Every finished structure of the search without shortcuts. */
function* candidates(sentence, lexicon) {
  const { words, vocabulary } = prepare(sentence, lexicon, {}).task;
  const workspace = new Workspace();
  const context = { workspace, vocabulary, counts: noResources(), budget: new Budget(Infinity), tracer: null };
  const search = new Search(words, [], null, context);
  for (let state = search.nextFinished(); state; state = search.nextFinished()) {
    if (state.structure) yield { structure: state.structure, context };
  }
}

describe('For any sentence', () => {
  it('n featureless words have Catalan(n − 1) analyses', () => {
    const counts = [2, 3, 4, 5, 6, 7, 8].map((n) => parse('a '.repeat(n), only('a :: PF:a')).solutions.length);
    expect(counts).toEqual([1, 2, 5, 14, 42, 132, 429]);
  });

  it("a spellout's spoken leaves are the words in order, and all the heads of the stream", () => {
    check(anyCase, ({ sentence, lexicon }) => {
      for (const { spelloutTree, stream } of derive(sentence, lexicon).solutions) {
        // Transfer may already have lowered affixes inside a closed left branch, so order is that of each word's first head.
        const spoken = headsOf(spelloutTree).filter(({ silent, word }) => !silent && word !== undefined);
        const heads = stream.filter(({ kind }) => kind === 'head');
        expect(spoken.map(({ word }) => word).sort((a, b) => a - b)).toEqual(heads.map(({ word }) => word));
        expect(spoken.filter(({ host }) => !host).map(({ word }) => word)).toEqual([
          ...new Set(heads.map(({ word }) => word)),
        ]);
      }
    });
  });

  it('tracing never changes a result', () => {
    check(anyCase, ({ sentence, lexicon }) => {
      const { trace, featureSets, ...traced } = derive(sentence, lexicon, { trace: true });
      const solutions = traced.solutions.map(({ spelloutTree, lfTree, agreement, stream, ...solution }) => solution);
      expect({ ...traced, solutions }).toEqual(parse(sentence, lexicon));
    });
  });

  it('the shortcuts change neither the solutions, their order nor the counts', () => {
    check(fc.oneof(anyCase, embeddedCase, bannedSpecifierCase), ({ sentence, lexicon }) => {
      const { task } = prepare(sentence, lexicon, {});
      const summary = (memory) =>
        Array.from(analyses(task, null, memory), ({ printed, counts }, i) => [printed, i === 0 && { ...counts }]);
      expect(summary(new PhaseMemory())).toEqual(summary(null));
    });
  });

  it('a phrase that transfer passes over as inert would have been left as it was', () => {
    const pair = fc.record({ sentence: joined(letter, letter), lexicon: randomLexicon });
    let inert = 0;
    check(
      pair,
      ({ sentence, lexicon }) => {
        const { words, vocabulary } = prepare(sentence, lexicon, {}).task;
        const workspace = new Workspace();
        const [left, right] = words.map((word) => workspace.head(vocabulary.readings(word)[0].features));
        const root = workspace.merge(left, right, 'right');
        if (!isInert(root)) return;
        // With a tracer, every step runs.
        const snapshots = new Snapshots();
        const tracer = new Tracer(snapshots, 2, Infinity);
        const before = snapshots.tree(root);
        const context = { workspace, vocabulary, counts: noResources(), budget: new Budget(Infinity), tracer };
        expect(snapshots.tree(transfer(root, 'candidate', context))).toBe(before);
        expect(context.counts).toEqual({ ...noResources(), transfer: 1 });
        inert++;
      },
      1000,
    );
    expect(inert).toBeGreaterThan(500);
  });

  it('every node of a candidate keeps the label that the rule gives it, before transfer and after', () => {
    const labelByRule = (node) => {
      if (!node.left) return node;
      return labelByRule([node.left, node.right].find(isHead) ?? (node.right.adjunct ? node.left : node.right));
    };
    const mislabeled = (node) =>
      node
        ? [...(node.label === labelByRule(node) ? [] : [node.id]), ...[node.left, node.right].flatMap(mislabeled)]
        : [];
    check(anyCase, ({ sentence, lexicon }) => {
      for (const { structure, context } of candidates(sentence, lexicon)) {
        expect(mislabeled(structure)).toEqual([]);
        expect(mislabeled(transfer(structure, 'candidate', context))).toEqual([]);
      }
    });
  });

  it('a lone word is recalled as standing alone just when a trial would find so, and counts as much', () => {
    const word = fc.array(letter, { minLength: 2, maxLength: 3 });
    const answers = new Set();
    check(fc.tuple(randomLexicon, fc.array(word, { minLength: 12, maxLength: 12 })), ([lexicon, words]) => {
      for (const parts of [...words, ...words]) {
        for (const { structure, context } of candidates(parts.join('#'), lexicon)) {
          if (!structure.features.hasAny([F.D, F.P, F.A])) continue;
          const [recalled, tried] = [standsAlone, isLegibleWhenOpened].map((judge) => {
            const counts = noResources();
            return { answer: judge(structure, { ...context, counts }), counts };
          });
          expect(recalled).toEqual(tried);
          answers.add(tried.answer);
        }
      }
    });
    expect(answers.size).toBe(2);
  });

  it('a lexicon that has been used answers as a new one does', () => {
    check(fc.tuple(randomFiles, fc.array(randomSentence, { minLength: 3, maxLength: 3 })), ([entries, sentences]) => {
      const used = only(entries);
      for (const sentence of sentences) expect(parse(sentence, used)).toEqual(parse(sentence, only(entries)));
    });
  });

  it('a tree that is given up as doomed would have failed the filter', () => {
    let doomed = 0;
    check(bannedSpecifierCase, ({ sentence, lexicon }) => {
      for (const { structure, context } of candidates(sentence, lexicon)) {
        for (const site of rightEdge(structure).slice(0, depthOfDoom(structure, context.workspace) + 1)) {
          expect(judgePhrase(site, context)).toBe('fatal');
          doomed++;
        }
      }
    });
    expect(doomed).toBeGreaterThan(100);
  });

  it('the effort of the words adds up to the resources', () => {
    check(toyCase, ({ sentence, lexicon }) => {
      const { trace, resources, grammatical } = derive(sentence, lexicon, { trace: true, first: true });
      if (!grammatical || trace.truncated) return;
      for (const counter of COUNTERS)
        expect(trace.effort.reduce((sum, word) => sum + word[counter], 0)).toBe(resources[counter]);
    });
  });

  it('ranking never changes the set of solutions', () => {
    check(fc.tuple(anyCase, fc.subarray([...CRITERIA])), ([{ sentence, lexicon }, without]) => {
      const set = (options) =>
        parse(sentence, lexicon, options)
          .solutions.map(({ lf }) => lf)
          .sort();
      expect(set({ without })).toEqual(set({}));
    });
  });

  it("the trace is plain data, and its solutions are the result's, node for node", () => {
    check(
      anyCase,
      ({ sentence, lexicon }) => {
        const { trace, solutions } = derive(sentence, lexicon, { trace: true, first: true });
        expect(JSON.parse(JSON.stringify(trace.events.slice(-20)))).toEqual(trace.events.slice(-20));
        if (!trace.truncated)
          expect(trace.events.find(({ type }) => type === 'solution')?.tree).toEqual(solutions[0]?.lfTree);
      },
      60,
    );
  });
});
