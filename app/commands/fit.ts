import { readFile } from 'node:fs/promises'
import type { Command } from 'commander'
import type { Fit } from '../../core/scheduling/fit.ts'

interface Failure {
  code: 'bad-holdout' | 'unreadable' | 'bad-log' | 'too-little-history'
  message: string
}

export function register(program: Command): void {
  program
    .command('fit')
    .description('fit FSRS parameters to a review log, and score them on its latest reviews')
    .argument('<log>', 'a CSV file with card_id, review_time and review_rating')
    .option('--holdout <share>', 'the share of the reviews kept back for scoring', '0.3')
    .option('--json', 'print JSON')
    .action(async (path: string, { holdout, json }: { holdout: string; json?: boolean }) => {
      const result = await fitLog(path, Number(holdout))
      if ('code' in result) {
        if (json) process.stdout.write(`${JSON.stringify({ error: result })}\n`)
        else process.stderr.write(`${result.message}\n`)
        process.exitCode = 1
        return
      }
      const { scored, defaultLogLoss, fittedLogLoss } = result
      process.stdout.write(`${json ? JSON.stringify({ scored, defaultLogLoss, fittedLogLoss }) : describe(result)}\n`)
    })
}

async function fitLog(path: string, holdout: number): Promise<Fit | Failure> {
  if (!(holdout > 0 && holdout < 1)) return { code: 'bad-holdout', message: '--holdout must be between 0 and 1.' }
  const csv = await readFile(path).catch((error: Error) => error)
  if (csv instanceof Error) return { code: 'unreadable', message: `Cannot read the log: ${csv.message}` }

  const { readReviewLog } = await import('../../core/scheduling/fit-log.ts')
  const log = readReviewLog(csv)
  if (!log.ok) return { code: 'bad-log', message: log.problem }

  const { FIT, fitParameters } = await import('../../core/scheduling/fit.ts')
  const message =
    `Too little history: it takes ${FIT.minTrained} reviews to fit and ${FIT.minScored} to score, ` +
    "each on a later day than its card's previous one."
  return (await fitParameters(log.reviews, { holdout })) ?? { code: 'too-little-history', message }
}

function describe({ scored, defaultLogLoss, fittedLogLoss, parameters }: Fit): string {
  return [
    `Log loss on ${scored} later reviews (lower is better)`,
    `  default  ${defaultLogLoss.toFixed(4)}`,
    `  fitted   ${fittedLogLoss.toFixed(4)}`,
    `Parameters: ${parameters.map((value) => value.toFixed(4)).join(', ')}`,
  ].join('\n')
}
