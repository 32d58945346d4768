import { type ChildProcess, fork } from 'node:child_process'
import { createRequire } from 'node:module'
import { extname } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

/** The module `name`, which lies beside the one at the URL `beside`. */
export interface ChildModule {
  readonly name: string
  readonly parentUrl: string
}

/** All of the environment that a child gets: no tokens, no database. */
const PASSED_ON = ['PATH', 'HOME', 'TMPDIR', 'TEMP', 'TMP', 'SystemRoot', 'LANG']

/** Works from source and from the build alike. The child's one argument is this process's id. */
export function forkModule({ name, parentUrl }: ChildModule, heapMb: number): ChildProcess {
  const extension = extname(fileURLToPath(parentUrl))
  const loader = extension === '.ts' ? ['--import', pathToFileURL(createRequire(parentUrl).resolve('tsx')).href] : []
  return fork(fileURLToPath(new URL(name + extension, parentUrl)), [String(process.pid)], {
    execArgv: [...loader, `--max-old-space-size=${heapMb}`],
    env: Object.fromEntries(Object.entries(process.env).filter(([variable]) => PASSED_ON.includes(variable))),
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  })
}
