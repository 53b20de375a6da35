import { describeProblem, FileError, type Problem } from '../../text/errors.ts';
import { remembered } from '../remembered.ts';
import type { FeatureView } from '../trace/events.ts';
import { viewFeatures } from '../trace/snapshots.ts';
import { checkDecompositions, collectEntries, type Entries, morphemesOf } from './entries.ts';
import { PLACES } from './known-features.ts';
import { belongsTo, keepsLanguagesApart, languagesOf, mostNamed, namedIn } from './languages.ts';
import { type Definition, readDefinitions } from './read-file.ts';
import { type RedundancyRule, readRules } from './redundancy.ts';
import { Vocabulary } from './vocabulary.ts';
import { findWarnings } from './warnings.ts';

/** The text of the three lexical files. */
export interface LexiconFiles {
  lexicon: string;
  ugMorphemes: string;
  redundancyRules: string;
}

export const LEXICON_FILE_NAMES: Readonly<LexiconFiles> = {
  lexicon: 'lexicon.txt',
  ugMorphemes: 'ug_morphemes.txt',
  redundancyRules: 'redundancy_rules.txt',
};

/** One reading of an entry, as the parser would get it. */
export interface ReadingDescription {
  kind: 'decomposition' | 'head' | 'inflection';
  /** What stands after `::`. */
  definition: string;
  parts?: string[];
  features: FeatureView[];
  file: string;
  line: number;
}

const MOST_PROBLEMS = 1000;
const CONDITION = new RegExp(`(${PLACES.join('|')}):`);

export class Lexicon {
  readonly separateLanguages: boolean;
  readonly #words: readonly Definition[];
  readonly #universal: readonly Definition[];
  readonly #ruleDefinitions: readonly Definition[];
  readonly #rules: readonly RedundancyRule[];
  readonly #vocabularies = new Map<string, Vocabulary>();
  readonly #entries = new Map<string | undefined, Entries>();
  readonly #named = new Map<string, readonly string[]>();
  #languages: string[] | undefined;
  #hasConditions: boolean | undefined;

  /** Checking the decompositions is half the work, and `sound` files are spared it. */
  constructor(files: LexiconFiles, sound = false) {
    const problems: Problem[] = [];
    const read = (file: keyof LexiconFiles) => readDefinitions(LEXICON_FILE_NAMES[file], files[file], problems);
    this.#words = read('lexicon');
    this.#universal = read('ugMorphemes');
    this.#ruleDefinitions = read('redundancyRules');
    this.#rules = readRules(this.#ruleDefinitions);
    this.separateLanguages = keepsLanguagesApart(this.#universal);
    if (!sound) for (const entries of this.#entriesByLanguage()) checkDecompositions(entries, problems);
    const [first, ...others] = distinct(problems).slice(0, MOST_PROBLEMS);
    if (first) throw new FileError(first, ...others);
  }

  /** Those that the lines of `lexicon.txt` name, in order of first appearance. */
  languages(): string[] {
    this.#languages ??= namedIn(this.#words);
    return this.#languages;
  }

  /** Here and below, `language` matters only in a lexicon that keeps its languages apart. */
  has(entry: string, language?: string): boolean {
    return this.#entriesOf(language).has(entry);
  }

  entries(language?: string): Iterable<string> {
    return this.#entriesOf(language).keys();
  }

  /** The lines that give the entry its readings. */
  definitions(entry: string, language?: string): Definition[] {
    return (this.#entriesOf(language).get(entry) ?? []).map(({ definition }) => definition);
  }

  /** False only if no line has such a feature, so that a rule which looks for one can be left out. */
  mentions(feature: RegExp): boolean {
    return [this.#words, this.#universal, this.#ruleDefinitions].some((lines) =>
      lines.some(({ right }) => feature.test(right)),
    );
  }

  /** What is probably a slip, though the lexicon works. */
  warnings(): Problem[] {
    return distinct(this.#entriesByLanguage().flatMap((entries) => findWarnings(entries, this.#ruleDefinitions)));
  }

  describe(entry: string, language = this.guessLanguage([entry])): ReadingDescription[] {
    const readings = this.vocabulary(language).readings(entry);
    return (this.#entriesOf(language).get(entry) ?? []).flatMap(({ definition: { right, file, line } }, i) => {
      const reading = readings[i];
      if (!reading) return [];
      const content =
        reading.kind === 'decomposition'
          ? { parts: morphemesOf(reading.text), features: [] }
          : { features: viewFeatures(reading.features) };
      return { kind: reading.kind, definition: right, ...content, file, line };
    });
  }

  /** Goes by the `LANG:` features on the words' own lines in `lexicon.txt`. */
  guessLanguage(words: readonly string[]): string {
    const named: string[] = [];
    for (let i = 0; i < words.length; i++) {
      const languages = this.#languagesNamedBy(words[i] as string);
      for (let j = 0; j < languages.length; j++) named.push(languages[j] as string);
    }
    return mostNamed(named);
  }

  vocabulary(language: string): Vocabulary {
    return remembered(this.#vocabularies, language, () => {
      this.#hasConditions ??= this.mentions(CONDITION);
      return new Vocabulary(language, this.#entriesOf(language), this.#rules, this.#hasConditions);
    });
  }

  #languagesNamedBy(word: string): readonly string[] {
    let languages = this.#named.get(word);
    if (languages) return languages;
    const readings = this.#entriesOf().get(word);
    if (!readings) return [];
    languages = [];
    for (const { definition } of readings) {
      if (definition.file === LEXICON_FILE_NAMES.lexicon) languages = languages.concat(languagesOf(definition));
    }
    this.#named.set(word, languages);
    return languages;
  }

  #entriesOf(language?: string): Entries {
    const key = this.separateLanguages ? language : undefined;
    let entries = this.#entries.get(key);
    if (!entries) {
      const words = key === undefined ? this.#words : this.#words.filter((line) => belongsTo(key, line));
      entries = collectEntries(words, this.#universal);
      this.#entries.set(key, entries);
    }
    return entries;
  }

  #entriesByLanguage(): Entries[] {
    const languages = this.separateLanguages ? this.languages() : [];
    return languages.length > 0 ? languages.map((language) => this.#entriesOf(language)) : [this.#entriesOf()];
  }
}

/** A line that several languages share is reported once. */
function distinct(problems: readonly Problem[]): Problem[] {
  return [...new Map(problems.map((problem) => [describeProblem(problem), problem])).values()];
}

/** For files that are known to be free of faults, as a frozen edition of the bundled ones is. */
export function loadSoundLexicon(files: LexiconFiles): Lexicon {
  return new Lexicon(files, true);
}

/** Reads the three lexical files. Throws a `FileError` that lists every bad line. */
export function loadLexicon(files: LexiconFiles): Lexicon {
  return new Lexicon(files);
}
