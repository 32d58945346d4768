import type { Draft } from '../../../../core/importing/drafts/draft.ts'
import { restoreTabs, SPLITS } from '../../../../core/importing/drafts/lost-tabs.ts'
import { continuePaste, draftFromRows, type Pasted, splitRows } from '../../../../core/importing/drafts/pastes.ts'
import type { DeckId } from '../../../../db/ids.ts'
import { clipLine } from '../../contract/fit.ts'
import type { Screen } from '../../contract/screen.ts'
import { type DialogScope, onPress } from '../../engine/feature.ts'
import { bold, button, headed, italic, screen } from '../../widgets/compose.ts'
import { homeButton } from '../../widgets/navigation.ts'
import { discardDraft } from '../importing/actions.ts'
import { draftScreen } from '../importing/screens.ts'
import { withDraft } from '../importing/with-draft.ts'
import { chooseSplit } from './actions.ts'

const SHOWN = { rows: 3, characters: 100 }

export const splitRoute = onPress(
  chooseSplit,
  withDraft(async (context, draft, split: (typeof SPLITS)[number]) => {
    await splitRows(context, draft, split)
    return draftScreen(context, draft)
  }),
)

/** Undefined unless the text is rows from a spreadsheet whose tabs have become spaces. */
export async function takeRows(context: DialogScope, text: string, deckId?: DeckId): Promise<Screen | undefined> {
  const pasted = await draftFromRows(context, { text, name: context.t('usual-deck-name'), deckId })
  return pasted && pastedScreen(context, pasted)
}

/** Undefined unless the text goes on from a long paste that has just come. */
export async function takeNextPart(context: DialogScope, text: string): Promise<Screen | undefined> {
  const { t } = context
  const pasted = await continuePaste(context, text)
  if (!pasted) return undefined
  const mended = pasted.mended && t('paste-mended', { line: clipLine(pasted.mended, SHOWN.characters) })
  return headed([italic(t('paste-continued')), mended], await pastedScreen(context, pasted))
}

async function pastedScreen(context: DialogScope, { draft, isAmbiguous }: Pasted): Promise<Screen> {
  return isAmbiguous && draft.state === 'open' ? splitQuestion(context, draft) : draftScreen(context, draft)
}

/** Shows each different reading by the first rows on which the readings disagree. */
function splitQuestion(context: DialogScope, { id, source }: Draft): Screen {
  const { t } = context
  const received = (source.kind === 'text' && source.received) || ''
  const readings = SPLITS.filter((split) => split !== 'lines' || received.trim().split('\n').length % 2 === 0)
    .map((split) => ({ split, text: restoreTabs(received, split)?.text ?? '' }))
    .filter(({ text }, index, all) => all.findIndex((other) => other.text === text) === index)
    .map(({ split, text }) => ({ split, rows: text.split('\n') }))
  const inLine = readings.filter(({ split }) => split !== 'lines')
  const isDisputed = (row: string, index: number): boolean => inLine.some(({ rows }) => rows[index] !== row)
  const sample = (rows: string[]): string[] =>
    (rows.some(isDisputed) ? rows.filter(isDisputed) : rows)
      .slice(0, SHOWN.rows)
      .map((row) => clipLine(row.replace('\t', ' — '), SHOWN.characters))
  return screen({
    lines: [
      bold(t('paste-ask-split')),
      ...readings.flatMap(({ rows }, index) => ['', bold(`${index + 1}`), ...sample(rows)]),
      '',
      italic(t('paste-split-tip')),
    ],
    buttons: [
      readings.map(({ split }, index) => button(`${index + 1}`, chooseSplit(id, split))),
      [button(t('form-cancel'), discardDraft(id)), homeButton(context)],
    ],
  })
}
