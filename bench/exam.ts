import { Command } from 'commander'
import { mean, quantile } from '../lib/statistics.ts'
import { measureBigDeck } from './exam/big-deck.ts'
import { knowledgeAfter } from './exam/history.ts'
import { PEOPLE, type Person, simulatedLearner } from './exam/learner.ts'
import { greedy, type Knowledge, product, type Scenario } from './exam/policies.ts'
import { throughDatabase } from './exam/through-database.ts'
import { withInstallation } from './load/installation.ts'

const SCENARIOS: readonly Scenario[] = [
  { cards: 60, days: 3, answers: 50 },
  { cards: 200, days: 7, answers: 60 },
  { cards: 500, days: 30, answers: 60 },
]

/** Nothing can forecast a learner who differs and has never answered, so those rows are reported without a target. */
const LEARNERS: readonly { name: keyof typeof PEOPLE; historyDays: number; hasTarget: boolean }[] = [
  { name: 'default', historyDays: 0, hasTarget: true },
  { name: 'forgetful', historyDays: 30, hasTarget: true },
  { name: 'retentive', historyDays: 30, hasTarget: true },
  { name: 'forgetful', historyDays: 7, hasTarget: false },
  { name: 'forgetful', historyDays: 0, hasTarget: false },
  { name: 'retentive', historyDays: 0, hasTarget: false },
]

/** As recall. Two policies match if they are equal to three places. */
const TARGETS = { behindGreedy: 0.0005, forecastError: 0.05 }

const { runs, database } = new Command('exam')
  .option('--runs <count>', 'simulated learners in each row', Number, 20)
  .option('--no-database', 'leave out the runs on PostgreSQL')
  .parse()
  .opts<{ runs: number; database: boolean }>()

const print = (...cells: string[]): boolean => process.stdout.write(`| ${cells.join(' | ')} |\n`)
const labelOf = ({ cards, days, answers }: Scenario): string => `${cards}, ${days}, ${answers}`

async function simulate(person: Person, scenario: Scenario, knowledge: Knowledge, seed: string) {
  const [rival, own] = [simulatedLearner(person, scenario.cards, seed), simulatedLearner(person, scenario.cards, seed)]
  greedy(rival, scenario, knowledge)
  const forecast = await product(own, scenario, knowledge)
  return { greedy: rival.recallOn(scenario.days), recall: own.recallOn(scenario.days), forecast }
}

print(
  'Learner, days of history',
  'Cards, days, answers',
  'Greedy',
  'Deckhand',
  'Forecast',
  'Error: mean, p90',
  'Targets',
)
print(...Array<string>(7).fill('---'))
for (const { name, historyDays, hasTarget } of LEARNERS) {
  const known: Knowledge[] = []
  for (let run = 0; run < runs; run++) known.push(await knowledgeAfter(PEOPLE[name], historyDays, `history ${run}`))
  for (const scenario of SCENARIOS) {
    const results: Awaited<ReturnType<typeof simulate>>[] = []
    for (const [run, knowledge] of known.entries())
      results.push(await simulate(PEOPLE[name], scenario, knowledge, `exam ${run}`))
    const meanOf = (part: 'greedy' | 'recall' | 'forecast'): number => mean(results.map((result) => result[part]))
    const errors = results.map(({ recall, forecast }) => Math.abs(forecast - recall))
    const isMet = meanOf('recall') >= meanOf('greedy') - TARGETS.behindGreedy && mean(errors) <= TARGETS.forecastError
    if (hasTarget && !isMet) process.exitCode = 1
    print(
      `${name}, ${historyDays}`,
      labelOf(scenario),
      ...(['greedy', 'recall', 'forecast'] as const).map((part) => meanOf(part).toFixed(3)),
      [mean(errors), quantile(errors, 0.9)].map((error) => (error * 100).toFixed(1)).join(', '),
      hasTarget ? (isMet ? 'met' : 'MISSED') : 'none',
    )
  }
}

if (database) {
  await withInstallation(async ({ core }) => {
    process.stdout.write('\nOne default learner through the real rounds, on PostgreSQL\n\n')
    print('Cards, days, answers', 'Greedy', 'Deckhand', 'Forecast', 'Most due on a day of the next 14: as left, spread')
    print(...Array<string>(5).fill('---'))
    // An exam's minutes are whole, and ten of them are 60 answers.
    for (const scenario of SCENARIOS.map((each) => ({ ...each, answers: 60 }))) {
      const { greedy: rival } = await simulate(PEOPLE.default, scenario, { history: [] }, 'exam 0')
      const learner = simulatedLearner(PEOPLE.default, scenario.cards, 'exam 0')
      const { forecast, peaks } = await throughDatabase(core, learner, scenario)
      const figures = [rival, learner.recallOn(scenario.days), forecast].map((figure) => figure.toFixed(3))
      print(labelOf(scenario), ...figures, peaks.join(', '))
    }
    process.stdout.write('\nAn exam on 50,000 notes\n\n')
    print('Step', 'Took, ms', 'Longest hold of the event loop, ms')
    print(...Array<string>(3).fill('---'))
    await measureBigDeck(core, (step, ...timesMs) => print(step, ...timesMs.map((ms) => ms.toFixed(0))))
  })
}
