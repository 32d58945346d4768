import { listDecks } from '../../../core/decks/decks.ts'
import { currentPause } from '../../../core/habits/pause.ts'
import { todaysSheet } from '../../../core/habits/sheet-store.ts'
import { planToday } from '../../../core/scheduling/today.ts'
import { paceOf } from '../../../core/study/pace.ts'
import { unfinishedRound } from '../../../core/study/round-store.ts'
import { bold, button, primary, screen } from '../compose.ts'
import type { Context } from '../feature.ts'
import { bonusLines, goalLine, pauseLine, streakLine } from '../habits/lines.ts'
import { go } from '../navigation.ts'
import { reviewOptions } from '../review/actions.ts'
import { estimate, nextDueLine } from '../review/look.ts'
import { resume } from '../round/actions.ts'
import type { Screen } from '../screen.ts'
import { welcomeScreen } from './welcome.ts'

export async function homeScreen(context: Context): Promise<Screen> {
  const { t } = context
  if ((await listDecks(context)).length === 0) return welcomeScreen(context)
  const { due, fresh, backlog } = await planToday(context)
  const waiting = due.length + fresh.length
  const open = await unfinishedRound(context)
  const [sheet, pause] = [await todaysSheet(context), await currentPause(context)]
  return screen({
    lines: [
      bold(t('home-title')),
      t('home-counts', { due: due.length, fresh: fresh.length }),
      waiting > 0 ? t('review-opening', estimate(waiting, await paceOf(context))) : t('home-done'),
      waiting === 0 && (await nextDueLine(context)),
      backlog > 0 && t('home-backlog', { count: backlog }),
      '',
      goalLine(context, sheet),
      streakLine(context, sheet),
      pause && pauseLine(context, pause),
      ...bonusLines(context, sheet),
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
