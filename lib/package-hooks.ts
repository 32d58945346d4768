import { readFileSync } from 'node:fs'
import Module, { type LoadHook } from 'node:module'
import { isMainThread } from 'node:worker_threads'

const SOURCE_MAP = /\/\/# sourceMappingURL=\S+\s*$/

/** From these versions on, tsx uses hooks on the main thread, which run ahead of any on the hooks' own thread. */
const FIRST_IN_THREAD: Record<number, string> = { 22: '22.22.3', 24: '24.11.1' }
const LATER_IN_THREAD = '25.1.0'

/**
 * Loads packages' modules past tsx, which would rewrite them and have Node parse their source maps. For pdf.js that
 * takes over 3 s and 400 MB. Importing this file after tsx sets that up.
 */
export const load: LoadHook = (url, context, nextLoad) => {
  if (context.format !== 'module' || !/\/node_modules\/.*\.m?js$/.test(url)) return nextLoad(url, context)
  return { format: 'module', source: readFileSync(new URL(url), 'utf8').replace(SOURCE_MAP, ''), shortCircuit: true }
}

if (isMainThread) {
  const { node } = process.versions
  const first = FIRST_IN_THREAD[Number.parseInt(node, 10)] ?? LATER_IN_THREAD
  const isInThread = node.localeCompare(first, 'en', { numeric: true }) >= 0
  // Node 20's types do not have it.
  if (isInThread) Reflect.get(Module, 'registerHooks')({ load })
  else Module.register(import.meta.url)
}
