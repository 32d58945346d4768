import { type Deck, listDecks } from '../../../../core/decks/decks.ts'
import { loadExport } from '../../../../core/importing/export/files.ts'
import { CHAT_EXPORT_MB, type ExportResult } from '../../../../core/importing/export/job-kinds.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { action, index } from '../../engine/payload.ts'
import { bold, button, screen } from '../../widgets/compose.ts'
import { backButton, firstCardsButtons, homeButton } from '../../widgets/navigation.ts'
import { showDeck } from '../decks/actions.ts'
import { deckPicker } from '../decks/deck-picker.ts'
import { exportDeck, exportDeckAs, showDraft } from '../importing/actions.ts'

export const pickDeck = action('x.list', index)

const MIME_TYPES = { csv: 'text/csv', apkg: 'application/octet-stream' }

export async function whichDeckScreen(context: DialogScope, index: number): Promise<Screen> {
  const { t } = context
  const decks = (await listDecks(context)).filter((deck) => deck.noteCount > 0)
  const [first, second] = decks
  if (!first)
    return screen({ lines: [t('export-nothing')], buttons: [firstCardsButtons(context), [homeButton(context)]] })
  if (!second) return formatsScreen(context, first)
  const buttons = [homeButton(context)]
  return deckPicker(context, {
    lines: [bold(t('export-ask'))],
    decks,
    index,
    pick: exportDeck,
    turnTo: pickDeck,
    buttons,
  })
}

export function formatsScreen(context: DialogScope, { id, name }: Deck): Screen {
  const { t } = context
  return screen({
    lines: [bold(t('export-title', { name })), '', t('export-csv-about'), t('export-apkg-about')],
    buttons: [
      [
        button(t('button-export-csv'), exportDeckAs(id, 'csv')),
        button(t('button-export-apkg'), exportDeckAs(id, 'apkg')),
      ],
      [backButton(context, showDeck(id))],
    ],
  })
}

export async function resultScreen(context: DialogScope, { request, result }: ExportResult): Promise<Screen> {
  const { t } = context
  const { format } = request
  const isDeck = 'deckId' in request
  const back = isDeck
    ? button(t('button-open-deck'), showDeck(request.deckId))
    : button(t('button-back-to-draft'), showDraft(request.draftId))
  const file = typeof result === 'number' ? await loadExport(context, result) : undefined
  if (file) {
    return screen({
      lines: [t(isDeck ? `export-${format}-done` : 'export-draft-done')],
      attachments: [{ kind: 'file', mimeType: MIME_TYPES[format], ...file }],
      buttons: [[back]],
    })
  }
  const cause = typeof result === 'number' ? 'gone' : result
  const csv =
    isDeck &&
    format === 'apkg' &&
    cause !== 'gone' &&
    button(t('button-export-csv'), exportDeckAs(request.deckId, 'csv'))
  return screen({
    lines: [`⚠️ ${t(`export-${cause}`, { limitMb: CHAT_EXPORT_MB, format })}`],
    buttons: [[csv, cause === 'gone' ? homeButton(context) : back]],
  })
}
