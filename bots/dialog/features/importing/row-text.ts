import type { DraftRow } from '../../../../core/importing/drafts/rows.ts'
import { previewCards } from '../../../../core/readers/preview-cards.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { italic, type Text } from '../../widgets/compose.ts'
import { noteLine } from '../decks/note-text.ts'

/** The row as it will first be asked, with what is wrong with it. */
export function rowLine({ t }: DialogScope, row: DraftRow): Text {
  const { number, note, doubt, leftOut } = row
  if (leftOut) return [`${number}. ${noteLine(note)} `, italic(`(${t(`left-out-${leftOut}`)})`)]
  return `${number}. ${noteLine(previewCards(row)[0] ?? note)}${doubt ? ' ⚠️' : ''}`
}
