/** V8 types `[]` as a list of numbers, and is slow where it meets both those and lists of objects. This is one of objects. */
export const emptyList = <T extends object>(): readonly T[] => [{} as T].slice(1);
