import type { Command } from 'commander'
import type { EventOptions, Order } from './economy-orders.ts'

export function register(program: Command): void {
  const economy = program.command('economy').description('see and change XP amounts, prices, events and XP flags')
  economy
    .command('show', { isDefault: true })
    .description('list every amount and event')
    .action(() => run({ kind: 'show' }))
  economy
    .command('set <name> [amount]')
    .description('change an amount, or with none, bring back its default')
    .action((name: string, amount?: string) => run({ kind: 'set', name, amount }))
  economy
    .command('event <name>')
    .description('plan an event, or change the one of that name')
    .requiredOption('--from <day>', 'its first day, as YYYY-MM-DD')
    .requiredOption('--to <day>', 'its last day')
    .option('--title <text>', 'what learners see, and the name of its badge')
    .option('--multiplier <factor>', 'multiplies XP', '1')
    .option('--cards <count>', 'makes it a challenge: this many due or new cards earn its badge')
    .action((name: string, options: EventOptions) => run({ kind: 'event', name, ...options }))
  economy
    .command('cancel <name>')
    .description('call off an event')
    .action((name: string) => run({ kind: 'cancel', name }))
  economy
    .command('flags')
    .description('list the days on which someone’s answers looked odd')
    .action(() => run({ kind: 'flags' }))
  economy
    .command('dismiss <learner>')
    .description('clear the flags of the learner with this id')
    .action((learner: string) => run({ kind: 'dismiss', learner }))
}

async function run(order: Order): Promise<void> {
  const { serveOrder } = await import('./economy-orders.ts')
  const outcome = await serveOrder(order)
  if ('problem' in outcome) {
    process.stderr.write(`${outcome.problem}\n`)
    process.exitCode = 1
  } else process.stdout.write(`${outcome.lines.join('\n')}\n`)
}
