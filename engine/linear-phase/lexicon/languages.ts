import type { Definition } from './read-file.ts';

/** The values of a line's `LANG:` features. */
export function languagesOf({ right }: Definition): string[] {
  const languages: string[] = [];
  for (let at = right.indexOf('LANG:'); at >= 0; at = right.indexOf('LANG:', at + 1)) {
    const end = right.indexOf(' ', at);
    const language = right.slice(at + 'LANG:'.length, end < 0 ? undefined : end);
    if (language && (at === 0 || right[at - 1] === ' ')) languages.push(language);
  }
  return languages;
}

/** The languages that the lines name, in order of first appearance. */
export function namedIn(definitions: readonly Definition[]): string[] {
  const languages = new Set<string>();
  for (const definition of definitions) for (const language of languagesOf(definition)) languages.add(language);
  return [...languages];
}

// #region guess-language
/** The language that is named most often; on a tie, the one named first; with none named, English. */
export function mostNamed(languages: readonly string[]): string {
  const first = languages[0] ?? 'EN';
  return languages.every((language) => language === first) ? first : winnerOf(languages);
}

function winnerOf(languages: readonly string[]): string {
  let best = '';
  let most = 0;
  for (const language of languages) {
    const count = languages.filter((other) => other === language).length;
    if (count > most) [best, most] = [language, count];
  }
  return best;
}
// #endregion

// #region separate-languages
/**
 * Our extension. With `SEPARATE_LANGUAGES` on any universal morpheme, a sentence sees only the entries of its own
 * language, and those that name none. Without it, the Italian "a" would be tried as a reading of the English one.
 */
export function keepsLanguagesApart(universal: readonly Definition[]): boolean {
  return universal.some(({ right }) => ` ${right} `.includes(' SEPARATE_LANGUAGES '));
}

export function belongsTo(language: string, definition: Definition): boolean {
  const languages = languagesOf(definition);
  return languages.length === 0 || languages.includes(language);
}
// #endregion
