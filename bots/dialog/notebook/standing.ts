import type { Standing, StatusFilter } from '../../../core/scheduling/note-status.ts'
import { progressBar, type Sketch } from '../compose.ts'
import type { Context } from '../feature.ts'
import { whenText } from '../time-words.ts'

const MARKS: Record<StatusFilter, string> = { new: '⚪', learning: '🔵', learned: '🟢', postponed: '💤', leech: '🩹' }

export function statusText({ t }: Context, status: StatusFilter): string {
  return `${MARKS[status]} ${t(`note-status-${status}`)}`
}

/** For the end of a row. A new note says nothing, or a fresh deck would be a wall of marks. */
export function standingMark(context: Context, { status, isLeech, dueAt }: Standing): string | undefined {
  if (status === 'new') return undefined
  return dueAt ? `${MARKS[isLeech ? 'leech' : status]} ${whenText(context, dueAt)}` : statusText(context, status)
}

export function standingLines(context: Context, { status, isLeech, progress, dueAt }: Standing): Sketch['lines'] {
  const { t } = context
  const percent = Math.round(progress * 100)
  const due = dueAt && t('note-due', { when: whenText(context, dueAt) })
  return [
    [statusText(context, status), due].filter(Boolean).join(' · '),
    status !== 'new' && `${progressBar(percent, 100)} ${t('note-progress', { percent })}`,
    isLeech && `${MARKS.leech} ${t('note-leech')}`,
  ]
}
