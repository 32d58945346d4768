import type { NoteContent } from '../../../../core/decks/note-content.ts'
import { checkNote } from '../../../../core/decks/write-notes.ts'
import type { Draft } from '../../../../core/importing/drafts/draft.ts'
import { takesExamples } from '../../../../core/importing/drafts/file-kinds.ts'
import { type DraftRow, pageOfRows, type RowList, rowAfter } from '../../../../core/importing/drafts/rows.ts'
import { type ActionButton, SCREEN_LIMITS, type Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { attachmentsOf } from '../../widgets/attachments.ts'
import { bold, button, inRows, italic, pageLine, pager, primary, screen, type Text } from '../../widgets/compose.ts'
import { backButton } from '../../widgets/navigation.ts'
import { richLines, sideLines } from '../../widgets/rich-text.ts'
import { noteLine } from '../decks/note-text.ts'
import * as actions from './actions.ts'
import { previewScreen } from './preview.ts'
import { rowLine } from './row-text.ts'

const ROWS_PER_PAGE = 10
const DETAILS = ['example', 'transcription', 'plural', 'partOfSpeech', 'level', 'remark'] as const

/** `offer` is a button about the row that was just changed. */
export async function rowsScreen(
  context: DialogScope,
  draft: Draft,
  list: RowList,
  index: number,
  offer?: ActionButton,
): Promise<Screen> {
  const { t } = context
  const { id } = draft
  const page = await pageOfRows(context, draft, list, { index, size: ROWS_PER_PAGE })
  if (page.total === 0) return offer ? rowsScreen(context, draft, 'kept', 0, offer) : previewScreen(context, draft)
  const numbers = page.items.map((row) => button(String(row.number), actions.showRow(id, row.id, page.index)))
  return screen({
    lines: [
      bold(t(`rows-${list}-title`, { count: page.total })),
      '',
      ...page.items.map((row) => rowLine(context, row)),
      '',
      list === 'left-out' && draft.unlisted > 0 && t('rows-unlisted', { count: draft.unlisted }),
      t(`rows-${list}-about`),
      pageLine(t, page),
    ],
    buttons: [
      ...inRows(numbers, SCREEN_LIMITS.buttonsPerRow),
      pager(t, page, (other) => actions.showRows(id, list, other)),
      list === 'kept' && [
        button(t('button-drop-range'), actions.dropRange(id, page.index)),
        button(t('button-tag-range'), actions.tagRange(id, page.index)),
      ],
      [backButton(context, actions.showDraft(id)), offer],
    ],
  })
}

export async function rowScreen(context: DialogScope, draft: Draft, row: DraftRow, page: number): Promise<Screen> {
  const { t } = context
  const { id } = draft
  const { note, doubt, leftOut } = row
  const next = leftOut ? undefined : await rowAfter(context, draft, row)
  const isWhole = !checkNote(note, context.installation.limits)
  const edit = actions.editRow(id, row.id, page)
  return screen({
    lines: [
      italic(t('row-title', { number: row.number })),
      ...sideLines(note.front),
      ...richLines(note.back),
      '',
      ...detailLines(context, note),
      '',
      leftOut ? t('row-left-out', { reason: t(`left-out-${leftOut}`) }) : doubt && `⚠️ ${t(`doubt-${doubt}`)}`,
      next && italic(t('row-next', { text: noteLine(next.note) })),
    ],
    attachments: await attachmentsOf(context, [...(note.frontMedia ?? []), ...(note.backMedia ?? [])]),
    buttons: [
      leftOut
        ? [
            isWhole
              ? primary(t('button-restore-row'), actions.restoreRow(id, row.id, page))
              : primary(t('button-rescue-row'), edit),
          ]
        : [button(t('button-edit'), edit), button(t('button-drop-row'), actions.dropRow(id, row.id, page))],
      [next && button(t('button-merge-rows'), actions.mergeRows(id, row.id, next.id, page))],
      [applyToAllButton(context, draft, row)],
      [backButton(context, actions.showRows(id, listOf(row), page))],
    ],
  })
}

/** Offered for a row whose sides the learner has edited: it can serve as the example for reading the other rows. */
export function applyToAllButton({ t }: DialogScope, draft: Draft, row: DraftRow): ActionButton | undefined {
  const { note, edits, leftOut } = row
  const isReworded = edits?.was && (edits.was.front !== note.front || edits.was.back !== note.back)
  if (!isReworded || leftOut || !note.front || !note.back || !takesExamples(draft)) return undefined
  return primary(t('button-do-to-all'), actions.applyToAll(draft.id, row.id))
}

export function listOf({ leftOut }: DraftRow): RowList {
  return leftOut ? 'left-out' : 'kept'
}

function detailLines({ t }: DialogScope, note: NoteContent): Text[] {
  const details = [
    ...DETAILS.map((role) => [role, note[role]]),
    ['tags', note.tags?.join(', ')],
    ...(note.wrongOptions ?? []).map((option) => ['wrongOption', option]),
  ]
  return details.flatMap(([role, text]) => (text ? [[italic(`${t(`role-${role}`)}: `), text]] : []))
}
