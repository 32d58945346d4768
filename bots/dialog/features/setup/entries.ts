import { asDrill } from '../../../../core/flows/set-up-group.ts'
import { maySetUp } from '../../../../core/groups/binding.ts'
import { groupOfChat } from '../../../../core/groups/chats.ts'
import { loadGroup } from '../../../../core/groups/group.ts'
import { noteSetupChat } from '../../../../core/groups/setup-chats.ts'
import { receiveFile } from '../../../../core/importing/drafts/uploads.ts'
import { DRILL_LIMITS } from '../../../../core/quizzes/drills/drill.ts'
import { readSchedule } from '../../../../core/quizzes/drills/read-schedule.ts'
import { isRefusal, refuse } from '../../../../core/refusal.ts'
import type { RemoteFile } from '../../contract/port.ts'
import type { DialogScope, Reply } from '../../engine/feature.ts'
import { bold, screen } from '../../widgets/compose.ts'
import { isInPublic, withAudience } from '../groups/audience.ts'
import { chatReply } from '../groups/chat.ts'
import { drillText } from '../groups/rule-text.ts'
import { draftScreen } from '../importing/screens.ts'
import { presetButtons, presetLines } from './greeting.ts'
import { afterChoice, awaitedSetup } from './steps.ts'

const MEDIA = /^(image|audio|video)\//

/** `/drills` in a chat whose group is not there yet. Undefined once it is, and for someone who may not set it up. */
export async function setUpForDrill(context: DialogScope, typed: string): Promise<Reply | undefined> {
  const { t, chat } = context
  const found = await groupOfChat(context, chat)
  const group = found?.archivedAt ? undefined : found
  const isTheirs = group
    ? typed && group.setup && !isRefusal(await loadGroup(context, group.id, 'change-rules'))
    : await maySetUp(context, context)
  if (!isTheirs) return undefined
  if (!typed) return chatReply(context)
  const read = readSchedule(typed)
  if (!read) return refuse('drill-unreadable')
  const { size = DRILL_LIMITS.usualCards } = read
  if (size < 1 || size > DRILL_LIMITS.cards) return refuse('drill-size', { limit: DRILL_LIMITS.cards })
  if (group) {
    const next = await afterChoice(context, group.id, { schedule: asDrill(read) })
    return isInPublic(context) && !isRefusal(next)
      ? { follow: `setup_${group.id}`, toast: t('setup-in-private') }
      : next
  }
  await noteSetupChat(context, chat, { drill: typed })
  const offer = screen({
    lines: [t('setup-drill-kept'), bold(drillText(t, read, size)), '', ...presetLines(t)],
    buttons: presetButtons(t).map((each) => [each]),
  })
  return withAudience(context, offer)
}

/** Reads a file that was given in a chat. If its sender leads the chat's group or may make one, it is offered to that. */
export async function takeChatFile(context: DialogScope, file: RemoteFile): Promise<Reply | undefined> {
  const { t, chat, abilities, account } = context
  // Another feature has asked for a file, such as a sound for a card.
  if (abilities.privateReplies && account.pendingForm && !awaitedSetup(context)) return undefined
  const found = await groupOfChat(context, chat)
  const group = found?.archivedAt ? undefined : found
  const isLeader = group
    ? !isRefusal(await loadGroup(context, group.id, 'manage-decks'))
    : await maySetUp(context, context)
  // A picture or a sound may be for another feature, and in public is more likely chatter than a word list.
  if (file.isVoice || (MEDIA.test(file.mimeType ?? '') && !(isLeader && isInPublic(context)))) return undefined

  const { handle, name, mimeType, sizeBytes } = file
  const draft = await receiveFile(context, { platform: account.platform, handle, name, mimeType }, sizeBytes)
  if (isRefusal(draft)) return draft
  if (isLeader) await noteSetupChat(context, chat, { draftId: draft.id })
  const isShownHere = abilities.editsPrivateReplies || (abilities.privateReplies && draft.state !== 'waiting')
  if (isShownHere) return draftScreen(context, draft)

  const url = abilities.deepLink?.(`draft_${draft.id}`)
  const offersSetup = isLeader && !group
  const taken = screen({
    lines: [
      bold(name),
      t('setup-file-taken'),
      ...(offersSetup ? ['', t('setup-file-for-chat'), ...presetLines(t)] : []),
    ],
    buttons: [
      ...(offersSetup ? presetButtons(t).map((each) => [each]) : []),
      [url !== undefined && { label: t('setup-button-draft'), url }],
    ],
  })
  return { screen: taken, isFinal: true, ...(isInPublic(context) && { audience: 'everyone' }) }
}
