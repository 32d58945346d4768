import type { ResponseParameters } from 'grammy/types'

/** An answer with `ok: false`. A well-made bot meets these too. */
export class Refusal extends Error {
  readonly status: number
  readonly parameters: ResponseParameters | undefined

  constructor(status: number, description: string, parameters?: ResponseParameters) {
    super(description)
    this.status = status
    this.parameters = parameters
  }
}

/** A refusal that only a fault in the bot can earn. */
export class Violation extends Refusal {
  constructor(description: string) {
    super(400, `Bad Request: ${description}`)
  }
}

export const badRequest = (description: string, parameters?: ResponseParameters) =>
  new Refusal(400, `Bad Request: ${description}`, parameters)

export const tooManyRequests = (seconds: number) =>
  new Refusal(429, `Too Many Requests: retry after ${seconds}`, { retry_after: seconds })

export function demand(condition: unknown, description: string): asserts condition {
  if (!condition) throw new Violation(description)
}
