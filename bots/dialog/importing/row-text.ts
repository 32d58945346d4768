import type { DraftRow } from '../../../core/importing/drafts/rows.ts'
import { previewCards } from '../../../core/importing/preview-cards.ts'
import { italic, type Text } from '../compose.ts'
import { noteLine } from '../decks/note-text.ts'
import type { Context } from '../feature.ts'

/** The row as it will first be asked, with what is wrong with it. */
export function rowLine({ t }: Context, row: DraftRow): Text {
  const { number, note, doubt, leftOut } = row
  if (leftOut) return [`${number}. ${noteLine(note)} `, italic(`(${t(`left-out-${leftOut}`)})`)]
  return `${number}. ${noteLine(previewCards(row)[0] ?? note)}${doubt ? ' ⚠️' : ''}`
}
