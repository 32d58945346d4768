import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmod, mkdtemp, rm } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'

const CLI = fileURLToPath(new URL('../../app/cli.ts', import.meta.url))
const TSX = createRequire(import.meta.url).resolve('tsx')

export async function scratchFolder() {
  const folder = await mkdtemp(join(tmpdir(), 'deckhand-'))
  await chmod(folder, 0o711)
  onTestFinished(() => rm(folder, { recursive: true, force: true }))
  return folder
}

/** Runs the real command from source, with no settings but these. */
export function deckhand(command: string, cwd: string, env: Record<string, string> = {}) {
  return launch([process.execPath, '--import', TSX, CLI, ...command.split(' ')], cwd, { PORT: '0', ...env })
}

export type Launched = ReturnType<typeof launch>

/** Runs a program in a process group of its own, as a terminal would. */
export function launch([program, ...args]: string[], cwd: string, env: NodeJS.ProcessEnv) {
  const child = spawn(program, args, { cwd, env: { PATH: process.env.PATH, ...env }, detached: true })
  const said = { stdout: '', stderr: '' }
  for (const stream of ['stdout', 'stderr'] as const) child[stream].on('data', (text) => (said[stream] += text))
  /** Comes only when its children have let go of its output too. */
  const ended = once(child, 'close').then(([code]) => ({ code, ...said }))
  onTestFinished(async () => {
    child.kill()
    await ended
  })

  async function prints(pattern: RegExp) {
    for (;;) {
      const found = pattern.exec(said.stdout)?.[1]
      if (found) return found
      if ('code' in (await Promise.race([ended, once(child.stdout, 'data')])))
        throw new Error(said.stderr || said.stdout)
    }
  }

  return {
    said,
    ended,
    prints,
    signal: (signal: NodeJS.Signals) => child.kill(signal),
    signalGroup: (signal: NodeJS.Signals) => process.kill(-Number(child.pid), signal),
    localChat: () => prints(/Local chat: (\S+)/),
  }
}
