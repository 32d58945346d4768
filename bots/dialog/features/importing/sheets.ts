import { type Draft, type DraftSheet, updateDraft } from '../../../../core/importing/drafts/draft.ts'
import { settingsOf } from '../../../../core/importing/drafts/read-again.ts'
import { pageOf } from '../../../../core/paging.ts'
import type { Screen } from '../../contract/screen.ts'
import { type ActionRoute, type DialogScope, onPress } from '../../engine/feature.ts'
import { bold, pageLine, pager, primary, screen } from '../../widgets/compose.ts'
import { backButton } from '../../widgets/navigation.ts'
import { tickButtons, tickLines } from '../../widgets/tick-list.ts'
import * as actions from './actions.ts'
import { draftScreen, readAgainReply } from './screens.ts'
import { withUnsavedDraft } from './with-draft.ts'

const SHEETS_PER_PAGE = 10

const isOn = ({ isTicked, isRead }: DraftSheet): boolean => isTicked ?? isRead

export const sheetRoutes: ActionRoute[] = [
  onPress(actions.showSheets, withUnsavedDraft(sheetsScreen)),
  onPress(
    actions.tickSheet,
    withUnsavedDraft(async (context, draft, at: number, state: string) => {
      const sheets = draft.sheets.map((sheet, index) => (index === at ? { ...sheet, isTicked: state === 'on' } : sheet))
      await updateDraft(context, draft, { sheets })
      return sheetsScreen(context, draft, Math.floor(at / SHEETS_PER_PAGE))
    }),
  ),
  onPress(
    actions.readSheets,
    withUnsavedDraft((context, draft) => {
      if (!isWorthReading(draft)) return draftScreen(context, draft)
      const sheets = draft.sheets.filter(isOn).map(({ name }) => name)
      return readAgainReply(context, draft, { choice: { ...settingsOf(draft).choice, sheets } })
    }),
  ),
]

function isWorthReading({ sheets, state }: Draft): boolean {
  return sheets.some(isOn) && (state === 'refused' || sheets.some((sheet) => isOn(sheet) !== sheet.isRead))
}

function sheetsScreen(context: DialogScope, draft: Draft, index: number): Screen {
  const { t } = context
  const { id } = draft
  const page = pageOf(draft.sheets, index, SHEETS_PER_PAGE)
  const offset = page.index * SHEETS_PER_PAGE
  const ticks = page.items.map((sheet, at) => ({
    text: `${sheet.name} · ${t('rows-kept-title', { count: sheet.rowCount })}`,
    isOn: isOn(sheet),
    payload: actions.tickSheet(id, offset + at, isOn(sheet) ? 'off' : 'on'),
  }))
  return screen({
    lines: [bold(t('button-sheets')), '', ...tickLines(ticks, offset), '', t('sheets-about'), pageLine(t, page)],
    buttons: [
      ...tickButtons(ticks, offset),
      pager(t, page, (other) => actions.showSheets(id, other)),
      [
        backButton(context, actions.showDraft(id)),
        isWorthReading(draft) && primary(t('button-read-sheets'), actions.readSheets(id)),
      ],
    ],
  })
}
