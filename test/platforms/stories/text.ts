import fc from 'fast-check'
import { pino } from 'pino'
import { expect, test } from 'vitest'
import { configuredPlatforms } from '../../../app/platforms.ts'
import { readSettings } from '../../../app/settings.ts'
import { wire } from '../../../app/wiring.ts'
import { type Attachment, plainText, SCREEN_LIMITS, type Screen } from '../../../bots/dialog/contract/screen.ts'
import { onEachPlatform } from './scenes.ts'

// A ping, or a message past a limit, is a violation in every emulator, and fails the test when its world ends.

const CARDS = ['snake_case *x*', '@everyone', '<!here>', 'a & b']

test('a member named <3, and cards that look like markup, are shown as typed', () =>
  onEachPlatform(async ({ person }) => {
    const heart = person('<3')
    await heart.says('/start')
    expect(heart.sees()).toContain('Hi <3,')
    const notes = CARDS.map((text, at) => ({ front: text, back: CARDS.at(at - 1) ?? '' }))
    await heart.hasDeck(notes, { style: 'choice' })
    await heart.says('/review')
    for (const { front, back } of notes) {
      expect(heart.sees().split('\n')).toContain(front)
      await heart.taps(back)
    }
    expect(heart.sees()).toContain('4 of 4 right')
  }))

test('choices of 120 characters are listed in the text, with letter buttons', () =>
  onEachPlatform(async ({ person }) => {
    const ana = person('Ana')
    const backs = ['north', 'south', 'east', 'west'].map((word) => word.padEnd(120, ` and ${word}`).replace(/ $/, '.'))
    await ana.hasDeck(
      backs.map((back, at) => ({ front: `Weg ${at}`, back })),
      { style: 'choice' },
    )
    await ana.says('/review')
    for (const back of backs) expect(ana.sees()).toContain(back)
    expect(ana.buttons().slice(0, 4)).toEqual(['A', 'B', 'C', 'D'])
    await ana.taps(/^([A-D]) +north/m.exec(ana.sees())?.[1] ?? 'the right letter')
    expect(ana.sees()).toContain('✅')
  }))

const TRAPS = [
  ...CARDS,
  ...['@', '@channel', '<@1>', '<@U1>', '<#1>', '<b>', '&amp;', ':dog:', '/start', 'tg://user?id=1', '<t:1:R>'],
  ...['# a', '-# a', '> a', '1. a', '**a**', '_a_', '~~a~~', '||a||', '`', '```', '\\', '[a](https://example.org)'],
  ...['https://example.org/a_b~~c', '👨‍👩‍👧', ' ', '\n', '\t'],
]
const PICTURE: Attachment = { kind: 'picture', name: 'a.png', mimeType: 'image/png', bytes: Buffer.from('picture') }
const SOUND: Attachment = { kind: 'audio', name: 'a.mp3', mimeType: 'audio/mpeg', bytes: Buffer.from('sound') }

const piece = fc.oneof(fc.constantFrom(...TRAPS), fc.string({ unit: 'grapheme', maxLength: 4 }))
const text = fc
  .tuple(fc.array(piece, { maxLength: 4 }), fc.constantFrom(1, 1, 1, 1, 1, 120))
  .map(([pieces, times]) => pieces.join('').repeat(times))
const span = fc.record({ text, style: fc.constantFrom(undefined, 'bold', 'italic', 'code', 'strike') })

const screens: fc.Arbitrary<Screen> = fc
  .record({
    lines: fc.array(fc.array(span, { maxLength: 3 }), { maxLength: 4 }),
    label: text,
    width: fc.integer({ min: 1, max: SCREEN_LIMITS.buttonsPerRow }),
    attachments: fc.subarray([PICTURE, SOUND]),
  })
  .map(({ lines, label, width, attachments }) => {
    const row = (name: number, length: number) =>
      Array.from({ length }, (_, at) => ({ label, payload: `${name}.${at}`.padEnd(SCREEN_LIMITS.payloadBytes, '.') }))
    return {
      lines: [[{ text: 'Card' }], ...lines],
      attachments,
      menu: { placeholder: label, options: row(0, width ** 2) },
      buttons: [row(1, width), row(2, width), row(3, width), [{ label, url: 'https://example.org/' }]],
    }
  })

test('any screen with any text keeps within the limits and reads back the same', () =>
  onEachPlatform(async ({ world, platform, person }) => {
    const rig = world.rig(platform)
    const settings = readSettings({ ...rig.env, SPEECH: 'off' })
    const parts = { ...world.service().core, log: pino({ enabled: false }), platforms: configuredPlatforms(rig.env) }
    const adapter = (await wire(settings, parts)).adapters.find((each) => each.platform === platform)
    const ana = person('Ana')
    await ana.says('/start')

    let sends = 0
    async function readsBack(screen: Screen) {
      const before = ana.latest().revision
      const outcome = await adapter?.send({ kind: 'account', account: ana.user.account }, screen, { key: `${++sends}` })
      await rig.catchUp?.()
      expect([outcome?.kind, ...rig.violations]).toEqual(['sent'])

      const shown = ana.messages().filter(({ revision }) => revision > before)
      const pages = shown.map((message) => message.text).filter(Boolean)
      // Platforms trim a message, so only the spaces at a page's edges may be missing.
      let rest = plainText(screen.lines)
      for (const page of pages.map((each) => each.trim())) {
        rest = rest.trimStart()
        expect(rest.slice(0, page.length)).toBe(page)
        rest = rest.slice(page.length)
      }
      expect(rest.trim()).toBe('')
      const controls = [...(screen.menu?.options ?? []), ...(screen.buttons ?? []).flat()]
      expect(shown.at(-1)?.buttons.map(({ payload, url }) => payload ?? url)).toEqual(
        controls.map((control) => ('url' in control ? control.url : control.payload)),
      )
      const files = shown.flatMap((message) => message.attachments.map(({ bytes }) => Buffer.from(bytes).toString()))
      expect(files.sort()).toEqual(screen.attachments?.map(({ bytes }) => bytes.toString()))
    }
    await fc.assert(fc.asyncProperty(screens, readsBack), { seed: 3, numRuns: 40 })
  }))
