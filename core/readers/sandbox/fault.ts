import { randomBytes } from 'node:crypto'
import { fileURLToPath } from 'node:url'

/** Why a reader failed. An error's message may quote the file, and so may a function's name, so it has neither. */
export type Fault =
  /** `places` are in our own code and our packages, the innermost first. */
  { type: string; code?: string; places: string[] } | { signal: string | null; exitCode: number | null }

const MOST_PLACES = 6
const ROOT = new URL('../../../', import.meta.url)
const PLACE = /^ {4}at (?:.* \()?(.+:\d+:\d+)\)?$/gm

export function faultOf(error: unknown): Fault {
  if (!(error instanceof Error)) return { type: typeof error, places: [] }
  const { stack = '', message } = error
  // A message can have lines that look like frames. One that was changed later cannot be told from the frames.
  const messageAt = stack.indexOf(message)
  const frames = messageAt < 0 ? '' : stack.slice(messageAt + message.length)
  const places = [...frames.matchAll(PLACE)].flatMap(([, place = '']) => withinProduct(place) ?? [])
  const code = 'code' in error ? /^ERR_[A-Z_]+$/.exec(String(error.code))?.[0] : undefined
  return { type: error.constructor.name, code, places: places.slice(0, MOST_PLACES) }
}

function withinProduct(place: string): string | undefined {
  const root = [ROOT.href, fileURLToPath(ROOT)].find((each) => place.startsWith(each))
  return root ? place.slice(root.length) : /node_modules[\\/].+/.exec(place)?.[0]
}

export const FAULT_MESSAGE = 'A file reader failed'

/** For a caller without a log, whose standard output is for its result. Gives the line's reference. */
export async function logToStderr(fault: Fault): Promise<string> {
  const { pino } = await import('pino')
  const reference = randomBytes(4).toString('hex')
  const options = { timestamp: pino.stdTimeFunctions.isoTime, formatters: { level: (level: string) => ({ level }) } }
  pino(options, process.stderr).error({ reference, fault }, FAULT_MESSAGE)
  return reference
}
