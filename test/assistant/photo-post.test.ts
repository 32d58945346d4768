import { expect, test } from 'vitest'
import { saveDailyProgress, todaysProgress } from '../../core/habits/daily-progress-store.ts'
import { picture } from '../importing/anki/packages.ts'
import { card, GERMAN, worldWithModel } from './model-server.ts'

test('a quest asks for a photo, whose words are saved and posted; the target level reaches the model', async () => {
  const { model, world, person } = await worldWithModel()
  const [ana, ben] = [person('Ana'), person('Ben')]
  await ana.hasDeck(['die Lampe - lamp'], GERMAN)
  await ana.acts(async (actor) => {
    const daily = await todaysProgress(actor)
    daily.quests = [{ kind: 'photo', target: 1, paid: false }]
    await saveDailyProgress(actor, daily)
  })
  await ana.says('/quests')
  await ana.taps('Send a photo')
  const cards = ['der Tisch - table', 'die Lampe - lamp', 'die Vase - vase'].map((pair) => card(pair, { isSure: true }))
  model.says({ shows: 'scene', topics: [], cards })
  await ana.sends({ name: 'desk.png', mimeType: 'image/png', bytes: picture('red') })
  await ana.taps('✓ 3')
  await ben.says('/help')
  await ben.forges(ana.latest().buttons.find(({ label }) => label === 'Post to the feed')?.payload ?? '')
  expect(ben.lastToast()).toContain('isn’t yours')
  await ana.taps('Save 1 word')
  await ana.taps('Post to the feed')
  expect(ana.latest().attachments).toHaveLength(1)
  await ana.taps(ana.buttons()[0] ?? '')
  await ana.taps('Friends')
  expect(await world.db.selectFrom('posts').select(['audience', 'words']).execute()).toEqual([
    {
      audience: 'friends',
      words: [
        { front: 'der Tisch', back: 'table' },
        { front: 'die Lampe', back: 'lamp' },
      ],
    },
  ])
  await ana.says('/quests')
  expect(ana.sees()).toContain('✅ Learn words from a photo')

  await ana.says('/assistant')
  await ana.taps('Target level')
  await ana.taps('B2')
  await ana.says('/generate')
  expect(ana.sees()).toContain('cards at B2')
  model.says({ cards: [card('die Frist - deadline')] })
  await ana.says('/generate 1 office word')
  expect(JSON.stringify(model.chats().at(-1))).toContain('B2')
})
