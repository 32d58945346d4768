import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'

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

/** A path in `../shared`, which holds other people's files and specs and is not part of the project. */
export function needsShared(path: string): string | undefined {
  const full = fileURLToPath(new URL(`../../shared/${path}`, import.meta.url))
  if (existsSync(full)) return full
  process.stderr.write(`Skipping the checks that need ../shared/${path}: it is absent.\n`)
  return undefined
}
