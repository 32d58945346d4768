import type { NoteProgress, StatusFilter } from '../../../../core/scheduling/note-status.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { progressBar, type ScreenSpec } from '../../widgets/compose.ts'
import { whenText } from '../../widgets/time-text.ts'

const MARKS: Record<StatusFilter, string> = { new: '⚪', learning: '🔵', learned: '🟢', postponed: '💤', leech: '🩹' }

export function statusText({ t }: DialogScope, status: StatusFilter): string {
  return `${MARKS[status]} ${t(`note-status-${status}`)}`
}

/** The status mark at the end of a row. A new note has none, or a fresh deck would be all marks. */
export function statusMark(context: DialogScope, { status, isLeech, dueAt }: NoteProgress): string | undefined {
  if (status === 'new') return undefined
  return dueAt ? `${MARKS[isLeech ? 'leech' : status]} ${whenText(context, dueAt)}` : statusText(context, status)
}

export function statusLines(
  context: DialogScope,
  { status, isLeech, progress, dueAt }: NoteProgress,
): ScreenSpec['lines'] {
  const { t } = context
  const percent = Math.round(progress * 100)
  const due = dueAt && t('note-due', { when: whenText(context, dueAt) })
  return [
    [statusText(context, status), due].filter(Boolean).join(' · '),
    status !== 'new' && `${progressBar(percent, 100)} ${t('note-progress', { percent })}`,
    isLeech && `${MARKS.leech} ${t('note-leech')}`,
  ]
}
