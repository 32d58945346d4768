export interface BackOff {
  readonly firstMs: number
  readonly longestMs: number
}

/** The wait after so many failures in a row, doubling each time. For loops that sleep in a way of their own. */
export function backOffMs({ firstMs, longestMs }: BackOff, failures: number): number {
  return Math.min(firstMs * 2 ** (failures - 1), longestMs)
}
