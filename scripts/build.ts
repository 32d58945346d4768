// Writes dist/, which has the shape of the source tree, so that code finds its files in the same places in both.
import { execFileSync } from 'node:child_process'
import { chmodSync, cpSync, existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'

const COMPILER = 'node_modules/typescript/bin/tsc'
/** Whatever in these is not TypeScript is read at run time. */
const FOLDERS = ['app', 'bots', 'core', 'db', 'jobs', 'lib', 'assets', 'migrations', 'fixtures/decks']
const SOURCE = /\.ts$|tsconfig\.json$/

// `npm ci --omit=dev` has no compiler, and `npm start` needs none.
if (existsSync(COMPILER) || !process.argv.includes('--if-possible')) build()

function build(): void {
  rmSync('dist', { recursive: true, force: true })
  execFileSync(process.execPath, [COMPILER, '--project', 'tsconfig.build.json'], { stdio: 'inherit' })
  for (const folder of FOLDERS) {
    cpSync(folder, join('dist', folder), { recursive: true, filter: (path) => !SOURCE.test(path) })
  }
  chmodSync('dist/app/cli.js', 0o755)
}
