/** What went wrong, in a few words. A connection that failed on every address of a host has no message of its own. */
export function causeOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message) return causeOf(error.errors[0])
  return error instanceof Error ? error.message : String(error)
}

/** An error that the operator fixes by changing a setting. The CLI prints it as one line, with no stack. */
export class SettingError extends Error {
  override readonly name = 'SettingError'
  readonly setting: string

  constructor(setting: string, advice: string, options?: ErrorOptions) {
    super(`${setting}: ${advice}`, options)
    this.setting = setting
  }
}
