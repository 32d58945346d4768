import { resumeRound } from '../../../core/flows/play-round.ts'
import { unfinishedRound } from '../../../core/study/round-store.ts'
import type { Context } from '../feature.ts'
import { roundScreen } from '../round/screens.ts'
import type { Screen } from '../screen.ts'
import { homeScreen } from './home.ts'

/** Where the learner is: in a round, or else at home. */
export async function currentScreen(context: Context): Promise<Screen> {
  const round = await unfinishedRound(context)
  return round ? roundScreen(context, await resumeRound(context, round)) : homeScreen(context)
}
