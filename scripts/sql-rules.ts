/** The table's name or a `${…}` that gives it, an optional alias, and then anything but a list of columns. */
const POSITIONAL_INSERT =
  /\binsert\s+into\s+(?:[\w".]+|\$\{[^}]*\})(?:\s+as\s+\w+)?\s+(?:\(\s*)?(?:values|select|with|table)\b/gi

/** The lines, from 1, of inserts that name no columns. A migration that adds or moves a column would shift their values. */
export function positionalInserts(source: string): number[] {
  return [...source.matchAll(POSITIONAL_INSERT)].map(({ index }) => source.slice(0, index).split('\n').length)
}
