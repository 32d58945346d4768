/** A small deck for stories, as `front - back`. */
export const ANIMALS = [
  'der Hund - dog',
  'die Katze - cat',
  'das Pferd - horse',
  'der Vogel - bird',
  'die Maus - mouse',
  'der Fisch - fish',
]

/** `count` pairs that are all different: `Wort 1 - word 1` and so on. */
export function numberedWords(count: number): string[] {
  return Array.from({ length: count }, (_, at) => `Wort ${at + 1} - word ${at + 1}`)
}

/** The back of the card whose front stands on a line of its own in this screen. */
export function answerTo(screenText: string, pairs: readonly string[]): string {
  const lines = screenText.split('\n')
  const back = pairs.map((pair) => pair.split(' - ')).find(([front = '']) => lines.includes(front))?.[1]
  if (!back) throw new Error(`No known card in:\n${screenText}`)
  return back
}
