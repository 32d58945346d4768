import type { Draft, DraftRefusal } from '../../../../core/importing/drafts/draft.ts'
import { isPdf, takesExamples } from '../../../../core/importing/drafts/file-kinds.ts'
import { settingsOf } from '../../../../core/importing/drafts/read-again.ts'
import { hasRows } from '../../../../core/importing/drafts/rows.ts'
import { clipLine } from '../../contract/fit.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { bold, button, italic, primary, type ScreenSpec, screen } from '../../widgets/compose.ts'
import { homeButton } from '../../widgets/navigation.ts'
import { assistantOffers } from '../assistant/offers.ts'
import * as actions from './actions.ts'
import { adviceOf, missingDataLine, ocrButton } from './ocr-offer.ts'

type Code = DraftRefusal['code']

/** Refusals of a file that has text, and so can be read again with examples. */
const READABLE: readonly Code[] = ['prose', 'no-cards', 'no-meanings', 'garbled']
/** Refusals that choosing fewer or other pages may fix. */
const TOO_MUCH: readonly Code[] = [
  'too-many-pages',
  'too-many-ocr-pages',
  'no-such-pages',
  'too-many-notes',
  'too-slow',
  'out-of-memory',
]
const ILLEGIBLE: readonly Code[] = ['scanned', 'garbled', 'no-cards']
const WORD_CHARACTERS = 30

export function canRetry({ state, refusal }: Draft): boolean {
  return state === 'refused' && (refusal?.code === 'failed' || refusal?.code === 'reader-failed')
}

/** Says why the source gave no cards, and what can be tried next. */
export async function refusedScreen(context: DialogScope, draft: Draft): Promise<Screen> {
  const { t } = context
  const refusal = draft.refusal ?? { code: 'failed' }
  const canGoBack = await hasRows(context, draft)
  // If the draft has rows and no settings were tried, the refused file was its edited CSV, so there is nothing to
  // offer.
  const offers = canGoBack && !refusal.tried ? [] : offersFor(context, draft, refusal.code)
  const words = refusal.code === 'no-meanings' ? refusal.words.map((word) => clipLine(word, WORD_CHARACTERS)) : []
  return screen({
    lines: [
      bold(draft.name),
      causeText(context, draft, refusal),
      words.length > 0 && italic(words.join(' · ')),
      '',
      missingDataLine(context, adviceOf(draft)),
      offers.length > 0 && needsExample(draft) && t('unread-teach'),
    ],
    buttons: [
      ...offers,
      [canGoBack ? primary(t('button-back-to-draft'), actions.backToRows(draft.id)) : homeButton(context)],
    ],
  })
}

/** The text is legible and only its layout was not understood, so an example is the likeliest fix. */
function needsExample(draft: Draft): boolean {
  const { code, ocrLanguages } = draft.refusal ?? {}
  return (code === 'prose' || (code === 'no-cards' && !ocrLanguages)) && takesExamples(draft)
}

function causeText({ t }: DialogScope, draft: Draft, refusal: DraftRefusal): string {
  const { code } = refusal
  if (draft.source.kind === 'text' && code === 'no-cards') return t('refused-no-pairs')
  const facts = Object.entries(refusal).filter(([, value]) => typeof value !== 'object')
  const cause = settingsOf(draft).ocrLanguages && ILLEGIBLE.includes(code) ? 'illegible' : code
  return t(`unread-${cause}`, Object.fromEntries(facts))
}

function offersFor(context: DialogScope, draft: Draft, code: Code): NonNullable<ScreenSpec['buttons']> {
  const { t } = context
  const { id } = draft
  if (canRetry(draft)) return [[primary(t('button-read-again'), actions.retryReading(id))]]
  const isTooMuch = TOO_MUCH.includes(code)
  const hasOthers = code === 'scanned' && (draft.inspection?.pageCount ?? 0) > 1
  const pages = actions.showPages(id)
  return [
    [
      isTooMuch && isPdf(draft) && primary(t('button-pages'), pages),
      !isTooMuch && !!draft.refusal?.ocrLanguages && ocrButton(context, draft, true),
      hasOthers && button(t('button-pages'), pages),
      code === 'no-meanings' && primary(t('button-list-words'), actions.listWords(id)),
      draft.sheets.length > 1 &&
        button(t('button-sheets'), actions.showSheets(id, 0), { tone: isTooMuch ? 'primary' : undefined }),
    ],
    assistantOffers(context, draft),
    [
      READABLE.includes(code) &&
        takesExamples(draft) &&
        button(t('button-not-right'), actions.notRight(id), { tone: needsExample(draft) ? 'primary' : undefined }),
    ],
  ]
}
