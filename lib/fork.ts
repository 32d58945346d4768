import { type ChildProcess, fork } from 'node:child_process'
import { createRequire } from 'node:module'
import { extname } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

/** The module `name`, which lies beside the one at `parentUrl`. */
export interface ChildModule {
  readonly name: string
  readonly parentUrl: string
  readonly nodeFlags?: readonly string[]
  /** Drops its standard error, where what Node prints as it dies could quote someone's file. */
  readonly isSilent?: boolean
}

/** All of the environment that a child gets: no tokens, no database. */
const PASSED_ON = ['PATH', 'HOME', 'TMPDIR', 'TEMP', 'TMP', 'SystemRoot', 'LANG']

function sourceLoader(): string[] {
  const tsx = pathToFileURL(createRequire(import.meta.url).resolve('tsx'))
  const hooks = JSON.stringify(new URL('package-hooks.ts', import.meta.url))
  // Worker threads, such as Tesseract's, inherit these flags but cannot load TypeScript.
  const script = `import { isMainThread } from 'node:worker_threads'; if (isMainThread) await import(${hooks})`
  return ['--import', tsx.href, '--import', `data:text/javascript,${encodeURIComponent(script)}`]
}

/** Works from source and from the build alike. The child's one argument is this process's id. */
export function forkModule({ name, parentUrl, nodeFlags = [], isSilent }: ChildModule, heapMb: number): ChildProcess {
  const extension = extname(fileURLToPath(parentUrl))
  return fork(fileURLToPath(new URL(name + extension, parentUrl)), [String(process.pid)], {
    execArgv: [...(extension === '.ts' ? sourceLoader() : []), ...nodeFlags, `--max-old-space-size=${heapMb}`],
    env: Object.fromEntries(Object.entries(process.env).filter(([variable]) => PASSED_ON.includes(variable))),
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', isSilent ? 'ignore' : 'inherit', 'ipc'],
  })
}
