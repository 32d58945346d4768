import { startStudy } from '../../../../core/habits/practice.ts'
import { type Feature, onPress } from '../../engine/feature.ts'
import { roundScreen } from '../round/screens.ts'
import * as actions from './actions.ts'
import { badgesScreen, questsScreen } from './screens.ts'

export const quests: Feature = {
  commands: [{ name: 'quests', run: questsScreen }],
  actions: [
    onPress(actions.showBadges, badgesScreen),
    onPress(actions.study, async (context) => {
      const position = await startStudy(context)
      return position ? roundScreen(context, position) : questsScreen(context)
    }),
  ],
}
