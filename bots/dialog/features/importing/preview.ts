import type { Deck } from '../../../../core/decks/decks.ts'
import { type Draft, targetOf } from '../../../../core/importing/drafts/draft.ts'
import { planSave } from '../../../../core/importing/drafts/plan.ts'
import { countRows, pageOfRows } from '../../../../core/importing/drafts/rows.ts'
import type { Screen, Span } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { bold, button, italic, primary, screen } from '../../widgets/compose.ts'
import { unsureOffers } from '../assistant/offers.ts'
import { languagesText } from '../catalog/text.ts'
import * as actions from './actions.ts'
import { rowLine } from './row-text.ts'

const FIRST_ROWS = 6

/** Saving is one tap from here, and all else lies behind it. */
export async function previewScreen(context: DialogScope, draft: Draft): Promise<Screen> {
  const { t } = context
  const { id, alternatives } = draft
  const deck = await targetOf(context, draft)
  const { kept, doubtful, leftOut, reviews } = await countRows(context, draft)
  const { items } = await pageOfRows(context, draft, 'kept', { index: 0, size: FIRST_ROWS })
  const plan = deck && (await planSave(context, draft, deck))
  const duplicates = plan?.duplicates.size ?? 0
  return screen({
    lines: [
      bold(deck?.name ?? draft.name),
      t(deck ? 'draft-for-deck' : 'draft-new-deck', { count: kept }),
      languagesLine(context, deck ?? draft),
      '',
      ...items.map((row) => rowLine(context, row)),
      kept > items.length && italic(t('draft-more', { count: kept - items.length })),
      kept === 0 && t('refused-draft-empty'),
      '',
      doubtful > 0 && `⚠️ ${t('draft-doubtful', { count: doubtful })}`,
      leftOut > 0 && t('draft-left-out', { count: leftOut + draft.unlisted }),
      alternatives.length > 0 && t('draft-ambiguous'),
      reviews > 0 && t('draft-reviews', { count: reviews }),
      duplicates > 0 &&
        t(`draft-duplicates-${draft.duplicates}`, { count: duplicates, changed: plan?.changes.length ?? 0 }),
    ],
    buttons: [
      [kept > 0 && primary(t('button-save-draft'), actions.saveDraft(id))],
      [
        kept > 0 && button(t('button-check-rows'), actions.showRows(id, 'kept', 0)),
        leftOut > 0 && button(t('button-left-out'), actions.showRows(id, 'left-out', 0)),
      ],
      [
        hasOtherReadings(draft) && button(t('button-other-readings'), actions.showReadings(id)),
        duplicates > 0 && button(t('button-duplicates'), actions.showDuplicates(id)),
      ],
      unsureOffers(context, draft, { kept, doubtful, leftOut }),
      [
        button(t('button-draft-options'), actions.draftOptions(id)),
        button(t('button-discard'), actions.discardDraft(id)),
      ],
    ],
  })
}

function hasOtherReadings({ alternatives, source }: Draft): boolean {
  return alternatives.length > 0 || ('choice' in source && source.choice !== undefined)
}

export function languagesLine(
  { t }: DialogScope,
  languages: Pick<Deck, 'frontLanguage' | 'backLanguage'>,
): Span | false {
  const text = languagesText(t, languages)
  return text !== undefined && italic(text)
}
