import type { Cheer } from '../../../core/habits/cheers.ts'
import type { Context } from '../feature.ts'
import { badgeName } from '../quests/badge-words.ts'
import { questText } from '../quests/screens.ts'

export function cheerLine({ t }: Context, cheer: Cheer): string {
  switch (cheer.about) {
    case 'goal':
      return `🎯 ${t('cheer-goal')}`
    case 'level':
      return `⭐ ${t('cheer-level', cheer)}`
    case 'quest':
      return `🏁 ${t('cheer-quest', { ...cheer, quest: questText(t, cheer) })}`
    case 'all-quests':
      return `💎 ${t('cheer-all-quests', cheer)}`
    case 'badge':
      return `🏅 ${t('cheer-badge', { badge: badgeName(t, cheer), gems: cheer.gems })}`
    case 'freeze':
      return `🧊 ${t(cheer.streak > 0 ? 'cheer-freeze' : 'cheer-freeze-short', cheer)}`
    case 'pause-over':
      return `🏖 ${t(cheer.days > 1 ? 'cheer-pause-spread' : 'cheer-pause-over', cheer)}`
  }
}
