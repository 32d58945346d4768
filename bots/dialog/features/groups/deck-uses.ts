import type { Deck } from '../../../../core/decks/decks.ts'
import { usesOfOwnDeck } from '../../../../core/flows/group-decks.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { drillText } from './rule-text.ts'

/** For the question whether to delete a deck: what its groups would lose. */
export async function deckUseLines(context: DialogScope, deck: Deck): Promise<string[]> {
  const { t } = context
  return (await usesOfOwnDeck(context, deck)).flatMap(({ group, schedules }) => [
    '',
    `⚠️ ${t('group-deck-loss', { name: group.name, drills: schedules.length })}`,
    ...schedules.map((schedule) => `• ${drillText(t, schedule, schedule.size)}`),
  ])
}
