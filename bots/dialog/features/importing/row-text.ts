import type { DraftRow } from '../../../../core/importing/drafts/rows.ts'
import { previewCards } from '../../../../core/readers/preview-cards.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { italic, type Text } from '../../widgets/compose.ts'
import { noteLine } from '../decks/note-text.ts'

/** The row's first card, with a doubt mark or the reason that it was left out. */
export function rowLine({ t }: DialogScope, row: DraftRow): Text {
  const { number, note, doubt, leftOut } = row
  if (leftOut) return [`${number}. ${noteLine(note)} `, italic(`(${t(`left-out-${leftOut}`)})`)]
  return `${number}. ${noteLine(previewCards(row)[0] ?? note)}${doubt ? ' ⚠️' : ''}`
}
