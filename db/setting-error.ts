/** A fault that the operator mends by changing a setting. The CLI prints it as one line, with no stack. */
export class SettingError extends Error {
  override readonly name = 'SettingError'
  readonly setting: string

  constructor(setting: string, advice: string, options?: ErrorOptions) {
    super(`${setting}: ${advice}`, options)
    this.setting = setting
  }
}
