import { readdirSync, readFileSync } from 'node:fs'
import { posix, sep } from 'node:path'
import { CHECKED_FOLDERS, importsOf, objection } from './import-rules.ts'

const files = CHECKED_FOLDERS.flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => posix.join(folder, ...name.split(sep))),
).filter((file) => file.endsWith('.ts') && !file.endsWith('.test.ts'))

for (const file of files) {
  for (const found of importsOf(file, readFileSync(file, 'utf8'))) {
    const reason = objection(file, found)
    if (!reason) continue
    process.stderr.write(`${file} imports ${found.target}, but ${reason}.\n`)
    process.exitCode = 1
  }
}
