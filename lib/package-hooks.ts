import { readFile } from 'node:fs/promises'
import { type LoadHook, register } from 'node:module'
import { isMainThread } from 'node:worker_threads'

const SOURCE_MAP = /\/\/# sourceMappingURL=\S+\s*$/

/**
 * Loads packages' modules past tsx, which would rewrite them and have Node parse their source maps. For pdf.js that
 * takes over 3 s and 400 MB. This file is given to `--import` after tsx, and runs again on the hooks' own thread.
 */
export const load: LoadHook = async (url, context, nextLoad) => {
  if (context.format !== 'module' || !/\/node_modules\/.*\.m?js$/.test(url)) return nextLoad(url, context)
  const source = await readFile(new URL(url), 'utf8')
  return { format: 'module', source: source.replace(SOURCE_MAP, ''), shortCircuit: true }
}

if (isMainThread) register(import.meta.url)
