import type { Draft } from '../../../../core/importing/drafts/draft.ts'
import { dropRanges, dropRow, editRow, mergeWithNext, tagRanges } from '../../../../core/importing/drafts/edit-rows.ts'
import { parseRanges, type Range } from '../../../../core/importing/drafts/ranges.ts'
import { type DraftRow, loadRow } from '../../../../core/importing/drafts/rows.ts'
import { readCard } from '../../../../core/importing/drafts/typed.ts'
import { isRefusal, NOT_FOUND, type Refusal, unlessRefused } from '../../../../core/refusal.ts'
import type { DraftId } from '../../../../db/ids.ts'
import type { Field } from '../../contract/screen.ts'
import {
  type ActionRoute,
  type DialogScope,
  type FormSpec,
  type Invalid,
  invalid,
  onForm,
  onPress,
  type Reply,
  type Values,
} from '../../engine/feature.ts'
import { headed } from '../../widgets/compose.ts'
import { noteChanges, noteForm } from '../decks/note-form.ts'
import * as actions from './actions.ts'
import { teachReply } from './not-right.ts'
import { applyToAllButton, listOf, rowScreen, rowsScreen } from './row-screens.ts'
import { withOpenDraft } from './with-draft.ts'

const FIELD_CHARACTERS = 100

export const rowRoutes: ActionRoute[] = [
  onPress(actions.showRows, withOpenDraft(rowsScreen)),
  onPress(actions.showRow, withRow(rowScreen)),
  onPress(
    actions.dropRow,
    withRow(async (context, draft, row, page: number) => {
      await dropRow(context, draft, row)
      return headed([context.t('row-dropped', { number: row.number })], await rowsScreen(context, draft, 'kept', page))
    }),
  ),
  onPress(
    actions.restoreRow,
    withRow(
      async (context, draft, row, page: number) =>
        (await editRow(context, draft, row, {})) ?? restored(context, draft, row, page),
    ),
  ),
  onPress(
    actions.mergeRows,
    withRow(
      async (context, draft, row, nextId: number, page: number) =>
        (await mergeWithNext(context, draft, row, nextId)) ?? withRow(rowScreen)(context, draft.id, row.id, page),
    ),
  ),
  onForm(actions.editRow, {
    open: withRow((context, _draft, row, _page: number) => rowForm(context, row)),
    submit: (context, values, id, rowId, page) =>
      withRow(async (_context, draft, row): Promise<Reply | Invalid> => {
        const faulty = await editRow(context, draft, row, noteChanges(values))
        if (faulty) return invalid(context, faulty)
        const edited = await loadRow(context, draft, rowId)
        const offer = isRefusal(edited) ? undefined : applyToAllButton(context, draft, edited)
        const head = [
          row.leftOut && context.t('row-restored', { number: row.number }),
          offer && context.t('row-to-all'),
        ]
        return headed(head, await rowsScreen(context, draft, listOf(row), page, offer))
      })(context, id, rowId),
  }),
  onPress(
    actions.applyToAll,
    withRow((context, draft, row) => {
      const { front, back } = row.note
      return applyToAllButton(context, draft, row) ? teachReply(context, draft, [[{ front, back }]]) : NOT_FOUND
    }),
  ),
  onForm(actions.dropRange, {
    open: withOpenDraft((context, _draft, _page: number) => ({
      title: context.t('button-drop-range'),
      fields: [rangeField(context)],
    })),
    submit: rangeSubmit('rows-dropped', dropRanges),
  }),
  onForm(actions.tagRange, {
    open: withOpenDraft((context, _draft, _page: number) => ({
      title: context.t('button-tag-range'),
      fields: [rangeField(context), { name: 'tag', label: context.t('field-tag'), maxLength: FIELD_CHARACTERS }],
    })),
    submit: rangeSubmit('rows-tagged', (context, draft, ranges, values) =>
      tagRanges(context, draft, ranges, values('tag').replace(/^#(?=\S)/, '')),
    ),
  }),
]

function withRow<Args extends unknown[], Result>(
  act: (context: DialogScope, draft: Draft, row: DraftRow, ...args: Args) => Promise<Result> | Result,
): (context: DialogScope, id: DraftId, rowId: number, ...args: Args) => Promise<Result | Refusal> {
  return withOpenDraft((context, draft, rowId: number, ...args: Args) =>
    unlessRefused(loadRow(context, draft, rowId), (row) => act(context, draft, row, ...args)),
  )
}

/** A skipped line is pre-filled as a front and a back, if it can be split. */
function rowForm(context: DialogScope, { note, leftOut }: DraftRow): FormSpec {
  const line = leftOut && !(note.front && note.back) && (note.front || note.back)
  return noteForm(context, line ? { ...note, ...readCard(line, context.installation.limits) } : note)
}

async function restored(context: DialogScope, draft: Draft, { number }: DraftRow, page: number): Promise<Reply> {
  return headed([context.t('row-restored', { number })], await rowsScreen(context, draft, 'left-out', page))
}

function rangeField({ t }: DialogScope): Field {
  return { name: 'rows', label: t('field-rows'), hint: t('field-rows-hint'), maxLength: FIELD_CHARACTERS }
}

function rangeSubmit(
  doneKey: string,
  apply: (context: DialogScope, draft: Draft, ranges: Range[], values: Values) => Promise<number>,
): (context: DialogScope, values: Values, id: DraftId, page: number) => Promise<Reply | Invalid> {
  return (context, values, id, page) =>
    withOpenDraft(async (_context, draft) => {
      const ranges = parseRanges(values('rows'))
      const count = ranges ? await apply(context, draft, ranges, values) : 0
      if (count === 0) return { invalid: context.t('rows-unknown') }
      return headed([context.t(doneKey, { count })], await rowsScreen(context, draft, 'kept', page))
    })(context, id)
}
