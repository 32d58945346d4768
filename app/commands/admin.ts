import { Argument, type Command, Option } from 'commander'
import { type Act, CONTENT_KINDS, ITEMS, REASONS, VERDICTS } from '../../core/moderation/acts.ts'
import { groupId, type LearnerId } from '../../db/ids.ts'
import { idIn, learner, numberIn } from './admin-arguments.ts'
import type { AdminCommand } from './admin-run.ts'
import { registerEconomy } from './economy.ts'

const HELP = {
  hide: 'take a deck, post, comment or group out of sight',
  restore: 'show it again',
  delete: 'delete it for good',
  dismiss: 'close its reports and leave it as it is',
  lift: 'end a suspension or a ban',
  'allow-reports': 'let someone report again',
  'block-term': 'keep a word or phrase out of public content',
  'unblock-term': 'allow it again',
  'add-topic': 'add a topic for decks and posts',
  'remove-topic': 'remove one; what was filed under it stays',
}

const content = () => new Argument('<kind>').choices(CONTENT_KINDS)
const reason = () => new Option('--reason <reason>', 'what they are told').choices(REASONS)

export function register(program: Command): void {
  const admin = program.command('admin').description('moderate and manage, as with /admin in chat')
  registerViews(admin)
  registerContentActs(admin)
  registerPersonActs(admin)
  registerSettingActs(admin)
  registerEconomy(admin, run)
}

function registerViews(admin: Command): void {
  const views = {
    reports: 'list what has been reported, the most reported first',
    hidden: 'list what is hidden',
    terms: 'list the blocked terms',
    topics: 'list the topics',
    figures: 'show how the bot is used',
  }
  for (const view of Object.keys(views) as (keyof typeof views)[]) {
    admin
      .command(view)
      .description(views[view])
      .action(() => run({ view }))
  }
  admin
    .command('show')
    .description('show a deck, post, comment or group with its reports')
    .addArgument(content())
    .argument('<id>', 'its number', idIn)
    .action((kind, id: number) => run({ view: 'case', content: kind, id }))
  admin
    .command('people [text]')
    .description('find people by name, nickname, id or account; with no text, the suspended')
    .action((text = '') => run({ view: 'people', text }))
  admin
    .command('groups [text]')
    .description('find groups by name or id, with their members')
    .action((text = '') => run({ view: 'groups', text }))
  admin
    .command('log')
    .description('read the audit log, the latest first')
    .addArgument(learner('[learner]'))
    .option('--page <number>', 'a page holds 100 entries', idIn, 1)
    .action((id: LearnerId | undefined, { page }) => run({ view: 'log', learnerId: id, page }))
}

function registerContentActs(admin: Command): void {
  for (const verdict of VERDICTS) {
    const command = admin
      .command(verdict)
      .description(HELP[verdict])
      .addArgument(content())
      .argument('<id>', 'its number', idIn)
    if (verdict === 'hide' || verdict === 'delete') command.addOption(reason())
    command.action((kind, id: number, options) => act({ kind: verdict, content: kind, id, reason: options.reason }))
  }
}

function registerPersonActs(admin: Command): void {
  const about = (name: string, help: string) => admin.command(name).description(help).addArgument(learner())
  const needsReason = () => reason().makeOptionMandatory()
  about('warn', 'send someone a warning')
    .addOption(needsReason())
    .action((id, options) => act({ kind: 'warn', learnerId: id, reason: options.reason }))
  about('suspend', 'bar someone for some days')
    .argument('<days>', 'how long', numberIn)
    .addOption(needsReason())
    .action((id, days, options) => act({ kind: 'suspend', learnerId: id, days, reason: options.reason }))
  about('ban', 'bar someone for good, and hide what they shared')
    .addOption(needsReason())
    .action((id, options) => act({ kind: 'ban', learnerId: id, reason: options.reason }))
  about('bar-reports', 'stop someone from reporting for some days')
    .argument('<days>', 'how long', numberIn)
    .action((id, days) => act({ kind: 'bar-reports', learnerId: id, days }))
  for (const kind of ['lift', 'allow-reports'] as const) {
    about(kind, HELP[kind]).action((id) => act({ kind, learnerId: id }))
  }
  about('penalise', 'take XP away, and clear their flags')
    .argument('<xp>', 'how much', numberIn)
    .action((id, xp) => act({ kind: 'penalise', learnerId: id, xp }))
  about('grant', 'give someone items')
    .argument('<count>', 'how many', numberIn)
    .addArgument(new Argument('<item>').choices(ITEMS))
    .action((id, count, item) => act({ kind: 'grant', learnerId: id, count, item }))
  admin
    .command('hand-over')
    .description('make a member the owner of a group')
    .argument('<group>', 'an id, as "admin groups" shows it', idIn)
    .addArgument(learner())
    .action((group, id) => act({ kind: 'hand-over', groupId: groupId.parse(group), learnerId: id }))
}

function registerSettingActs(admin: Command): void {
  for (const kind of ['block-term', 'unblock-term'] as const) {
    admin
      .command(`${kind} <term>`)
      .description(HELP[kind])
      .action((term: string) => act({ kind, term }))
  }
  for (const kind of ['add-topic', 'remove-topic'] as const) {
    admin
      .command(`${kind} <name>`)
      .description(HELP[kind])
      .action((name: string) => act({ kind, name }))
  }
  admin
    .command('sharing')
    .description('switch public decks and posts on or off; with no argument, say which it is')
    .addArgument(new Argument('[state]').choices(['on', 'off']))
    .action((state?: 'on' | 'off') => (state ? act({ kind: 'sharing', state }) : run({ view: 'sharing' })))
}

function act(wanted: Act): Promise<void> {
  return run({ act: wanted })
}

async function run(request: AdminCommand): Promise<void> {
  const { runAdminCommand } = await import('./admin-run.ts')
  const outcome = await runAdminCommand(request)
  if ('problem' in outcome) {
    process.stderr.write(`${outcome.problem}\n`)
    process.exitCode = 1
  } else process.stdout.write(`${outcome.lines.join('\n')}\n`)
}
