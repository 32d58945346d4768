import { resumeRound } from '../../../../core/flows/play-round.ts'
import { unfinishedRound } from '../../../../core/study/round-store.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { roundScreen } from '../round/screens.ts'
import { homeScreen } from './home.ts'

/** Where the learner is: in a round, or else at home. */
export async function currentScreen(context: DialogScope): Promise<Screen> {
  const round = await unfinishedRound(context)
  return round ? roundScreen(context, await resumeRound(context, round)) : homeScreen(context)
}
