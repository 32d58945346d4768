/** An expected "no". The dialog shows the message `refused-CODE`, with the other fields as variables. */
export interface Refusal<Code extends string = string> {
  readonly refused: Code
  readonly facts: Readonly<Record<string, string | number>>
}

export function refuse<const Code extends string>(code: Code, facts: Refusal['facts'] = {}): Refusal<Code> {
  return { refused: code, facts }
}

/** Also the answer for what exists but is someone else's, so that ids cannot be probed. */
export const NOT_FOUND = refuse('not-found')

export type NotFound = typeof NOT_FOUND

export function isRefusal(result: unknown): result is Refusal {
  return typeof result === 'object' && result !== null && 'refused' in result
}

/** Goes on with the result, or hands its refusal back. */
export async function unlessRefused<Result, Next>(
  pending: Promise<Result>,
  next: (result: Exclude<Result, Refusal>) => Promise<Next> | Next,
): Promise<Next | Refusal> {
  const result = await pending
  return isRefusal(result) ? result : next(result as Exclude<Result, Refusal>)
}
