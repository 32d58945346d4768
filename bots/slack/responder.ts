import type { Abilities, Chat, Responder } from '../dialog/contract/port.ts'
import { SLASH_COMMAND } from './commands.ts'
import { deliver, type MessageSink, type ShareIn } from './deliver.ts'
import type { SlackDeps } from './deps.ts'
import { refusalCode } from './errors.ts'
import { renderForm } from './forms.ts'
import { patiently, post } from './messages.ts'
import { isDirect, messageName } from './place.ts'
import { type Message, renderToast } from './render.ts'
import { type ReplyTarget, replyMethods } from './reply-methods.ts'

export function abilitiesIn(kind: Chat['kind']): Abilities {
  return { forms: true, privateReplies: true, typing: kind === 'private', commandPrefix: `${SLASH_COMMAND} ` }
}

export function createResponder(context: SlackDeps, replyTarget: ReplyTarget): Responder {
  const { act, workspace, sender, chat } = replyTarget
  const { dialog, sleep } = context
  const methods = replyMethods(context, replyTarget)
  const toast = (text: string) => methods.sendEphemeral(renderToast(text))
  let { pressed } = act.place

  return {
    abilities: abilitiesIn(chat.kind),
    toast,

    async show(screen, { replace, audience }) {
      // The bot is no member of a chat between two people, so nothing there is for everyone.
      const isSecret = chat.kind === 'group' && (audience === 'sender' || isDirect(chat.id))
      let old = replace && (pressed?.isEphemeral || !isSecret) ? pressed : undefined
      const giveUp = () => {
        old = undefined
        pressed = undefined
      }
      if (old?.isEphemeral && !isSecret) await methods.dismiss(old).then(giveUp)

      const put = async (message: Message) => {
        const target = old
        old = undefined
        if (target && (await methods.edit(target, message))) {
          return target.isEphemeral || !target.ts ? undefined : messageName(chat.id, target.ts)
        }
        if (target) giveUp()
        return isSecret ? methods.sendEphemeral(message).then(() => undefined) : methods.say(message)
      }
      const putAnew = async (message: Message) => {
        const name = await patiently(() => post(workspace, chat.id, message, act.place.thread), sleep)
        if (old) await methods.dismiss(old).then(giveUp)
        return name
      }
      const share = async (shareIn: ShareIn) => {
        const where = await methods.share(shareIn, isSecret)
        // The file lands at the foot of the chat, and the screen belongs under it.
        if (where === 'here' && old && act.shown) await methods.edit(old, withoutControls(act.shown)).then(giveUp)
        return where
      }
      const words: MessageSink['words'] = (key) => dialog.phrase(key, sender.locale)
      const sink = { isReply: true, words, put, share, putAnew: isSecret ? undefined : putAnew }
      return (await deliver(context, workspace, screen, sink)).name
    },

    async openForm(form) {
      const view = renderForm(form, act.place, dialog.phrase('form-cancel', sender.locale))
      try {
        await workspace.api.views.open({ trigger_id: act.triggerId ?? '', view })
      } catch (error) {
        const code = refusalCode(error)
        if (code === 'expired_trigger_id') await toast(dialog.phrase('form-too-slow', sender.locale))
        // The trigger id has been used if the same press already opened the form.
        else if (code !== 'exchanged_trigger_id') throw error
      }
    },
  }
}

/** Slack returns an image block with extra fields, so the block is rebuilt from its file id. */
function withoutControls({ text, blocks }: Message): Message {
  const kept = blocks.filter((block) => block.type !== 'actions')
  return {
    text,
    blocks: kept.map((block) =>
      'slack_file' in block && 'id' in block.slack_file
        ? { type: 'image', slack_file: { id: block.slack_file.id }, alt_text: block.alt_text }
        : block,
    ),
  }
}
