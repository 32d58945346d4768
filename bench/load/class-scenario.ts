import { readFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { IDLE_MS } from '../../core/readers/sandbox/warm-readers.ts'
import { rawPdf, text } from '../../test/importing/pdf/raw-pdf.ts'
import { startFromSource, withInstallation } from './installation.ts'
import { latency, startLearners } from './learners.ts'
import { usageOf } from './process-tree.ts'
import type { Report } from './scenarios.ts'
import { seed } from './seed.ts'
import { type BotMessage, payloadOf, startTelegram, type Telegram } from './telegram.ts'

const CLASS_SIZE = 30
const TAPPING = 50
const ROWS_PER_PAGE = 25

type File = [name: string, bytes: Uint8Array]

const fixture = (path: string): Buffer => readFileSync(new URL(`../../fixtures/${path}`, import.meta.url))

const PAIRS = String(fixture('decks/german-a1.tsv'))
  .split('\n')
  .slice(1)
  .map((line) => line.split('\t'))
  .map(([, german = '', , , english = '']) => [german, english] as const)
  .filter((sides) => sides.every((side) => /^[a-zäöüß ]+$/i.test(side)))

const pageFrom = (first: number) => PAIRS.slice(first, first + ROWS_PER_PAGE)

const csv = (first: number): File => ['words.csv', Buffer.from(pageFrom(first).join('\n'))]

function twoPages(first: number): File {
  const pages = [pageFrom(first), pageFrom(first + ROWS_PER_PAGE)].map((pairs) =>
    pairs.map(([front, back], row) => text(60, 2 * row, front) + text(300, 2 * row, back)).join(''),
  )
  return ['words.pdf', rawPdf(pages)]
}

/** Half are CSV files. The PDFs are a printed page with its fonts and two plain pages, in turn. */
function fileOf(n: number): File {
  if (n % 2 === 0) return csv(n)
  return n % 4 === 1 ? ['handout.pdf', fixture('pdf/german-words.pdf')] : twoPages(n)
}

async function send(telegram: Telegram, userId: number, [name, bytes]: File): Promise<void> {
  const shown = await telegram.upload(userId, name, bytes, ({ text }: BotMessage) => !text.includes('⏳'))
  if (!payloadOf(shown, /Save/)) throw new Error(`${name} gave no draft:\n${shown.text}`)
}

/** Learners send their files at once to a bot that has only just started. */
export function classScenario(report: Report): Promise<void> {
  return withInstallation(async ({ core, url }) => {
    await seed(core.db, { learners: TAPPING, active: TAPPING, deckNotes: 1000 })
    const telegram = await startTelegram()
    const bot = await startFromSource({ DATABASE_URL: url, ...telegram.env })
    let lastUserId = TAPPING

    async function timeOf(files: File[]): Promise<string> {
      const [startMs, before] = [performance.now(), usageOf(bot.pid)]
      await Promise.all(files.map((file) => send(telegram, ++lastUserId, file)))
      const [seconds, after] = [(performance.now() - startMs) / 1000, usageOf(bot.pid)]
      return `${seconds.toFixed(2)} s, ${(after.cpuSeconds - before.cpuSeconds).toFixed(1)} s of CPU`
    }

    try {
      const files = Array.from({ length: CLASS_SIZE }, (_, n) => fileOf(n))
      report(`The last of ${CLASS_SIZE} drafts, from cold`, await timeOf(files), '< 10 s')
      report('A PDF of two pages alone, after that', await timeOf([twoPages(CLASS_SIZE)]), '< 1 s')
      const tapUntil = await startLearners(telegram, TAPPING)
      await tapUntil(sleep(3000))
      report(`A tap, while ${CLASS_SIZE} files are read`, latency(await tapUntil(timeOf(files), 1000)), 'p99 < 100 ms')
      const memory = () => `${usageOf(bot.pid).residentMb.toFixed(0)} MB`
      await sleep(IDLE_MS.others + 1000)
      report('Memory of all processes, with a reader warm', memory())
      await sleep(IDLE_MS.last)
      report('Memory of all processes, idle', memory(), '< 300 MB')
      report('A PDF of two pages alone, from cold', await timeOf([twoPages(CLASS_SIZE)]))
    } finally {
      await bot.stop()
      telegram.close()
    }
  })
}
