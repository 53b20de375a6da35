/** What a head is called in brackets, trees and prose. */
import { type Feature, feature } from '../lexicon/feature.ts';
import { perSet } from '../lexicon/feature-set.ts';
import { F } from '../lexicon/known-features.ts';
import type { InputWord } from '../result.ts';
import { type Constituent, type Head, isHead } from './constituent.ts';
import { criterialFeatures } from './criterial.ts';
import { bottom, has } from './relations.ts';

function valuesOf(members: readonly Feature[]): string {
  const values = members.map(({ name }) => name.slice(3));
  return values.sort().join('.');
}

export const nameOf = perSet((features) => valuesOf(features.profile.sounds) || '?');

export const glossOf = perSet((features) => valuesOf(features.members.filter(({ kind }) => kind === 'LF')));

/** In order of precedence: a head with several is drawn with the first. */
const CATEGORIES = 'N Neg Neg/fin P D C A v V ADV Q NUM T TO/inf VA/inf A/inf FORCE 0 a b c d x y z'
  .split(' ')
  .map(feature);
/** These name a head in a tree when it has none of the above, but do not print in brackets. */
const OTHER_CATEGORIES = ['INF', 'FIN'].map(feature);

export const categoryOf = perSet((features) => {
  // Our extension. `CAT:Perf` names a head that is none of the paper's categories.
  const stated = features.members.find(({ name }) => name.startsWith('CAT:'));
  if (stated) return stated.name.slice('CAT:'.length);
  const category = features.firstOf(CATEGORIES) ?? features.firstOf(OTHER_CATEGORIES);
  return category?.name.replace('/fin', '') ?? 'X';
});

/** An unopened affix prints as all its categories, run together. */
export const affixNameOf = perSet((features) => {
  const names = CATEGORIES.filter((category) => features.has(category)).map(({ name }) => name);
  return (
    names
      .sort()
      .join('')
      .replace(/^Neg\/fin$/, 'Neg') || 'X'
  );
});

/** The words of a constituent, as they were typed. A clitic that leans on a word outside it is named on its own. */
export function spell(node: Constituent, words: readonly InputWord[]): string {
  const found: Words = { indices: [], clitics: [] };
  collectWords(node, found);
  const typed = found.indices.sort((a, b) => a - b).map((index) => withSpace(words[index]));
  for (const { word, features } of found.clitics) if (!found.indices.includes(word)) typed.push(`${nameOf(features)} `);
  return typed.join('').replace(/ (?='|n't|$)/g, '');
}

/** An elided word, which was split off as `l'` is from `l'uomo`, has none. */
const withSpace = (word?: InputWord) => (word?.note && /.'$/.test(word.typed) ? word.typed : `${word?.typed} `);

interface Words {
  indices: number[];
  clitics: Head[];
}

/** A moved phrase is counted where its copy is, but the gap of a question word is no part of the phrase around it. */
const isLeftOut = (node: Constituent, mother: Constituent) =>
  node.moved ? !isQuestionWord(node) || mother.silent : node.silent && !mother.silent && isQuestionWord(node);

const isQuestionWord = (node: Constituent) => has(node, F.GAP_ONLY) && criterialFeatures(node).length > 0;

function collectWords(node: Constituent, found: Words): void {
  if (isHead(node)) {
    if (node.morpheme && !found.indices.includes(node.word)) found.indices.push(node.word);
  } else if (node.left.features.has(F.CL)) found.clitics.push(bottom(node));
  else {
    if (!isLeftOut(node.left, node)) collectWords(node.left, found);
    if (!isLeftOut(node.right, node)) collectWords(node.right, found);
  }
}
