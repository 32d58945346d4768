import type { Deck } from '../../../../core/decks/decks.ts'
import { usesOfOwnDeck } from '../../../../core/flows/group-decks.ts'
import { openWork } from '../../../../core/teaching/work.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { workName } from '../teaching/text.ts'
import { drillText } from './rule-text.ts'

/** For the question whether to delete a deck: what its groups would lose. */
export async function deckUseLines(context: DialogScope, deck: Deck): Promise<string[]> {
  const { t } = context
  const lines: string[] = []
  for (const { group, schedules } of await usesOfOwnDeck(context, deck)) {
    const work = (await openWork(context, group.id)).filter(({ deckId }) => deckId === deck.id)
    lines.push(
      '',
      `⚠️ ${t('group-deck-loss', { name: group.name, drills: schedules.length })}`,
      ...schedules.map((schedule) => `• ${drillText(t, schedule, schedule.size)}`),
      ...work.map((each) => t('group-work-loss', { work: workName(each) })),
    )
  }
  return lines
}
