import { listDecks, owns } from '../../../../core/decks/decks.ts'
import { columnsOf } from '../../../../core/importing/drafts/columns.ts'
import { type Draft, targetOf } from '../../../../core/importing/drafts/draft.ts'
import { planSave } from '../../../../core/importing/drafts/plan.ts'
import { countRows, pageOfRows } from '../../../../core/importing/drafts/rows.ts'
import { pageOf } from '../../../../core/paging.ts'
import { NOT_FOUND } from '../../../../core/refusal.ts'
import { mapInSlices } from '../../../../core/slices.ts'
import { clipLine } from '../../contract/fit.ts'
import { SCREEN_LIMITS, type Screen } from '../../contract/screen.ts'
import type { DialogScope, Reply } from '../../engine/feature.ts'
import { bold, button, checked, inRows, italic, pageLine, pager, screen } from '../../widgets/compose.ts'
import { backButton } from '../../widgets/navigation.ts'
import { deckPicker } from '../decks/deck-picker.ts'
import { noteLine } from '../decks/note-text.ts'
import * as actions from './actions.ts'
import { languagesLine } from './preview.ts'

const SHOWN = { columnsPerPage: 10, sampleRows: 3, cellCharacters: 24, duplicates: 5 }

export async function optionsScreen(context: DialogScope, draft: Draft): Promise<Screen> {
  const { t } = context
  const { id } = draft
  const deck = await targetOf(context, draft)
  return screen({
    lines: [bold(deck?.name ?? draft.name), languagesLine(context, deck ?? draft), '', t('draft-options-about')],
    buttons: [
      [
        button(t(deck ? 'button-new-deck' : 'button-rename'), actions.renameDraft(id)),
        !deck && button(t('button-languages'), actions.setLanguages(id)),
      ],
      [
        button(t('button-swap-sides'), actions.setSides(id, draft.swapped ? 'as-read' : 'swapped')),
        draft.columns.length > 1 && button(t('button-columns'), actions.showColumns(id, 0)),
      ],
      [
        button(t('button-choose-deck'), actions.showTargets(id, 0)),
        button(t('button-edit-csv'), actions.downloadDraft(id)),
      ],
      [backButton(context, actions.showDraft(id))],
    ],
  })
}

export async function targetsScreen(context: DialogScope, { id }: Draft, index: number): Promise<Screen> {
  const { t } = context
  return deckPicker(context, {
    lines: [bold(t('draft-target-ask'))],
    decks: (await listDecks(context)).filter((deck) => owns(context, deck)),
    index,
    pick: (deckId) => actions.setTarget(id, deckId),
    turnTo: (other) => actions.showTargets(id, other),
    buttons: [backButton(context, actions.draftOptions(id)), button(t('button-new-deck'), actions.setTarget(id))],
  })
}

export async function duplicatesScreen(context: DialogScope, draft: Draft): Promise<Screen> {
  const { t } = context
  const { duplicates } = await planSave(context, draft, await targetOf(context, draft))
  const differing = await mapInSlices(duplicates, ([row, known]) =>
    noteLine(row.note) === noteLine(known.note) ? [] : { row, known },
  )
  const rules = actions.DUPLICATE_RULES.map((rule) =>
    button(checked(rule === draft.duplicates, t(`duplicates-${rule}`)), actions.setDuplicates(draft.id, rule)),
  )
  return screen({
    lines: [
      bold(t('duplicates-title', { count: duplicates.size })),
      ...differing
        .flat()
        .slice(0, SHOWN.duplicates)
        .flatMap(({ row, known }) => [
          '',
          noteLine(row.note),
          italic(t('duplicate-known', { text: noteLine(known.note) })),
        ]),
      '',
      ...actions.DUPLICATE_RULES.map((rule) => t(`duplicates-${rule}-about`)),
    ],
    buttons: [...inRows(rules, 2), [backButton(context, actions.showDraft(draft.id))]],
  })
}

async function describeColumns(context: DialogScope, draft: Draft) {
  // While no column is the front, every row is left out.
  const list = (await countRows(context, draft)).kept > 0 ? 'kept' : 'left-out'
  const { items } = await pageOfRows(context, draft, list, { index: 0, size: SHOWN.sampleRows * 10 })
  return columnsOf(draft).map(({ heading, role }, at) => {
    const cells = items.flatMap((row) => row.cells?.[at] || []).slice(0, SHOWN.sampleRows)
    const sample = cells.map((cell) => clipLine(cell, SHOWN.cellCharacters)).join(' · ')
    const name = heading ? `${clipLine(heading, SHOWN.cellCharacters)} → ` : ''
    return { at, role, lines: [[`${at + 1}. ${name}`, bold(context.t(`role-${role}`))], italic(sample || '—')] }
  })
}

export async function columnsScreen(context: DialogScope, draft: Draft, index: number): Promise<Screen> {
  const { t } = context
  const columns = await describeColumns(context, draft)
  const page = pageOf(columns, index, SHOWN.columnsPerPage)
  return screen({
    lines: [
      bold(t('button-columns')),
      '',
      ...page.items.flatMap(({ lines }) => lines),
      '',
      t('columns-about'),
      pageLine(t, page),
    ],
    buttons: [
      ...inRows(
        page.items.map(({ at }) => button(String(at + 1), actions.showColumn(draft.id, at))),
        SCREEN_LIMITS.buttonsPerRow,
      ),
      pager(t, page, (other) => actions.showColumns(draft.id, other)),
      [backButton(context, actions.showDraft(draft.id))],
    ],
  })
}

export function pageOfColumn(at: number): number {
  return Math.floor(at / SHOWN.columnsPerPage)
}

export async function columnScreen(context: DialogScope, draft: Draft, at: number): Promise<Reply> {
  const { t } = context
  const column = (await describeColumns(context, draft))[at]
  if (!column) return NOT_FOUND
  const roles = actions.ROLES.map((role) =>
    button(checked(role === column.role, t(`role-${role}`)), actions.setRole(draft.id, at, role)),
  )
  return screen({
    lines: [...column.lines, '', t('column-ask')],
    buttons: [...inRows(roles, 3), [backButton(context, actions.showColumns(draft.id, pageOfColumn(at)))]],
  })
}
