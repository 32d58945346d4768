import { assignedDecks } from '../../../../core/groups/assigned.ts'
import { groupOfChat } from '../../../../core/groups/chats.ts'
import { listGroups, type MyGroup, may } from '../../../../core/groups/group.ts'
import { setupChatOf } from '../../../../core/groups/setup-chats.ts'
import type { Draft } from '../../../../core/importing/drafts/draft.ts'
import { isRefusal } from '../../../../core/refusal.ts'
import type { DeckId } from '../../../../db/ids.ts'
import { DAY_MS, later } from '../../../../lib/clock.ts'
import { clipLine } from '../../contract/fit.ts'
import { type Button, SCREEN_LIMITS, type Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { button, headed, primary, screen } from '../../widgets/compose.ts'
import { assignDeck } from '../groups/actions.ts'
import { saveDraft } from '../importing/actions.ts'
import * as actions from './actions.ts'
import { presetButtons, presetLines } from './greeting.ts'
import { afterChoice } from './steps.ts'

const LABEL_NAME_CHARACTERS = 24
/** Past this age, an unfinished set-up no longer takes the place of Save, which might be pressed out of habit. */
const RECENT_SETUP_MS = DAY_MS

/** Whom a draft may be meant for. With no group, it is a chat that has none yet. */
interface Audience {
  readonly name: string
  readonly group?: MyGroup
}

/** The chat that the file was given in, or else the learner's latest group that has no deck. */
async function audienceOf(context: DialogScope, draft: Draft): Promise<Audience | undefined> {
  if (draft.source.kind === 'card') return undefined
  const led = (await listGroups(context)).filter((group) => may(group, 'manage-decks')).toReversed()
  const given = await setupChatOf(context)
  if (given && (given.draftId ?? draft.id) === draft.id) {
    const holder = await groupOfChat(context, given.chat.id)
    if (!holder || holder.archivedAt) return { name: given.chat.title ?? context.t('group-default-name') }
    const group = led.find(({ id }) => id === holder.id)
    if (group) return { name: group.name, group }
  }
  for (const group of led) if ((await assignedDecks(context, group.id)).length === 0) return { name: group.name, group }
  return undefined
}

/** During a set-up, saving the draft for the group is one tap, and says so on its button. */
export async function withSaveForGroup(context: DialogScope, draft: Draft, preview: Screen): Promise<Screen> {
  const { t, now } = context
  const rows = preview.buttons ?? []
  const isSave = (each: Button): boolean => 'payload' in each && each.payload === saveDraft(draft.id)
  const audience = rows.flat().some(isSave) && (await audienceOf(context, draft))
  if (!audience) return preview
  const { group, name } = audience
  if (!group) {
    const presets = presetButtons(t, (preset) => actions.saveAndBegin(preset, draft.id), 'setup-button-save-as')
    if (rows.length >= SCREEN_LIMITS.rows) return preview
    return screen({
      ...preview,
      lines: [...preview.lines, '', t('setup-offer', { name })],
      buttons: rows.toSpliced(1, 0, presets),
    })
  }
  if (!group.setup || !may(group, 'change-rules') || group.createdAt < later(now, -RECENT_SETUP_MS)) return preview
  const label = t('setup-button-save', { name: clipLine(name, LABEL_NAME_CHARACTERS) })
  const both = (save: Button): Button[] => [
    { ...save, label, payload: actions.saveForGroup(group.id, draft.id) },
    button(t('setup-button-save-own'), saveDraft(draft.id)),
  ]
  return { ...preview, buttons: rows.map((row) => row.flatMap((each) => (isSave(each) ? both(each) : each))) }
}

/** A draft that was saved for a group carries its set-up on, also when a job saved it. Any other gets an offer. */
export async function withGroupOffer(
  context: DialogScope,
  draft: Draft,
  deckId: DeckId,
  saved: Screen,
): Promise<Screen> {
  const { t } = context
  const awaiting = (await listGroups(context)).find(({ setup }) => setup?.draftId === draft.id)
  const next = awaiting && (await afterChoice(context, awaiting.id))
  if (next && !isRefusal(next)) return headed(saved.lines, next)

  const audience = await audienceOf(context, draft)
  if (!audience) return saved
  const { group, name } = audience
  if (group && (await assignedDecks(context, group.id)).some(({ id }) => id === deckId)) return saved
  const label = t('setup-button-offer', { name: clipLine(name, LABEL_NAME_CHARACTERS) })
  const offer = group
    ? [
        primary(
          label,
          group.setup && may(group, 'change-rules')
            ? actions.pickDeck(group.id, deckId)
            : assignDeck(group.id, 'later', deckId),
        ),
      ]
    : presetButtons(t, (preset) => actions.beginWithDeck(preset, deckId))
  return screen({
    lines: [...saved.lines, '', t('setup-offer', { name }), ...(group ? [] : presetLines(t))],
    buttons: [offer, ...(saved.buttons ?? [])],
  })
}
