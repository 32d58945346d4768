import { expect, test } from 'vitest'
import { chooseLanguage } from '../../bots/dialog/features/language/actions.ts'
import { LAST_DECK_REQUEST, parseDeckRequest } from '../../core/assistant/deck-request.ts'
import { foundGroup } from '../groups/scene.ts'
import { startTelegramRig } from '../platforms/telegram/rig.ts'
import { ANIMALS } from '../words.ts'
import { PLATFORMS, startWorld } from '../world.ts'

test.each(PLATFORMS)('on %s the language comes from the platform, and a choice outlasts it', async (platform) => {
  const world = await startWorld({ on: [platform] })
  const ana = world.person('Ana', { locale: 'ru' })
  // On Discord this first event carries no locale.
  await ana.says('привет')
  await ana.says('/settings')
  expect(ana.sees()).toContain('Язык: Русский')
  await ana.taps('Язык')
  expect(ana.buttons().slice(0, 4)).toEqual(['English', 'Deutsch', '✓ Русский', 'Tiếng Việt'])
  await ana.taps('English')
  await ana.says('/settings')
  expect(ana.sees()).toContain('Language: English')
})

test('a language is named in any way, and one that is not offered changes nothing', async () => {
  const world = await startWorld()
  const ana = world.person('Ana', { locale: 'pt-BR' })
  const stored = () => ana.acts(async ({ learner }) => learner.locale)
  await ana.says('/language French')
  expect(ana.sees()).toContain('I don’t speak that one yet')
  await ana.forges(chooseLanguage('../en'))
  expect(await stored()).toBe('pt-BR')
  for (const [name, locale] of Object.entries({ German: 'de', 'tieng viet': 'vi', 'ru-RU': 'ru', английский: 'en' })) {
    await ana.says(`/language ${name}`)
    expect(await stored()).toBe(locale)
  }
})

test('plurals, dates and typed words follow the learner, and a group’s posts follow its rule', async () => {
  const rig = await startTelegramRig()
  const world = await startWorld({ on: [rig] })
  const [ana, ben] = [world.person('Ana', { locale: 'ru' }), world.person('Ben')]
  await ana.says('/alarm через 10 мин чай')
  expect(ana.sees()).toContain('через 10 мин — пн, 2 мар.')
  await ana.hasDeck(ANIMALS)
  for (const opening of ['1 карточка', '2 карточки', '5 карточек']) {
    await ana.says(`/review ${opening[0]}`)
    expect(ana.sees()).toContain(`${opening}, около`)
    await ana.says('/cancel')
  }
  await ana.says('/review слабые')
  expect(ana.sees()).toContain('Слабых слов пока нет')

  const { room } = await foundGroup(world, ben, { rules: { language: 'ru' } })
  await ben.in(room).says('/group')
  expect(ben.in(room).buttons()).toContain('Вступить')
  const asGroup = { from: { id: 1087968824, is_bot: true, first_name: 'Group' }, text: '/group' }
  const { chat } = rig.emulator.state.openRoom(Number(room.id))
  await world.handled(() => (ben.user as ReturnType<typeof rig.user>).post({ ...asGroup, sender_chat: chat }, room))
  expect(ben.in(room).buttons()).toEqual(['Продолжить'])
  await ben.says('/group')
  expect(ben.buttons()).toContain('New group')
})

test.each([
  ['ru', 'A2: 30 глаголов движения', undefined],
  ['de', 'A2: 30 Verben der Bewegung auf Spanisch', 'es'],
  ['vi', 'A2: 30 động từ chuyển động bằng tiếng Đức', 'de'],
])('a deck request is read in %s', (locale, text, language) => {
  expect(parseDeckRequest(text, LAST_DECK_REQUEST.initial, locale)).toMatchObject({
    request: { count: 30, kind: 'verbs' },
    language,
  })
})
