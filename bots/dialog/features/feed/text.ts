import type { Comment } from '../../../../core/community/comments.ts'
import type { Word } from '../../../../core/community/post.ts'
import type { ActionButton } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import type { Translate } from '../../i18n.ts'
import { bold, button, type Text } from '../../widgets/compose.ts'
import { badgeName } from '../quests/badge-text.ts'
import { showMenu } from './actions.ts'

/** A stranger who has chosen no nickname has no name at all. */
export function personName(t: Translate, name: string | null): string {
  return name || t('feed-someone')
}

export function wordLines(words: readonly Word[]): Text[] {
  return words.map(({ front, back }) => [bold(front), ` — ${back}`])
}

export function commentText(t: Translate, { body }: Pick<Comment, 'body'>): string {
  return 'text' in body ? body.text : `🏅 ${badgeName(t, body.badge)}`
}

export function menuButton({ t }: DialogScope): ActionButton {
  return button(t('feed-button-menu'), showMenu())
}
