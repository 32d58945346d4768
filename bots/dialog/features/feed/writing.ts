import { z } from 'zod'
import { deletePost, pairText } from '../../../../core/community/post.ts'
import { readWords } from '../../../../core/community/words.ts'
import {
  addNoteToPost,
  checkMayPost,
  editUnsent,
  loadUnsent,
  POSTING,
  photoTaken,
  sendPost,
  takePhoto,
} from '../../../../core/community/writing.ts'
import { setPendingForm } from '../../../../core/learners/accounts.ts'
import { askerOf } from '../../../../core/learners/begin-action.ts'
import { setNickname } from '../../../../core/learners/nickname.ts'
import { startTask } from '../../../../core/learners/outbox.ts'
import { isRefusal, unlessRefused } from '../../../../core/refusal.ts'
import type { PostId } from '../../../../db/ids.ts'
import { HOUR_MS } from '../../../../lib/clock.ts'
import {
  type DialogScope,
  type Feature,
  invalid,
  onForm,
  onNotice,
  onPress,
  type Reply,
  warning,
} from '../../engine/feature.ts'
import { bold, button, headed, primary, screen } from '../../widgets/compose.ts'
import { commandText } from '../../widgets/navigation.ts'
import { nicknameForm } from '../catalog/nickname.ts'
import * as actions from './actions.ts'
import { menuScreen } from './menu.ts'
import { photoOf, postReply } from './post-screens.ts'
import { menuButton } from './text.ts'
import { audienceScreen, notesScreen, topicScreen, unsentScreen } from './writing-screens.ts'

const WAIT_MS = HOUR_MS
const FIELD_CHARACTERS = { words: 4000, search: 100 }

/** Stored in `accounts.pendingForm`, so that any other button or command ends the wait. */
const waiting = z.object({ postPhotoUntilMs: z.number() })

export const writing = {
  actions: [
    onPress(actions.awaitPhoto, awaitPhoto),
    onPress(actions.showUnsent, (context, id) =>
      unlessRefused(loadUnsent(context, id), (post) => unsentScreen(context, post)),
    ),
    onForm(actions.typeWords, {
      open: (context, id) =>
        unlessRefused(loadUnsent(context, id), ({ words, caption }) => {
          const { t } = context
          const field = (name: string, value: string, maxLength: number) => ({
            name,
            label: t(`post-field-${name}`),
            value: value.slice(0, maxLength),
            maxLength,
          })
          const pairs = field('words', words.map(pairText).join('\n'), FIELD_CHARACTERS.words)
          return {
            title: t('post-new-title'),
            fields: [
              { ...pairs, hint: t('post-field-words-hint'), multiline: true },
              { ...field('caption', caption, POSTING.captionCharacters), optional: true },
            ],
          }
        }),
      async submit(context, values, id) {
        const words = readWords(values('words'), context.installation.limits)
        const post = isRefusal(words) ? words : await editUnsent(context, id, { words, caption: values('caption') })
        return isRefusal(post) ? invalid(context, post) : unsentScreen(context, post)
      },
    }),

    onPress(actions.chooseNote, (context, id) =>
      unlessRefused(loadUnsent(context, id), (post) => notesScreen(context, post)),
    ),
    onForm(actions.searchNotes, {
      open: ({ t }) => ({
        title: t('post-button-notes'),
        fields: [{ name: 'text', label: t('post-field-search'), maxLength: FIELD_CHARACTERS.search }],
      }),
      submit: (context, values, id) =>
        unlessRefused(loadUnsent(context, id), (post) => notesScreen(context, post, values('text'))),
    }),
    onPress(actions.addNote, (context, id, noteId) =>
      unlessRefused(addNoteToPost(context, id, noteId), (post) => notesScreen(context, post)),
    ),

    onPress(actions.chooseTopic, (context, id) =>
      unlessRefused(loadUnsent(context, id), (post) => topicScreen(context, post)),
    ),
    onPress(actions.setTopic, (context, id, topic) =>
      unlessRefused(editUnsent(context, id, { topic: topic ?? null }), (post) => unsentScreen(context, post)),
    ),

    onPress(actions.chooseAudience, (context, id) =>
      unlessRefused(loadUnsent(context, id), (post) => audienceScreen(context, post)),
    ),
    onPress(actions.send, send),
    onForm(actions.sendUnderNickname, {
      open: nicknameForm,
      async submit(context, values, id) {
        const refusal = await setNickname(context, values('nickname'))
        if (refusal) return invalid(context, refusal)
        const sent = await send(context, id, 'everyone')
        if (!isRefusal(sent)) return sent
        return unlessRefused(loadUnsent(context, id), async (post) =>
          headed([warning(context, sent)], await unsentScreen(context, post)),
        )
      },
    }),
    onPress(
      actions.deletePost,
      async (context, id) => (await deletePost(context, id)) ?? menuScreen(context, context.t('post-deleted')),
    ),
  ],

  notices: [
    onNotice(photoTaken, async (context, outcome) => {
      const { t, installation } = context
      if ('problem' in outcome) {
        return screen({
          lines: [`⚠️ ${t(`post-photo-${outcome.problem}`, { limit: installation.limits.uploadMb })}`],
          buttons: [[primary(t('post-button-other-photo'), actions.awaitPhoto()), menuButton(context)]],
        })
      }
      const post = await loadUnsent(context, outcome.postId)
      if (isRefusal(post)) return undefined
      return { ...(await unsentScreen(context, post)), attachments: await photoOf(context, post.photoHash) }
    }),
  ],

  async file(context, { handle }, text) {
    const wait = waiting.safeParse(context.account.pendingForm).data
    if (!wait || wait.postPhotoUntilMs < context.now.getTime()) return undefined
    await startTask(context, takePhoto, { handle, text }, { asker: askerOf(context) })
    return screen({ lines: [context.t('post-photo-working')] })
  },
} satisfies Feature

async function awaitPhoto(context: DialogScope): Promise<Reply> {
  const { t, abilities, now } = context
  const refusal = await checkMayPost(context)
  if (refusal) return refusal
  await setPendingForm(context, { postPhotoUntilMs: now.getTime() + WAIT_MS })
  return screen({
    lines: [
      bold(t('post-new-title')),
      t('post-send-photo'),
      !abilities.typing && t('media-send-how', { command: commandText(context, 'import') }),
    ],
    buttons: [[button(t('form-cancel'), actions.showMenu())]],
  })
}

async function send(context: DialogScope, id: PostId, to: Parameters<typeof sendPost>[2]): Promise<Reply> {
  const reply = (await sendPost(context, id, to)) ?? (await postReply(context, id, 'own'))
  return 'lines' in reply ? headed([`✓ ${context.t('post-sent')}`], reply) : reply
}
