import { isPublicSharingOn } from '../../../../core/catalog/operator-controls.ts'
import { listTopics } from '../../../../core/catalog/topics.ts'
import { pairText } from '../../../../core/community/post.ts'
import { postableNotes } from '../../../../core/community/words.ts'
import type { Unsent } from '../../../../core/community/writing.ts'
import { listGroups, may } from '../../../../core/groups/group.ts'
import { nicknameOf } from '../../../../core/learners/nickname.ts'
import { SCREEN_LIMITS, type Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { bold, button, checked, italic, primary, screen } from '../../widgets/compose.ts'
import { backButton } from '../../widgets/navigation.ts'
import { topicName } from '../catalog/text.ts'
import * as actions from './actions.ts'
import { isWorkspaceOnly } from './menu.ts'
import { topicText } from './post-screens.ts'
import { wordLines } from './text.ts'

const NOTES_OFFERED = 8

export async function unsentScreen(context: DialogScope, { id, caption, words, topic }: Unsent): Promise<Screen> {
  const { t } = context
  const hasWords = words.length > 0
  const name = await topicText(context, topic)
  return screen({
    lines: [
      bold(t('post-new-title')),
      name && italic(name),
      '',
      caption,
      '',
      ...wordLines(words),
      '',
      italic(t(hasWords ? 'post-unsent' : 'post-add-words')),
    ],
    buttons: [
      [hasWords && primary(t('post-button-audience'), actions.chooseAudience(id))],
      [
        (hasWords ? button : primary)(t(hasWords ? 'post-button-edit' : 'post-button-type'), actions.typeWords(id)),
        button(t('post-button-notes'), actions.chooseNote(id)),
      ],
      [button(t('post-button-topic'), actions.chooseTopic(id)), button(t('button-discard'), actions.deletePost(id))],
    ],
  })
}

export async function notesScreen(context: DialogScope, { id, words }: Unsent, text?: string): Promise<Screen> {
  const { t } = context
  const notes = await postableNotes(context, { text, limit: NOTES_OFFERED })
  const inPost = words.map(pairText)
  return screen({
    lines: [
      bold(t('post-button-notes')),
      t(notes.length > 0 ? 'post-notes-about' : 'post-notes-none'),
      '',
      ...wordLines(words),
    ],
    menu: {
      placeholder: t('post-menu-note'),
      options: notes.map((note) => ({
        label: checked(inPost.includes(pairText(note)), pairText(note)),
        payload: actions.addNote(id, note.id),
      })),
    },
    buttons: [[button(t('button-search'), actions.searchNotes(id)), primary(t('form-submit'), actions.showUnsent(id))]],
  })
}

export async function topicScreen(context: DialogScope, { id, topic: chosen }: Unsent): Promise<Screen> {
  const { t } = context
  const options = (await listTopics(context)).map((topic) => ({
    label: checked(topic.key === chosen, topicName(t, topic)),
    payload: actions.setTopic(id, topic.key),
  }))
  return screen({
    lines: [bold(t('post-new-title')), t('post-topic-about')],
    menu: { placeholder: t('post-menu-topic'), options },
    buttons: [[backButton(context, actions.showUnsent(id)), button(t('post-button-no-topic'), actions.setTopic(id))]],
  })
}

export async function audienceScreen(context: DialogScope, { id }: Unsent): Promise<Screen> {
  const { t } = context
  const groups = (await listGroups(context)).filter((group) => may(group, 'take-part'))
  const isPublicOn = await isPublicSharingOn(context)
  const nickname = nicknameOf(context)
  const everyone = nickname === null ? actions.sendUnderNickname(id) : actions.send(id, 'everyone')
  return screen({
    lines: [
      bold(t('post-audience-title')),
      t('post-audience-names'),
      !isPublicOn && t('refused-public-posts-off'),
      isPublicOn && (nickname === null ? t('post-audience-no-nickname') : t('post-audience-nickname', { nickname })),
      isPublicOn && isWorkspaceOnly(context) && italic(t('post-audience-inside')),
    ],
    menu: {
      placeholder: t('post-menu-group'),
      options: groups
        .slice(0, SCREEN_LIMITS.menuOptions)
        .map((group) => ({ label: group.name, payload: actions.send(id, group.id) })),
    },
    buttons: [
      [
        primary(t('post-button-friends'), actions.send(id, 'friends')),
        isPublicOn && button(t('post-button-everyone'), everyone),
      ],
      [backButton(context, actions.showUnsent(id))],
    ],
  })
}
