import * as words from '../../bots/dialog/features/admin/lines.ts'
import { translator } from '../../bots/dialog/i18n.ts'
import { isPublicSharingOn } from '../../core/catalog/operator-controls.ts'
import { listTopics } from '../../core/catalog/topics.ts'
import { type Amounts, DEFAULT_AMOUNTS, listAmounts } from '../../core/habits/economy.ts'
import { openFlags } from '../../core/habits/flags.ts'
import { listTerms } from '../../core/learners/blocked-terms.ts'
import type { Act, Target } from '../../core/moderation/acts.ts'
import { pageOfAudit } from '../../core/moderation/audit.ts'
import { findGroups, findLearners, loadLearnerDetails, loadRoster } from '../../core/moderation/directory.ts'
import { productFigures } from '../../core/moderation/figures.ts'
import { cliOperatorScope, type OperatorScope } from '../../core/moderation/operator-scope.ts'
import { performAct } from '../../core/moderation/perform-act.ts'
import { loadCase, pageOfCases } from '../../core/moderation/queue.ts'
import { listEventPlans } from '../../core/moderation/settings.ts'
import { isRefusal, type Refusal, unlessRefused } from '../../core/refusal.ts'
import { inScope, type Scope } from '../../core/scope.ts'
import type { LearnerId } from '../../db/ids.ts'
import { migrate } from '../../db/migrate.ts'
import { systemClock } from '../../lib/clock.ts'
import { openDatabase } from '../database.ts'
import { readSettings } from '../settings.ts'

type View =
  | { readonly view: 'reports' | 'hidden' | 'terms' | 'topics' | 'sharing' | 'figures' | 'economy' | 'flags' }
  | { readonly view: 'people' | 'groups'; readonly text: string }
  | { readonly view: 'log'; readonly page: number; readonly learnerId?: LearnerId }
  | ({ readonly view: 'case' } & Target)

export type AdminCommand = View | { readonly act: Act }
export type Outcome = { readonly lines: string[] } | { readonly problem: string }

const MOST_LISTED = 100
const t = translator()

export async function runAdminCommand(request: AdminCommand): Promise<Outcome> {
  const settings = readSettings()
  const { limits, timeZone, operators } = settings
  const { db, close } = await openDatabase(settings, () => {})
  try {
    await migrate(db)
    const core = { db, clock: systemClock, installation: { limits, timeZone, operators, voices: [] } }
    return await inScope(core, (scope) => execute(scope, request))
  } finally {
    await close()
  }
}

export async function execute(scope: Scope, request: AdminCommand): Promise<Outcome> {
  const operatorScope = cliOperatorScope(scope)
  const lines = await ('act' in request
    ? unlessRefused(performAct(operatorScope, request.act), (entry) => [words.actText(t, entry)])
    : show(operatorScope, request))
  if (isRefusal(lines)) return { problem: printable(t(`refused-${lines.refused}`, lines.facts)) }
  return { lines: lines.length > 0 ? lines.map(printable) : ['None.'] }
}

/** Strips control characters: names and posts are untrusted, and could hold terminal escape sequences. */
function printable(line: string): string {
  return line.replace(/[\p{Cc}\p{Bidi_Control}]/gu, '\ufffd')
}

function under(heading: string, lines: readonly string[]): string[] {
  return [heading, ...lines.filter(Boolean).map((line) => `  ${line}`)]
}

async function show(operatorScope: OperatorScope, request: View): Promise<string[] | Refusal> {
  const { timeZone } = operatorScope.installation
  switch (request.view) {
    case 'reports':
    case 'hidden': {
      const { items } = await pageOfCases(
        operatorScope,
        request.view === 'reports' ? 'reported' : 'hidden',
        0,
        MOST_LISTED,
      )
      return items.flatMap((each) => under(words.caseTitle(t, each), [words.reasonsText(t, each)]))
    }
    case 'case':
      return unlessRefused(loadCase(operatorScope, request), (found) => [
        ...found.lines.map((line) => `│ ${line}`),
        ...words.caseFacts(t, found),
      ])
    case 'people':
      return describeEach(await findLearners(operatorScope, request.text), ({ id }) =>
        unlessRefused(loadLearnerDetails(operatorScope, id), (who) =>
          under(words.namedText(who), words.learnerLines(t, who, timeZone)),
        ),
      )
    case 'groups':
      return describeEach(await findGroups(operatorScope, request.text), ({ id }) =>
        unlessRefused(loadRoster(operatorScope, id), ({ group, members }) =>
          under(
            words.namedText(group),
            members.map(({ learnerId, name, role }) => `${words.namedText({ id: learnerId, name })}, ${role}`),
          ),
        ),
      )
    case 'terms':
      return listTerms(operatorScope)
    case 'topics':
      return (await listTopics(operatorScope)).map(words.topicHandle)
    case 'sharing':
      return [t('act-sharing', { state: (await isPublicSharingOn(operatorScope)) ? 'on' : 'off' })]
    case 'economy':
      return [
        ...amountLines(await listAmounts(operatorScope)),
        ...(await listEventPlans(operatorScope)).map((event) => words.eventLine(t, event)),
      ]
    case 'flags':
      return (await openFlags(operatorScope, MOST_LISTED)).map(
        ({ day, reason, learnerId, name }) => `${day}  ${reason}  ${words.namedText({ id: learnerId, name })}`,
      )
    case 'figures':
      return words
        .figureSections(t, await productFigures(operatorScope))
        .flatMap(({ title, lines }) => under(title, lines))
    case 'log': {
      const { items } = await pageOfAudit(operatorScope, {
        index: request.page - 1,
        size: MOST_LISTED,
        learnerId: request.learnerId,
      })
      return items.map((entry) => words.auditLine(t, entry, timeZone))
    }
  }
}

async function describeEach<Item>(
  items: Item[],
  describe: (item: Item) => Promise<string[] | Refusal>,
): Promise<string[]> {
  const lines: string[] = []
  for (const item of items) {
    const described = await describe(item)
    if (!isRefusal(described)) lines.push(...described)
  }
  return lines
}

function amountLines(amounts: Amounts): string[] {
  return Object.entries(DEFAULT_AMOUNTS).map(([name, initial]) => {
    const amount = amounts[name as keyof Amounts]
    return `${name.padEnd(16)} ${String(amount).padStart(6)}${amount === initial ? '' : `  (default ${initial})`}`
  })
}
