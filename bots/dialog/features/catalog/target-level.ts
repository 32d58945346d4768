import { LEVELS } from '../../../../core/decks/ready/ready-deck.ts'
import { TARGET_LEVEL } from '../../../../core/decks/target-level.ts'
import { preferenceOf, setPreference } from '../../../../core/learners/preferences.ts'
import type { ActionButton, Screen } from '../../contract/screen.ts'
import { type ActionRoute, type DialogScope, onPress } from '../../engine/feature.ts'
import { bold, button, checked, inRows, screen } from '../../widgets/compose.ts'
import { backButton, go } from '../../widgets/navigation.ts'
import { askTargetLevel, setTargetLevel } from './actions.ts'

type From = Parameters<typeof askTargetLevel>[0]

export const targetLevelRoutes: ActionRoute[] = [
  onPress(askTargetLevel, targetLevelScreen),
  onPress(setTargetLevel, async (context, from, level) => {
    await setPreference(context, TARGET_LEVEL, level ?? null)
    return targetLevelScreen(context, from)
  }),
]

export function targetLevelButton(context: DialogScope, from: From): ActionButton {
  const level = preferenceOf(context, TARGET_LEVEL)
  return button(level ? context.t('target-level-is', { level }) : context.t('target-level'), askTargetLevel(from))
}

function targetLevelScreen(context: DialogScope, from: From): Screen {
  const { t } = context
  const chosen = preferenceOf(context, TARGET_LEVEL)
  const levels = LEVELS.map((level) => button(checked(level === chosen, level), setTargetLevel(from, level)))
  return screen({
    lines: [bold(chosen ? t('target-level-is', { level: chosen }) : t('target-level')), t('target-level-about')],
    buttons: [
      ...inRows(levels, 3),
      [backButton(context, go(from)), chosen && button(t('level-unset'), setTargetLevel(from))],
    ],
  })
}
