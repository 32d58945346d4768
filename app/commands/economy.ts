import type { Command } from 'commander'
import { learner, numberIn } from './admin-arguments.ts'
import type { AdminCommand } from './admin-run.ts'

export function registerEconomy(admin: Command, run: (request: AdminCommand) => Promise<void>): void {
  const economy = admin.command('economy').description('see and change XP amounts, prices, events and XP flags')
  economy
    .command('show', { isDefault: true })
    .description('list every amount and event')
    .action(() => run({ view: 'economy' }))
  economy
    .command('set <name>')
    .description('change an amount, or with none, bring back its default')
    .argument('[amount]', 'a whole number', numberIn)
    .action((name: string, amount?: number) =>
      run({ act: amount === undefined ? { kind: 'reset-amount', name } : { kind: 'set-amount', name, amount } }),
    )
  economy
    .command('event <name>')
    .description('plan an event, or change the one of that name')
    .requiredOption('--from <day>', 'its first day, as YYYY-MM-DD')
    .requiredOption('--to <day>', 'its last day')
    .option('--title <text>', 'what learners see, and the name of its badge')
    .option('--multiplier <factor>', 'multiplies XP', numberIn, 1)
    .option('--cards <count>', 'makes it a challenge: this many due or new cards earn its badge', numberIn)
    .action((name: string, { title = name, from, to, multiplier, cards = null }) =>
      run({ act: { kind: 'plan-event', name, title, from, to, multiplier, cards } }),
    )
  economy
    .command('cancel <name>')
    .description('call off an event')
    .action((name: string) => run({ act: { kind: 'cancel-event', name } }))
  economy
    .command('flags')
    .description('list the days on which someone’s answers looked odd')
    .action(() => run({ view: 'flags' }))
  economy
    .command('dismiss')
    .description('clear someone’s flags')
    .addArgument(learner())
    .action((learnerId) => run({ act: { kind: 'clear-flags', learnerId } }))
}
