/** What went wrong, in a few words. A connection that failed on every address of a host has no message of its own. */
export function causeOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message) return causeOf(error.errors[0])
  return error instanceof Error ? error.message : String(error)
}
