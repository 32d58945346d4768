import { listDecks } from '../../../../core/decks/decks.ts'
import { todaysProgress } from '../../../../core/habits/daily-progress-store.ts'
import { currentPause } from '../../../../core/habits/pause.ts'
import { planToday } from '../../../../core/scheduling/today.ts'
import { paceOf } from '../../../../core/study/pace.ts'
import { unfinishedRound } from '../../../../core/study/round-store.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { bold, button, primary, screen } from '../../widgets/compose.ts'
import { go } from '../../widgets/navigation.ts'
import { bonusLines, goalLine, pauseLine, streakLine } from '../habits/lines.ts'
import { reviewOptions } from '../review/actions.ts'
import { estimate, nextDueLine } from '../review/view.ts'
import { resume } from '../round/actions.ts'
import { welcomeScreen } from './welcome.ts'

export async function homeScreen(context: DialogScope): Promise<Screen> {
  const { t } = context
  if ((await listDecks(context)).length === 0) return welcomeScreen(context)
  const { due, fresh, backlog } = await planToday(context)
  const waiting = due.length + fresh.length
  const open = await unfinishedRound(context)
  const [daily, pause] = [await todaysProgress(context), await currentPause(context)]
  return screen({
    lines: [
      bold(t('home-title')),
      t('home-counts', { due: due.length, fresh: fresh.length }),
      waiting > 0 ? t('review-opening', estimate(waiting, await paceOf(context))) : t('home-done'),
      waiting === 0 && (await nextDueLine(context)),
      backlog > 0 && t('home-backlog', { count: backlog }),
      '',
      goalLine(context, daily),
      streakLine(context, daily),
      pause && pauseLine(context, pause),
      ...bonusLines(context, daily),
    ],
    buttons: [
      [
        open
          ? primary(t('button-continue'), resume(open.id))
          : waiting > 0 && primary(t('button-review'), go('review')),
        pause && button(t('button-pause'), go('pause')),
      ],
      [
        button(t('button-learn'), go('learn')),
        button(t('button-practise'), reviewOptions()),
        button(t('button-play'), go('play')),
      ],
      [
        button(t('button-quests'), go('quests')),
        button(t('button-stats'), go('stats')),
        button(t('button-alarms'), go('alarm')),
      ],
      [
        button(t('league-button-home'), go('league')),
        button(t('button-home-groups'), go('group')),
        button(t('button-home-feed'), go('feed')),
      ],
      [
        button(t('button-decks'), go('decks')),
        button(t('button-catalog'), go('catalog')),
        button(t('button-settings'), go('settings')),
      ],
    ],
  })
}
