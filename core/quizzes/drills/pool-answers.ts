import { groupBy } from '../../../lib/statistics.ts'
import { type Answer, SMALLEST_SAMPLE } from '../../groups/disclosure.ts'

/**
 * Where too few take each drill, its private answers would never count. Those move to one batch for their week, a
 * person's first for each note. They are in no other total, so nothing can be subtracted.
 *
 * `answers` are oldest first. `weekOf` names a batch's week if that is over and all its drills are among them.
 */
export function poolByWeek(answers: readonly Answer[], weekOf: (batch: string) => string | undefined): Answer[] {
  const sampleOf = ({ batch, item, terms }: Answer): string => `${batch} ${item} ${terms}`
  const samples = groupBy(answers, sampleOf)
  const pooled = new Set<string>()
  return answers.map((answer) => {
    const week = weekOf(answer.batch)
    const key = `${week} ${answer.item} ${answer.learnerId}`
    const isTooFew = (samples.get(sampleOf(answer))?.length ?? 0) < SMALLEST_SAMPLE
    if (!week || answer.terms !== 'private' || !isTooFew || pooled.has(key)) return answer
    pooled.add(key)
    return { ...answer, batch: `week:${week}` }
  })
}
