import { existsSync } from 'node:fs'
import { delimiter, join, resolve } from 'node:path'

/** The path of a system program. A missing one skips its tests with a visible line, or fails them in CI. */
export function needsProgram(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const found = names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path))
  if (found) return found
  if (process.env.CI === 'true') throw new Error(`${names[0]} is not on the PATH`)
  process.stderr.write(`Skipping the tests that need ${names[0]}: it is not on the PATH.\n`)
  return undefined
}

export function needsChromium(): string | undefined {
  return needsProgram('chromium', 'chromium-browser', 'google-chrome')
}

/** A path in the folder that `SAMPLES_DIR` names: other people's files and specs, which are not in the repository. */
export function needsShared(path: string): string | undefined {
  const folder = process.env.SAMPLES_DIR
  const full = folder && resolve(folder, path)
  if (full && existsSync(full)) return full
  process.stderr.write(
    `Skipping the checks that need ${path}: ${folder ? 'it is not in SAMPLES_DIR' : 'SAMPLES_DIR is not set'}.\n`,
  )
  return undefined
}
