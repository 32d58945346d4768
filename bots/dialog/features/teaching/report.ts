import { fillGaps } from '../../../../core/decks/gaps.ts'
import { changeRules } from '../../../../core/groups/change-rules.ts'
import { may } from '../../../../core/groups/group.ts'
import { pageOf } from '../../../../core/paging.ts'
import { unlessRefused } from '../../../../core/refusal.ts'
import { nudge } from '../../../../core/teaching/nudge.ts'
import { reportOf, type StudentRow, type WorkReport } from '../../../../core/teaching/report.ts'
import { withdrawWork } from '../../../../core/teaching/set-work.ts'
import { isOpen, loadWork } from '../../../../core/teaching/work.ts'
import type { WorkId } from '../../../../db/tables/teaching.ts'
import { clipLine } from '../../contract/fit.ts'
import type { Screen } from '../../contract/screen.ts'
import { type ActionRoute, type DialogScope, onPress, type Reply } from '../../engine/feature.ts'
import type { Translate } from '../../i18n.ts'
import { bold, button, danger, headed, italic, pageLine, pager, primary, screen } from '../../widgets/compose.ts'
import { csvFile } from '../../widgets/csv-file.ts'
import { backButton, confirmScreen } from '../../widgets/navigation.ts'
import { noteLine } from '../decks/note-text.ts'
import * as actions from './actions.ts'
import { workListScreen } from './list.ts'
import { tagKey } from './tag-key.ts'
import { headingLines, percentOf, progressText, workName } from './text.ts'

const SHOWN = { students: 10, cards: 5, nameCharacters: 40 }
const MARKS = { 'not-started': '⚪', behind: '🟠', 'on-course': '🟢', private: '🔒' }

export const reportRoutes: ActionRoute[] = [
  onPress(actions.sendReport, (context, id) =>
    unlessRefused(reportOf(context, id), (report) => ({ screen: filesScreen(context, report), fresh: true })),
  ),
  onPress(actions.askToShare, (context, id) =>
    unlessRefused(loadWork(context, id, 'change-rules'), ({ group }) =>
      unlessRefused(changeRules(context, group.id, { ownerSeesResults: true }), () =>
        showReport(context, id, 0, context.t('work-asked')),
      ),
    ),
  ),
  onPress(actions.askNudge, (context, id) =>
    unlessRefused(loadWork(context, id, 'set-work'), () => {
      const yes = primary(context.t('work-button-nudge-yes'), actions.nudge(id))
      return confirmScreen(context, [context.t('work-ask-nudge')], yes, actions.openWork(id))
    }),
  ),
  onPress(actions.nudge, async (context, id) => (await nudge(context, id)) ?? showReport(context, id)),
  onPress(actions.askWithdraw, (context, id) =>
    unlessRefused(loadWork(context, id, 'set-work'), ({ work }) => {
      const { t } = context
      const yes = danger(t('work-button-withdraw'), actions.withdraw(id))
      return confirmScreen(context, [t('work-ask-withdraw', { work: workName(work) })], yes, actions.openWork(id))
    }),
  ),
  onPress(actions.withdraw, (context, id) =>
    unlessRefused(withdrawWork(context, id), async ({ group }) =>
      headed([context.t('work-withdrawn')], await workListScreen(context, group)),
    ),
  ),
]

export function showReport(context: DialogScope, id: WorkId, page = 0, head?: string): Promise<Reply> {
  return unlessRefused(reportOf(context, id), (report) => headed([head], reportScreen(context, report, page)))
}

function reportScreen(context: DialogScope, report: WorkReport, index: number): Screen {
  const { t } = context
  const { group, work, students, cards } = report
  const isShared = group.rules.ownerSeesResults
  const canChange = may(group, 'set-work') && isOpen(context, work)
  const count = (...statuses: StudentRow['status'][]): number =>
    students.filter(({ status }) => statuses.includes(status)).length
  const counts = {
    sharers: students.length - count('private'),
    started: count('behind', 'on-course'),
    onCourse: count('on-course'),
  }
  const page = pageOf(isShared ? students : [], index, SHOWN.students)
  const hardest = index === 0 ? cards.filter(({ misses }) => misses > 0).slice(0, SHOWN.cards) : []
  const mayNudge = canChange && !work.nudgedAt && students.length > counts.onCourse
  return screen({
    lines: [
      ...headingLines(context, report),
      '',
      students.length === 0 && t('work-no-students'),
      !isShared && t('work-rule-off'),
      counts.sharers > 0 && bold(t('work-counts', counts)),
      ...page.items.map((student) => studentLine(t, student)),
      pageLine(t, page),
      counts.started > 0 && isOpen(context, work) && italic(t('work-forecast-note')),
      '',
      hardest.length > 0 && bold(t('work-hardest')),
      ...hardest.map((card) => t('work-card', { card: noteLine(card), misses: card.misses, answers: card.answers })),
      '',
      work.nudgedAt && italic(t('work-nudged')),
    ],
    buttons: [
      pager(t, page, (at) => actions.openWork(work.id, at)),
      [
        canChange && !isShared && primary(t('work-button-ask'), actions.askToShare(work.id)),
        isShared && button(t('drill-button-csv'), actions.sendReport(work.id)),
        mayNudge && button(t('work-button-nudge'), actions.askNudge(work.id)),
      ],
      canChange && [
        button(t('work-button-move'), actions.chooseDate(group.id, work.deckId, tagKey(work.tag))),
        button(t('work-button-withdraw'), actions.askWithdraw(work.id)),
      ],
      [backButton(context, actions.showWork(group.id))],
    ],
  })
}

function studentLine(t: Translate, { name, status, standing }: StudentRow): string {
  const who = `${MARKS[status]} ${name === undefined ? t('group-someone') : clipLine(name, SHOWN.nameCharacters)}`
  const progress = standing && standing.met > 0 && progressText(t, standing)
  const said = status === 'not-started' && progress ? t('work-nothing-since') : t(`work-status-${status}`)
  return [who, said, progress].filter(Boolean).join(' · ')
}

function filesScreen(context: DialogScope, report: WorkReport): Screen {
  const { t } = context
  const headings = (...columns: string[]): string[] => columns.map((column) => t(`work-column-${column}`))
  const students = report.students.map(({ name, status, standing }) => [
    name ?? t('group-someone'),
    t(`work-status-${status}`),
    ...(standing ? [standing.met, standing.cards, percentOf(standing), standing.lastStudied ?? ''] : ['', '', '', '']),
  ])
  const cards = report.cards.map(({ front, back, answers, misses }) => [fillGaps(front), back, answers, misses])
  return screen({
    lines: headingLines(context, report),
    attachments: [
      csvFile('work-members', [headings('name', 'status', 'met', 'cards', 'forecast', 'studied'), ...students]),
      csvFile('work-cards', [headings('front', 'back', 'answered', 'missed'), ...cards]),
    ],
    buttons: [[backButton(context, actions.openWork(report.work.id))]],
  })
}
