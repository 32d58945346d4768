import { expect, test } from 'vitest'
import type { Chat } from '../../bots/dialog/contract/port.ts'
import { SCREEN_LIMITS } from '../../bots/dialog/contract/screen.ts'
import type { Response } from '../../bots/dialog/engine/respond.ts'
import { LOCALES, type Translate, translator } from '../../bots/dialog/i18n.ts'
import * as discord from '../../bots/discord/render.ts'
import { renderForm as renderSlackForm } from '../../bots/slack/forms.ts'
import * as slack from '../../bots/slack/render.ts'
import * as telegram from '../../bots/telegram/render.ts'
import { changeRules } from '../../core/groups/change-rules.ts'
import { updateLearner } from '../../core/learners/learner.ts'
import { foundGroup, granted } from '../groups/scene.ts'
import { ANIMALS, numberedWords } from '../words.ts'
import { startWorld } from '../world.ts'
import { heightOf, PHONE } from './height.ts'
import { walk } from './walk.ts'

/** The local chat draws a screen as it is, and Telegram asks a form's fields as ordinary screens. */
function rendered({ screen, form, toast }: Response): Record<string, unknown> {
  return {
    telegram: [screen && telegram.render(screen), form, toast && telegram.renderToast(toast)],
    discord: [screen && discord.renderScreen(screen), form && [discord.renderForm(form), form.submitLabel], toast],
    slack: [screen && slack.renderPages(screen), form && renderSlackForm(form, {}, ''), toast],
  }
}

/** A renderer clips what is too long, so whatever fits is found whole in what it would send. */
function faultsOf(t: Translate, response: Response): string[] {
  const { screen, form, toast } = response
  const rows = screen?.buttons ?? []
  const words = [
    ...[...rows.flat(), ...(screen?.menu?.options ?? [])].map(({ label }) => label),
    ...(form ? [form.title, form.submitLabel, ...form.fields.flatMap(({ label, hint }) => [label, hint])] : []),
    toast,
  ].filter((text) => text !== undefined)
  const isMisplaced = (label: string, place: unknown) =>
    rows.flat().some((each) => each.label === label && each !== place)
  const isCrowded =
    rows.length + (screen?.menu ? 1 : 0) > SCREEN_LIMITS.rows ||
    rows.some((row) => row.length > SCREEN_LIMITS.buttonsPerRow)
  return [
    ...Object.entries(rendered(response)).flatMap(([platform, sent]) => {
      const json = JSON.stringify(sent)
      const clipped = words.filter((text) => !json.includes(JSON.stringify(text).slice(1, -1)))
      return clipped.map((text) => `${platform} clips “${text}”`)
    }),
    ...(isMisplaced(t('button-back'), rows.at(-1)?.[0]) ? ['Back is not first in the last row'] : []),
    ...(isMisplaced(t('button-home'), rows.at(-1)?.at(-1)) ? ['Home is not last'] : []),
    ...(screen && heightOf(screen) > PHONE.lines ? [`${heightOf(screen)} lines tall`] : []),
    ...(isCrowded ? ['too many buttons'] : []),
    ...(screen && discord.renderScreen(screen).length > 1 ? ['more than one Discord message'] : []),
  ]
}

test('each screen that commands and buttons lead to fits every platform in every language', {
  timeout: 240_000,
}, async () => {
  const world = await startWorld()
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  const { group, room } = await foundGroup(world, ana, { members: [ben] })
  await ana.hasDeck(ANIMALS, { name: 'Tiere', frontLanguage: 'de', backLanguage: 'en' })
  // Enough to fill a page of every list of decks and of notes.
  await ana.hasDeck(numberedWords(30), { name: 'Wörter für die Prüfung' })
  for (let unit = 1; unit <= 9; unit++)
    await ana.hasDeck([`Lektion ${unit} - lesson ${unit}`], { name: `Biology, chapter ${unit}: cells` })
  await ana.says('/review Tiere')
  await ana.grades('Good', 'Again')
  await ana.says('/cancel')
  await world.passes({ days: 1 })
  await ana.says(`/add ${[...numberedWords(12), 'a stray line'].join('\n')}`)

  const sender = { ...ana.user.account, name: 'Ana' }
  const { platform, workspace, userId } = sender
  const chats: Chat[] = [
    { platform, workspace, id: userId, kind: 'private' },
    { platform, workspace, id: room.id, kind: 'group' },
  ]
  for (const locale of LOCALES) {
    const met = await ana.acts(async (actor) => {
      const { tx, now, held, installation } = actor
      await updateLearner(actor, { locale })
      await granted(changeRules(actor, group.id, { language: locale }))
      const operated = { ...installation, operators: [ana.user.account] }
      return walk({ tx, now, held, installation: operated }, sender, chats)
    })
    const faults = [...met].flatMap(([step, response]) =>
      faultsOf(translator(locale), response).map((fault) => `${step}: ${fault}`),
    )
    expect.soft(faults, locale).toEqual([])
    expect(met.size).toBeGreaterThan(300)
  }
})
