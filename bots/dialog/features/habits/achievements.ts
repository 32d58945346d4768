import type { Achievement } from '../../../../core/habits/achievements.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { badgeName } from '../quests/badge-text.ts'
import { questText } from '../quests/screens.ts'

export function achievementLine({ t }: DialogScope, achievement: Achievement): string {
  switch (achievement.about) {
    case 'goal':
      return `🎯 ${t('cheer-goal')}`
    case 'level':
      return `⭐ ${t('cheer-level', achievement)}`
    case 'quest':
      return `🏁 ${t('cheer-quest', { ...achievement, quest: questText(t, achievement) })}`
    case 'all-quests':
      return `💎 ${t('cheer-all-quests', achievement)}`
    case 'badge':
      return `🏅 ${t('cheer-badge', { badge: badgeName(t, achievement), gems: achievement.gems })}`
    case 'freeze':
      return `🧊 ${t(achievement.streak > 0 ? 'cheer-freeze' : 'cheer-freeze-short', achievement)}`
    case 'pause-over':
      return `🏖 ${t(achievement.days > 1 ? 'cheer-pause-spread' : 'cheer-pause-over', achievement)}`
  }
}
