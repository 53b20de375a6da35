import { isWrittenForm } from './notation.ts';

const MOST_SUGGESTIONS = 5;

export const withoutAccents = (word: string) =>
  /^[ -~]*$/.test(word) ? word.toLowerCase() : word.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '');

/** The fewest insertions, deletions, changes and swaps of neighbours that turn one word into the other. */
function editDistance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous: number[] = [];
  for (let j = 0; j <= b.length; j++) previous.push(j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const change = (previous[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swap = isSwap ? (twoBack[j - 2] ?? 0) + 1 : change;
      row.push(Math.min(change, swap, (previous[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1));
    }
    [twoBack, previous] = [previous, row];
  }
  return previous[b.length] ?? 0;
}

/** A quick bound on the distance: each letter that the other word lacks takes an edit. */
function lettersMissing(from: string, word: string): number {
  let missing = 0;
  for (let i = 0; i < word.length; i++) if (!from.includes(word.charAt(i))) missing++;
  return missing;
}

/** The entries that are spelled most like the word. A missing accent counts as no mistake at all. */
export function nearMatches(word: string, entries: Iterable<string>, isWord: (entry: string) => boolean): string[] {
  const wanted = withoutAccents(word);
  const most = Math.min(wanted.length - 1, wanted.length <= 4 ? 1 : 2);
  const costs = new Map<string, number>();
  for (const entry of entries) {
    if (Math.abs(entry.length - wanted.length) > most) continue;
    const plain = withoutAccents(entry);
    if (lettersMissing(plain, wanted) > most || lettersMissing(wanted, plain) > most) continue;
    const distance = editDistance(wanted, plain);
    if (distance > most) continue;
    // A root is offered only to someone who seems to be writing the paper's notation.
    if (isWrittenForm(word) && !(isWrittenForm(entry.replace(/'$/, '')) && isWord(entry))) continue;
    // People seldom get the first letter wrong.
    costs.set(entry, distance + (plain[0] === wanted[0] ? 0 : 0.5));
  }
  const nearest = [...costs].sort(([, a], [, b]) => a - b);
  const onlyAccents = nearest.filter(([, cost]) => cost === 0);
  return (onlyAccents.length > 0 ? onlyAccents : nearest).slice(0, MOST_SUGGESTIONS).map(([entry]) => entry);
}
