/** Runs the work given under one key in order, and that of different keys side by side. */
export type Turns = <T>(key: string, work: () => Promise<T>) => Promise<T>

export function createTurns(): Turns {
  const lastInLine = new Map<string, Promise<unknown>>()
  return (key, work) => {
    const turn = (lastInLine.get(key) ?? Promise.resolve()).then(work, work).finally(() => {
      if (lastInLine.get(key) === turn) lastInLine.delete(key)
    })
    lastInLine.set(key, turn)
    return turn
  }
}
