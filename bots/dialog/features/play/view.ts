import { GAME_NAMES, GAMES, type GameExtra, multiplierOf } from '../../../../core/study/rounds/games.ts'
import { bold, button, primary } from '../../widgets/compose.ts'
import { go } from '../../widgets/navigation.ts'
import { spanText } from '../../widgets/time-text.ts'
import type { RoundView } from '../round/view.ts'
import { playGame } from './actions.ts'

export const gameViews: RoundView<GameExtra>[] = GAME_NAMES.map((game) => ({
  kind: game,
  header({ t, now }, { state: { extra, deadlineMs } }) {
    const place = deadlineMs
      ? `⏱ ${spanText(t, deadlineMs - now.getTime())}`
      : `${extra.asked + 1}/${GAMES[game].questions}`
    const multiplier = multiplierOf(extra.combo)
    const parts = [
      t(`game-${game}`),
      place,
      t('game-points', { count: extra.score }),
      multiplier > 1 && `🔥 ×${multiplier}`,
    ]
    return [parts.filter(Boolean).join(' · ')]
  },
  summary: (
    { t },
    {
      state: {
        extra: { score, bestCombo, previousBest = 0, deckId },
      },
    },
  ) => ({
    lines: [
      bold(`${t(`game-${game}`)} · ${t('game-points', { count: score })}`),
      t('game-combo', { count: bestCombo }),
      score > previousBest ? `🏆 ${t('game-new-best')}` : previousBest > 0 && t('game-best', { count: previousBest }),
    ],
    buttons: [[primary(t('button-play-again'), playGame(game, deckId)), button(t('button-other-games'), go('play'))]],
  }),
}))
