import { readdirSync, readFileSync } from 'node:fs'
import { posix, sep } from 'node:path'
import { CHECKED_FOLDERS, importsOf, objection } from './import-rules.ts'
import { positionalInserts } from './sql-rules.ts'

const files = CHECKED_FOLDERS.flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => posix.join(folder, ...name.split(sep))),
).filter((file) => file.endsWith('.ts') && !file.endsWith('.test.ts'))

/** It writes Anki's SQLite tables, whose columns the file format fixes. */
const FOREIGN_SQL = 'core/importing/export/'

function report(problem: string): void {
  process.stderr.write(`${problem}\n`)
  process.exitCode = 1
}

for (const file of files) {
  const source = readFileSync(file, 'utf8')
  for (const found of importsOf(file, source)) {
    const reason = objection(file, found)
    if (reason) report(`${file} imports ${found.target}, but ${reason}.`)
  }
  if (file.startsWith(FOREIGN_SQL)) continue
  for (const line of positionalInserts(source)) report(`${file}:${line} inserts without a list of columns.`)
}
