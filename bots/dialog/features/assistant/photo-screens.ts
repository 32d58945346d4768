import { hasAssistant } from '../../../../core/assistant/preferences.ts'
import { isPostable, topicsOf } from '../../../../core/flows/assistant/scenes.ts'
import type { Draft } from '../../../../core/importing/drafts/draft.ts'
import { allRows, type DraftRow } from '../../../../core/importing/drafts/rows.ts'
import { NOT_FOUND, type Refusal } from '../../../../core/refusal.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope, Reply } from '../../engine/feature.ts'
import { refusalText } from '../../i18n.ts'
import { bold, button, italic, primary, screen } from '../../widgets/compose.ts'
import { backButton, go, homeButton } from '../../widgets/navigation.ts'
import { tickButtons, tickLines } from '../../widgets/tick-list.ts'
import { noteLine } from '../decks/note-text.ts'
import { discardDraft, pickOcr, saveDraft, showDraft } from '../importing/actions.ts'
import { draftScreen } from '../importing/screens.ts'
import * as actions from './actions.ts'
import { tryButton } from './offers.ts'

function wordLine({ note: { front, back } }: DraftRow): string {
  return noteLine({ front, back })
}

function thingText({ t }: DialogScope, row: DraftRow): string {
  const { note, doubt, leftOut } = row
  const head = [wordLine(row), doubt && '⚠️', leftOut === 'already-known' && `(${t('left-out-already-known')})`]
  const details = [note.transcription, note.example, ...(note.tags ?? []).map((tag) => `🏷 ${tag}`)]
  return [head.filter(Boolean).join(' '), details.filter(Boolean).join(' · ')].filter(Boolean).join('\n')
}

/** A checklist of the objects found in a photo. Any other draft gets the usual draft screen. */
export async function sceneScreen(context: DialogScope, draft: Draft): Promise<Screen> {
  const { t } = context
  const { id } = draft
  const topics = draft.state === 'open' && (await topicsOf(context, draft))
  if (!topics) return draftScreen(context, draft)
  const rows = await allRows(context, draft)
  const ticks = rows.map((row) => ({
    text: thingText(context, row),
    isOn: !row.leftOut,
    payload: actions.tickThing(id, row.id, row.leftOut ? 'on' : 'off'),
  }))
  const count = ticks.filter(({ isOn }) => isOn).length
  return screen({
    lines: [
      bold(t('scene-title')),
      '',
      ...tickLines(ticks, 0),
      '',
      rows.some(({ doubt }) => doubt) && `⚠️ ${t('scene-unsure')}`,
      italic(t('scene-about')),
    ],
    buttons: [
      ...tickButtons(ticks, 0),
      topics.map((topic, at) => button(`🏷 ${topic}`, actions.showTopic(id, at))),
      [
        count > 0 && primary(t('button-save-things', { count }), saveDraft(id)),
        rows.some(isPostable) && button(t('button-post-scene'), actions.postScene(id)),
      ],
      [button(t('button-edit'), showDraft(id)), button(t('button-discard'), discardDraft(id))],
    ],
  })
}

export async function topicScreen(context: DialogScope, draft: Draft, at: number): Promise<Reply> {
  const { t } = context
  const topic = (await topicsOf(context, draft))?.[at]
  if (!topic) return NOT_FOUND
  const ticks = (await allRows(context, draft, 'kept')).map((row) => {
    const isOn = row.note.tags?.includes(topic) ?? false
    return { text: wordLine(row), isOn, payload: actions.setTopic(draft.id, at, isOn ? 'off' : 'on', row.id) }
  })
  return screen({
    lines: [bold(`🏷 ${topic}`), t('topic-ask'), '', ...tickLines(ticks, 0)],
    buttons: [
      ...tickButtons(ticks, 0),
      [
        backButton(context, actions.showScene(draft.id)),
        primary(t('button-apply-to-all'), actions.setTopic(draft.id, at, 'on')),
      ],
    ],
  })
}

/** Says why the photo gave no things, and lets the learner say what it is. */
export function doubtScreen(context: DialogScope, draft: Draft, refusal: Refusal): Screen {
  const { id } = draft
  const { refused } = refusal
  const { t } = context
  const things = refused === 'photo-needs-language' ? actions.nameThingsIn(id) : actions.nameThings(id)
  const canLook = hasAssistant(context, 'vision') && refused !== 'photo-empty'
  const tone = refused === 'photo-of-word-list' ? 'primary' : undefined
  return screen({
    lines: [`📷 ${refusalText(t, refusal)}`, '', t('photo-ask')],
    buttons: [
      [
        button(t('button-photo-list'), pickOcr(id, 'eng'), { tone }),
        !['photo-of-code', 'photo-unreadable'].includes(refused) && tryButton(context, draft),
      ],
      [canLook && button(t('button-photo-things'), things)],
      [
        ['photo-of-code', 'photo-of-unclear'].includes(refused) && button(t('button-photo-code'), go('alarm')),
        homeButton(context),
      ],
    ],
  })
}
