import type { Comment } from '../../../core/community/comments.ts'
import type { Word } from '../../../core/community/post.ts'
import { bold, button, type Text } from '../compose.ts'
import type { Context } from '../feature.ts'
import { badgeName } from '../quests/badge-words.ts'
import type { ActionButton } from '../screen.ts'
import type { Translate } from '../words.ts'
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

export function menuButton({ t }: Context): ActionButton {
  return button(t('feed-button-menu'), showMenu())
}
