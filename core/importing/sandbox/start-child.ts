import { type ChildProcess, fork } from 'node:child_process'
import { createRequire } from 'node:module'
import { extname } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type { Limits } from '../../limits.ts'

/** All of the environment that a child gets: no tokens, no database. */
const PASSED_ON = ['PATH', 'TMPDIR', 'TEMP', 'TMP', 'SystemRoot', 'LANG']

/** Runs the module called `child` that lies beside the one at `moduleUrl`. */
export function startChild(moduleUrl: string, { readMemoryMb }: Limits): ChildProcess {
  const extension = extname(fileURLToPath(moduleUrl))
  const loader = extension === '.ts' ? ['--import', pathToFileURL(createRequire(moduleUrl).resolve('tsx')).href] : []
  return fork(fileURLToPath(new URL(`child${extension}`, moduleUrl)), [String(process.pid)], {
    execArgv: [...loader, `--max-old-space-size=${readMemoryMb}`],
    env: Object.fromEntries(Object.entries(process.env).filter(([name]) => PASSED_ON.includes(name))),
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  })
}
