import { describe, expect, test } from 'vitest'
import { listDecks } from '../../../core/decks/decks.ts'
import { ANIMALS } from '../../words.ts'
import type { Learner } from '../../world.ts'
import { onEachPlatform, ratingsOf, TRANSPORTS } from './scenes.ts'

const xpOf = (person: Learner) =>
  person.acts(({ tx, learner }) => tx.selectFrom('xpEntries').selectAll().where('learnerId', '=', learner.id).execute())

describe.for(TRANSPORTS)('by %s', (transport) => {
  test('a newcomer is greeted by name, reaches a card, and fills in a form after a slip', () =>
    onEachPlatform(async ({ person }) => {
      const ana = person('Ana')
      await ana.says('/start')
      expect(ana.sees()).toContain('Hi Ana')
      await ana.hasDeck(ANIMALS)
      await ana.says('/review')
      expect(ana.sees()).toContain('der Hund')

      await ana.says('/settings')
      await ana.taps('Daily limits')
      await ana.fills({ 'New cards a day': 'many', 'Reviews a day': '80' })
      expect(ana.sees()).toContain('should be a whole number')
      if (ana.canTap('Try again')) await ana.taps('Try again')
      await ana.fills({ 'New cards a day': '7' })
      expect(ana.sees()).toContain('up to 7 new cards and 80 reviews')
    }, transport))

  test('Good counts once: delivered twice, tapped twice, or tapped on yesterday’s message', () =>
    onEachPlatform(async ({ world, person }) => {
      const ana = person('Ana')
      await ana.hasDeck(ANIMALS)
      await ana.says('/review')
      await ana.taps('Show answer')
      const card = ana.latest()
      await ana.taps('Good')
      const xp = await xpOf(ana)

      await ana.isRedelivered()
      await ana.taps('Good', card)
      expect(ana.sees()).toContain('die Katze')
      await world.passes({ days: 1 })
      await ana.taps('Good', card)
      expect(await ratingsOf(ana)).toEqual([3])
      expect(await xpOf(ana)).toEqual(xp)
    }, transport))

  test('a message that is delivered twice has its effect once', () =>
    onEachPlatform(async ({ person }) => {
      const ana = person('Ana')
      await ana.hasDeck(ANIMALS, { style: 'typed' })
      await ana.says('/review')
      await ana.says('dog')
      await ana.isRedelivered()
      expect(await ratingsOf(ana)).toEqual([3])
      expect(ana.sees()).toContain('die Katze')
    }, transport))
})

test('in a group, what is personal stays private, and my button does nothing for you', () =>
  onEachPlatform(async ({ world, platform, person }) => {
    const [ana, ben] = [person('Ana'), person('Ben')]
    const club = world.rig(platform).group('Club', [ana.user])
    await ana.hasDeck(ANIMALS, { name: 'Diary' })
    for (const command of ['/decks', '/link', '/privacy', '/review']) await ana.in(club).says(command)
    const seenByBen = () => JSON.stringify([ben.messages(), ben.in(club).messages(), ben.user.toasts()])
    expect(seenByBen()).not.toMatch(/Diary|Hund|LINK-|Your data/)

    // Where a group has no private replies, a link leads to the private chat.
    const isSentAway = ana.in(club).canTap('Open private chat')
    expect(isSentAway).toBe(platform === 'telegram')
    const studying = isSentAway ? ana : ana.in(club)
    if (isSentAway) await ana.says('/start review')
    await studying.taps('Show answer')
    const card = studying.latest()
    const good = card.buttons.find(({ label }) => label.includes('Good'))?.payload ?? ''

    await ben.says('/start')
    await ben.in(club).says('/help')
    for (const message of [ben.latest(), ben.in(club).latest()]) await ben.forges(good, message)
    expect(ben.user.toasts()).toEqual(Array(2).fill(expect.stringMatching(/isn’t yours|That’s personal/)))
    expect(seenByBen()).not.toMatch(/Diary|Katze/)
    expect(studying.messages().find(({ id }) => id === card.id)).toEqual(card)
    expect([await ratingsOf(ana), await ratingsOf(ben), await ben.acts(listDecks)]).toEqual([[], [], []])

    await studying.taps('Good', card)
    expect(await ratingsOf(ana)).toEqual([3])
  }))
