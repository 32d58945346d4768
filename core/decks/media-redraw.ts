import { type ChildProcess, fork } from 'node:child_process'
import { createRequire } from 'node:module'
import { extname } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

export interface DrawRequest {
  file: Buffer
  mimeType: 'image/png' | 'image/jpeg'
  maxSide: number
  maxRatio: number
  jpegQuality: number
}

/** Pixels are freed only when the collector happens to run, so a process is replaced after so many pictures. */
const DRAWING = { timeoutMs: 20_000, idleMs: 5000, picturesPerProcess: 200 }

let current: { child: ChildProcess; drawn: number; idle?: NodeJS.Timeout } | undefined
let queue: Promise<unknown> = Promise.resolve()

/**
 * Decodes and encodes a picture, or gives undefined where it is damaged. The canvas library crashes its whole process
 * on some damaged files, so it works in a child, on one picture at a time.
 */
export function redraw(request: DrawRequest): Promise<Buffer | undefined> {
  const turn = (): Promise<Buffer | undefined> => drawInChild(request)
  const result = queue.then(turn, turn)
  queue = result
  return result
}

async function drawInChild(request: DrawRequest): Promise<Buffer | undefined> {
  if (!current?.child.connected || current.child.killed) current = { child: start(), drawn: 0 }
  const drawer = current
  const stop = (): boolean => drawer.child.kill('SIGKILL')
  clearTimeout(drawer.idle)
  const deadline = setTimeout(stop, DRAWING.timeoutMs)
  try {
    return await ask(drawer.child, request)
  } finally {
    clearTimeout(deadline)
    if (++drawer.drawn >= DRAWING.picturesPerProcess) stop()
    drawer.idle = setTimeout(stop, DRAWING.idleMs).unref()
  }
}

function ask(child: ChildProcess, request: DrawRequest): Promise<Buffer | undefined> {
  return new Promise<Buffer | undefined>((resolve, reject) => {
    child.once('message', ({ drawn }: { drawn?: Buffer }) => resolve(drawn))
    child.once('exit', (code, signal) => {
      if (signal) resolve(undefined)
      else reject(new Error(`The drawing process ended with code ${code}`))
    })
    child.once('error', reject).send(request)
  }).finally(() => child.removeAllListeners('exit').removeAllListeners('message').removeAllListeners('error'))
}

/** An idle child does not keep this process alive, and ends by itself when the channel closes. */
function start(): ChildProcess {
  const extension = extname(fileURLToPath(import.meta.url))
  const tsx = (): string => pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href
  const child = fork(fileURLToPath(new URL(`media-draw${extension}`, import.meta.url)), {
    execArgv: extension === '.ts' ? ['--import', tsx()] : [],
    env: { PATH: process.env.PATH, TMPDIR: process.env.TMPDIR, SystemRoot: process.env.SystemRoot },
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  })
  child.unref()
  child.channel?.unref()
  return child
}
