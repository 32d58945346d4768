import { listDecks } from '../../../../core/decks/decks.ts'
import { resumeRound } from '../../../../core/flows/play-round.ts'
import { isRefusal, refuse } from '../../../../core/refusal.ts'
import { loadRound } from '../../../../core/study/round-store.ts'
import { GAME_NAMES, personalBests, startGame, timeIsUp } from '../../../../core/study/rounds/games.ts'
import type { DeckId } from '../../../../db/ids.ts'
import type { Screen } from '../../contract/screen.ts'
import { type DialogScope, type Feature, onNotice, onPress } from '../../engine/feature.ts'
import { bold, button, headed, screen } from '../../widgets/compose.ts'
import { homeButton } from '../../widgets/navigation.ts'
import { namedSelection, suggestDecks } from '../decks/selection.ts'
import { noCardsScreen } from '../home/welcome.ts'
import { roundScreen } from '../round/screens.ts'
import { playGame } from './actions.ts'

export const play: Feature = {
  commands: [
    {
      name: 'play',
      argument: 'deck',
      suggest: suggestDecks,
      async run(context, name) {
        if ((await listDecks(context)).length === 0) return noCardsScreen(context)
        const selection = await namedSelection(context, name)
        if (isRefusal(selection)) return selection
        return selection.tag ? refuse('play-by-tag') : gamesScreen(context, selection.deckIds?.[0])
      },
    },
  ],

  actions: [
    onPress(playGame, async (context, game, deckId) => {
      const position = await startGame(context, game, deckId)
      return position ? roundScreen(context, position) : refuse(`too-few-for-${game}`)
    }),
  ],

  notices: [
    onNotice(timeIsUp, async (context, { roundId }) => {
      const round = await loadRound(context, roundId)
      // Someone who stopped early, or tapped once more, has seen the result already.
      if (isRefusal(round) || round.endedAt) return undefined
      return headed([`⏱ ${context.t('game-time-up')}`], await roundScreen(context, await resumeRound(context, round)))
    }),
  ],
}

async function gamesScreen(context: DialogScope, deckId: DeckId | undefined): Promise<Screen> {
  const { t } = context
  const bests = await personalBests(context)
  return screen({
    lines: [
      bold(t('play-title')),
      t('play-body'),
      ...GAME_NAMES.flatMap((game) => {
        const best = bests[game]
        return [
          '',
          [bold(t(`game-${game}`)), ` · ${t(`game-${game}-about`)}`],
          best !== undefined && `🏆 ${t('game-best', { count: best })}`,
        ]
      }),
    ],
    buttons: [GAME_NAMES.map((game) => button(t(`game-${game}`), playGame(game, deckId))), [homeButton(context)]],
  })
}
