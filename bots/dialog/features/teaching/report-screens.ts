import { fillGaps } from '../../../../core/decks/gaps.ts'
import { may } from '../../../../core/groups/group.ts'
import { pageOf } from '../../../../core/paging.ts'
import { STATUSES, type Status, type StudentRow, type WorkReport } from '../../../../core/teaching/report.ts'
import { isOpen } from '../../../../core/teaching/work.ts'
import { clipLine } from '../../contract/fit.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import type { Translate } from '../../i18n.ts'
import { bold, button, italic, pageLine, pager, primary, screen } from '../../widgets/compose.ts'
import { csvFile, fileLines } from '../../widgets/csv-file.ts'
import { backButton } from '../../widgets/navigation.ts'
import { noteLine } from '../decks/note-text.ts'
import * as actions from './actions.ts'
import { tagKey } from './tag-key.ts'
import { headingLines, percentOf, progressText } from './text.ts'

const SHOWN = { names: 4, students: 8, cards: 3, nameCharacters: 30 }
const MARKS = { 'not-started': '⚪', behind: '🟠', 'on-course': '🟢', private: '🔒' }

function nameOf(t: Translate, { name }: StudentRow): string {
  return name === undefined ? t('group-someone') : clipLine(name, SHOWN.nameCharacters)
}

/** A class of any size at a glance. */
export function reportScreen(context: DialogScope, report: WorkReport): Screen {
  const { t } = context
  const { group, work, students, cards } = report
  const isShared = group.rules.ownerSeesResults
  const canChange = may(group, 'set-work') && isOpen(context, work)
  const having = (status: Status): StudentRow[] => students.filter((student) => student.status === status)
  const sharers = students.length - having('private').length
  const counts = { sharers, started: sharers - having('not-started').length, onCourse: having('on-course').length }
  const hardest = cards.filter(({ misses }) => misses > 0).slice(0, SHOWN.cards)
  const mayNudge = canChange && !work.nudgedAt && students.length > counts.onCourse
  return screen({
    lines: [
      ...headingLines(context, report),
      '',
      students.length === 0 && t('work-no-students'),
      !isShared && t('work-rule-off'),
      sharers > 0 && bold(t('work-counts', counts)),
      ...STATUSES.map((status) => isShared && namesLine(t, status, having(status))),
      '',
      hardest.length > 0 && bold(t('work-hardest')),
      ...hardest.map((card) => t('work-card', { card: noteLine(card), misses: card.misses, answers: card.answers })),
      '',
      work.nudgedAt && italic(t('work-nudged')),
    ],
    buttons: [
      [
        canChange && !isShared && primary(t('work-button-ask'), actions.askToShare(work.id)),
        isShared && students.length > 0 && button(t('work-button-members'), actions.showMembers(work.id, 0)),
        isShared && button(t('drill-button-csv'), actions.sendReport(work.id)),
      ],
      [
        mayNudge && button(t('work-button-nudge'), actions.askNudge(work.id)),
        canChange && button(t('work-button-move'), actions.chooseDate(group.id, work.deckId, tagKey(work.tag))),
      ],
      [
        backButton(context, actions.showWork(group.id)),
        canChange && button(t('work-button-withdraw'), actions.askWithdraw(work.id)),
      ],
    ],
  })
}

function namesLine(t: Translate, status: Status, students: readonly StudentRow[]): string | false {
  const listed = students.slice(0, SHOWN.names).map((student) => nameOf(t, student))
  const names = listed.join(', ') + (students.length > listed.length ? ` +${students.length - listed.length}` : '')
  return students.length > 0 && `${MARKS[status]} ${t(`work-names-${status}`, { names })}`
}

export function membersScreen(context: DialogScope, report: WorkReport, index: number): Screen {
  const { t } = context
  const { work, students } = report
  const page = pageOf(students, index, SHOWN.students)
  return screen({
    lines: [
      ...headingLines(context, report),
      '',
      ...page.items.map((student) => studentLine(t, student)),
      pageLine(t, page),
      '',
      isOpen(context, work) && italic(t('work-forecast-note')),
    ],
    buttons: [
      pager(t, page, (at) => actions.showMembers(work.id, at)),
      [backButton(context, actions.openWork(work.id))],
    ],
  })
}

function studentLine(t: Translate, student: StudentRow): string {
  const { status, standing } = student
  const progress = standing && standing.met > 0 && progressText(t, standing)
  const said = status === 'not-started' && progress ? t('work-nothing-since') : t(`work-status-${status}`)
  return [`${MARKS[status]} ${nameOf(t, student)}`, said, progress].filter(Boolean).join(' · ')
}

export function filesScreen(context: DialogScope, report: WorkReport): Screen {
  const { t } = context
  const headings = (...columns: string[]): string[] => columns.map((column) => t(`work-column-${column}`))
  const students = report.students.map(({ name, status, standing }) => [
    name ?? t('group-someone'),
    t(`work-status-${status}`),
    ...(standing ? [standing.met, standing.cards, percentOf(standing), standing.lastStudied ?? ''] : ['', '', '', '']),
  ])
  const cards = report.cards.map(({ front, back, answers, misses }) => [fillGaps(front), back, answers, misses])
  const files = [
    csvFile(t, 'work-members', [headings('name', 'status', 'met', 'cards', 'forecast', 'studied'), ...students]),
    csvFile(t, 'work-cards', [headings('front', 'back', 'answered', 'missed'), ...cards]),
  ]
  return screen({
    lines: [...headingLines(context, report), ...fileLines(files)],
    attachments: files,
    buttons: [[backButton(context, actions.openWork(report.work.id))]],
  })
}
