import type { Draft } from '../../../../core/importing/drafts/draft.ts'
import { EXAMPLE_CHARACTERS } from '../../../../core/importing/drafts/examples.ts'
import { isPdf, takesExamples } from '../../../../core/importing/drafts/file-kinds.ts'
import { settingsOf } from '../../../../core/importing/drafts/read-again.ts'
import type { Example } from '../../../../core/readers/reading.ts'
import { clipLine } from '../../contract/fit.ts'
import type { ActionButton, Screen } from '../../contract/screen.ts'
import type { DialogScope, FormSpec } from '../../engine/feature.ts'
import { bold, button, code, italic, primary, screen, type Text } from '../../widgets/compose.ts'
import { backButton } from '../../widgets/navigation.ts'
import { tryButton } from '../assistant/offers.ts'
import { noteLine } from '../decks/note-text.ts'
import * as actions from './actions.ts'
import { ocrButton } from './ocr-offer.ts'
import { pagePicture } from './page-picture.ts'
import { awaitAnswer } from './typed-answer.ts'

const SHOWN = { readings: 4, sampleRows: 2, sideCharacters: 24 }

export function examplesForm({ t }: DialogScope): FormSpec {
  const field = { name: 'examples', label: t('field-examples'), hint: t('field-examples-hint'), multiline: true }
  return { title: t('form-examples-title'), fields: [{ ...field, maxLength: EXAMPLE_CHARACTERS }] }
}

/** Every way to have the source read differently. What the learner types next is taken as examples. */
export async function notRightScreen(context: DialogScope, draft: Draft, isDrawing = false): Promise<Screen> {
  const { t } = context
  const { id, attempt, swapped } = draft
  const isOpen = draft.state === 'open'
  const canTeach = takesExamples(draft)
  const readings = isOpen ? draft.alternatives.slice(0, SHOWN.readings) : []
  const { layout, encoding, examples } = settingsOf(draft).choice ?? {}
  const picture = await pagePicture(context, draft)
  if (canTeach) await awaitAnswer(context, examplesForm(context), actions.typeExamples(id))
  return screen({
    lines: [
      bold(draft.name),
      isDrawing ? italic(`⏳ ${t('page-drawing')}`) : picture?.legend,
      '',
      readings.length > 0 && t('readings-ask'),
      ...readings.flatMap(({ sample, rowCount }, at) => [
        '',
        italic(t('reading-title', { number: at + 1, count: rowCount })),
        ...sample.slice(0, SHOWN.sampleRows).map(sampleLine),
      ]),
      '',
      // Last, since a long message shows only its end on a phone.
      ...(canTeach ? askLines(context) : [t('examples-none')]),
    ],
    attachments: picture?.attachments,
    buttons: [
      canTeach && teachButtons(context, draft),
      readings.map((_, at) => button(t('button-reading', { number: at + 1 }), actions.pickReading(id, attempt, at))),
      isOpen && [
        button(t('button-swap-sides'), actions.setSides(id, swapped ? 'as-read' : 'swapped')),
        draft.columns.length > 1 && button(t('button-columns'), actions.showColumns(id, 0)),
        draft.sheets.length > 1 && button(t('button-sheets'), actions.showSheets(id, 0)),
      ],
      [
        isPdf(draft) && draft.inspection?.pageCount !== 1 && button(t('button-pages'), actions.showPages(id)),
        ocrButton(context, draft, false),
      ],
      [
        backButton(context, actions.showDraft(id)),
        !!(layout || encoding || examples) && button(t('button-first-reading'), actions.pickReading(id, attempt)),
      ],
    ],
  })
}

/** After an example that did not work. It is short, so that the reason above it stays in sight. */
export async function askAgainScreen(context: DialogScope, draft: Draft): Promise<Screen> {
  await awaitAnswer(context, examplesForm(context), actions.typeExamples(draft.id))
  return screen({
    lines: askLines(context),
    buttons: [teachButtons(context, draft), [backButton(context, actions.showDraft(draft.id))]],
  })
}

function askLines({ t }: DialogScope): Text[] {
  return [t('examples-ask'), code(t('examples-sample')), italic(t('examples-long'))]
}

function teachButtons(context: DialogScope, draft: Draft): (ActionButton | false)[] {
  return [primary(context.t('button-type-examples'), actions.typeExamples(draft.id)), tryButton(context, draft)]
}

function sampleLine({ front, back }: Example): string {
  return noteLine({ front: clipLine(front, SHOWN.sideCharacters), back: clipLine(back, SHOWN.sideCharacters) })
}
