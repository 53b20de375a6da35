import type { Problem } from '../../text/errors.ts';
import type { Definition } from './read-file.ts';

/** The most morphemes in one word. It also bounds how deeply decompositions nest. */
export const MORPHEME_LIMIT = 32;

export interface ReadingSource {
  definition: Definition;
  /** As written, such as `admire-#v#T/fin`; null for a head or an inflection. */
  decomposition: string | null;
  /** Lines of the universal file that add to this reading. */
  additions: readonly Definition[];
}

export type Entries = ReadonlyMap<string, readonly ReadingSource[]>;

const NONE: readonly Definition[] = [];

export const isComplex = (word: string): boolean => word.includes('#') || word.includes('=');

/** The morphemes of a word written as `a#b` or `a=b`; of any other word, the word itself. */
export const morphemesOf = (decomposition: string): string[] =>
  decomposition.split(decomposition.includes('=') ? /[#=]/ : '#');

function decompositionOf({ right }: Definition): string | null {
  const space = right.indexOf(' ');
  const first = space < 0 ? right : right.slice(0, space);
  return isComplex(first) ? first : null;
}

export function collectEntries(words: readonly Definition[], universal: readonly Definition[]): Entries {
  const entries = new Map<string, ReadingSource[]>();
  const enter = (definition: Definition, extendsEntry: boolean) => {
    const decomposition = decompositionOf(definition);
    const readings = entries.get(definition.left);
    if (!readings) entries.set(definition.left, [{ definition, decomposition, additions: NONE }]);
    else if (extendsEntry && !decomposition)
      for (const reading of readings) reading.additions = [...reading.additions, definition];
    else readings.push({ definition, decomposition, additions: NONE });
  };
  for (const definition of words) enter(definition, false);
  for (const definition of universal) enter(definition, true);
  return entries;
}

/** Reports decompositions that would never end, or not soon enough. */
export function checkDecompositions(entries: Entries, problems: Problem[]): void {
  const lengths = new Map<string, number>();
  const path: string[] = [];

  function lengthOfReading({ definition: { file, line, left }, decomposition }: ReadingSource): number {
    if (!decomposition) return 1;
    let length = 0;
    for (const part of morphemesOf(decomposition)) {
      if (path.includes(part)) {
        const cycle = [...path.slice(path.indexOf(part)), part].join(' → ');
        problems.push({ file, line, message: `the decomposition of "${left}" is cyclic: ${cycle}` });
        return 1;
      }
      length += path.length > MORPHEME_LIMIT ? MORPHEME_LIMIT : lengthOf(part);
    }
    if (length <= MORPHEME_LIMIT) return length;
    problems.push({ file, line, message: `"${left}" decomposes into more than ${MORPHEME_LIMIT} morphemes` });
    return 1;
  }

  function lengthOf(entry: string): number {
    let length = lengths.get(entry);
    if (length !== undefined) return length;
    length = 1;
    path.push(entry);
    for (const reading of entries.get(entry) ?? []) length = Math.max(length, lengthOfReading(reading));
    path.pop();
    lengths.set(entry, length);
    return length;
  }

  for (const entry of entries.keys()) lengthOf(entry);
}
