import type { Deck } from '../../../../core/decks/decks.ts'
import { type Draft, targetOf } from '../../../../core/importing/drafts/draft.ts'
import { canReadAgain } from '../../../../core/importing/drafts/file-kinds.ts'
import { planSave } from '../../../../core/importing/drafts/plan.ts'
import { settingsOf } from '../../../../core/importing/drafts/read-again.ts'
import { countRows, pageOfRows } from '../../../../core/importing/drafts/rows.ts'
import { clipLine } from '../../contract/fit.ts'
import type { Screen, Span } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { bold, button, inRows, italic, primary, type ScreenSpec, screen } from '../../widgets/compose.ts'
import { unsureOffers } from '../assistant/offers.ts'
import { languagesText } from '../catalog/text.ts'
import { noteLine } from '../decks/note-text.ts'
import * as actions from './actions.ts'
import { missingDataLine, ocrButton } from './ocr-offer.ts'
import { pagePicture } from './page-picture.ts'
import { rowLine } from './row-text.ts'

const SHOWN = { rows: 6, doubtfulRows: 3, sampleCharacters: 100, sheets: 8 }

/** The draft's main screen, with Save one tap away. A draft with a warning shows that first. */
export async function previewScreen(context: DialogScope, draft: Draft): Promise<Screen> {
  const { t } = context
  const { id, warning } = draft
  const deck = await targetOf(context, draft)
  const counts = await countRows(context, draft)
  const { kept, doubtful, leftOut, reviews } = counts
  const { items } = await pageOfRows(context, draft, 'kept', {
    index: 0,
    size: warning ? SHOWN.doubtfulRows : SHOWN.rows,
  })
  const plan = deck && (await planSave(context, draft, deck))
  const duplicates = plan?.duplicates.size ?? 0
  const picture = warning ? await pagePicture(context, draft) : undefined

  const ocr = warning?.code === 'unsure-letters' ? ocrButton(context, draft, true) : undefined
  const tone = warning && !ocr?.tone ? 'primary' : undefined
  const notRight = canReadAgain(draft) && button(t('button-not-right'), actions.notRight(id), { tone })
  const leadsWithRepair = warning && notRight
  const save = actions.saveDraft(id)
  const others = [
    kept > 0 && button(t('button-check-rows'), actions.showRows(id, 'kept', 0)),
    leftOut > 0 && button(t('button-left-out'), actions.showRows(id, 'left-out', 0)),
    leadsWithRepair ? kept > 0 && button(t('button-save-anyway'), save) : notRight,
    draft.sheets.some(({ isRead }) => !isRead) && button(t('button-sheets'), actions.showSheets(id, 0)),
    duplicates > 0 && button(t('button-duplicates'), actions.showDuplicates(id)),
  ].filter((other) => other !== false)
  return screen({
    lines: [
      ...warningLines(context, draft),
      picture?.legend,
      '',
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
      ...settingLines(context, draft),
      reviews > 0 && t('draft-reviews', { count: reviews }),
      duplicates > 0 &&
        t(`draft-duplicates-${draft.duplicates}`, { count: duplicates, changed: plan?.changes.length ?? 0 }),
    ],
    attachments: picture?.attachments,
    buttons: [
      leadsWithRepair ? [ocr, notRight] : [kept > 0 && primary(t('button-save-draft'), save)],
      ...inRows(others, others.length > 4 ? 3 : 2),
      unsureOffers(context, draft, counts),
      [
        button(t('button-draft-options'), actions.draftOptions(id)),
        button(t('button-discard'), actions.discardDraft(id)),
      ],
    ],
  })
}

function warningLines(context: DialogScope, { warning }: Draft): ScreenSpec['lines'] {
  const { t } = context
  if (!warning) return []
  return [
    bold(`⚠️ ${t(`warning-${warning.code}`)}`),
    warning.sample ? t('warning-sample', { text: clipLine(warning.sample, SHOWN.sampleCharacters) }) : undefined,
    missingDataLine(context, warning.ocr),
  ]
}

/** Lines for the non-default read settings: sheets left out, chosen pages and examples. */
function settingLines({ t }: DialogScope, draft: Draft): ScreenSpec['lines'] {
  const { pages, examples } = settingsOf(draft).choice ?? {}
  const unread = draft.sheets.filter(({ isRead }) => !isRead).map(({ name }) => name)
  const names = [...unread.slice(0, SHOWN.sheets), ...(unread.length > SHOWN.sheets ? ['…'] : [])].join(', ')
  return [
    unread.length > 0 && t('draft-sheets-left-out', { names }),
    pages ? t('draft-pages', { pages }) : undefined,
    examples?.[0] && t('draft-taught', { text: noteLine(examples[0]) }),
  ]
}

export function languagesLine(
  { t }: DialogScope,
  languages: Pick<Deck, 'frontLanguage' | 'backLanguage'>,
): Span | false {
  const text = languagesText(t, languages)
  return text !== undefined && italic(text)
}
