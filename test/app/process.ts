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

/** Runs the real command in a process group of its own, as a terminal would, with no settings but these. */
export function deckhand(command: string, cwd: string, env: Record<string, string> = {}) {
  const child = spawn(process.execPath, ['--import', TSX, CLI, command], {
    cwd,
    env: { PATH: process.env.PATH, PORT: '0', ...env },
    detached: true,
  })
  const said = { stdout: '', stderr: '' }
  for (const stream of ['stdout', 'stderr'] as const) child[stream].on('data', (text) => (said[stream] += text))
  const ended = once(child, 'close').then(([code]) => ({ code, ...said }))
  onTestFinished(async () => {
    child.kill()
    await ended
  })
  return {
    ended,
    signalGroup: (signal: NodeJS.Signals) => process.kill(-Number(child.pid), signal),
    async localChat() {
      for (;;) {
        const url = /Local chat: (\S+)/.exec(said.stdout)?.[1]
        if (url) return url
        if ('code' in (await Promise.race([ended, once(child.stdout, 'data')]))) throw new Error(said.stderr)
      }
    },
  }
}
