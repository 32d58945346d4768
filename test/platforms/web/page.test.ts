import { createCanvas } from '@napi-rs/canvas'
import type { Browser } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import type { Screen } from '../../../bots/dialog/contract/screen.ts'
import { accountOf } from '../../../bots/web/chats.ts'
import { needsChromium } from '../../needs.ts'
import { launchBrowser, openChat } from './browser.ts'
import { serveLocalChat } from './serve.ts'

const MARKUP = '<img src=x> **Hund**'
const FRONT: Screen = {
  lines: [
    [{ text: MARKUP, style: 'bold' }],
    [
      { text: 'של', style: 'italic' },
      { text: 'ום', style: 'bold' },
    ],
  ],
  menu: { placeholder: 'Decks', options: [{ label: 'Greek', payload: 'greek' }] },
  buttons: [
    [{ label: 'Show answer', payload: 'show', key: ' ' }],
    [
      { label: 'Edit', payload: '?edit' },
      { label: 'Script', url: 'javascript:void 0' },
    ],
  ],
}
const BACK: Screen = { lines: [[{ text: 'dog' }]], buttons: [[{ label: 'Good · 10 min', payload: 'good', key: '3' }]] }
const FORM = {
  title: 'Edit the note',
  payload: 'save',
  submitLabel: 'Save',
  fields: [
    { name: 'front', label: 'Front', value: 'der\nHund', maxLength: 100 },
    { name: 'back', label: 'Back', maxLength: 100 },
  ],
}

const chromium = needsChromium()

describe.skipIf(!chromium)('the page', () => {
  let browser: Browser
  beforeAll(async () => {
    browser = await launchBrowser(chromium)
  })
  afterAll(() => browser.close())

  async function setUp(path = '/') {
    const chat = await serveLocalChat()
    chat.replies(async ({ input, chat: where }, responder) => {
      const payload = input.kind === 'press' && input.payload
      if (payload === '?edit') return responder.openForm(FORM)
      if (input.kind === 'submit') return responder.toast('Saved')
      const audience = where.kind === 'group' ? 'sender' : 'everyone'
      return responder.show(payload === 'show' ? BACK : FRONT, { replace: true, audience })
    })
    const ana = await openChat(browser, chat.root + path, { locale: 'en-IE', timezoneId: 'Europe/Dublin' })
    onTestFinished(async () => {
      await ana.close()
      expect(ana.errors).toEqual([])
    })
    return { chat, ana, page: ana.page, inputs: () => chat.events.slice(1).map((event) => event.input) }
  }

  test('greets, shows text as text, and takes keys without getting in the way', async () => {
    const { chat, ana, page, inputs } = await setUp()
    expect(chat.events).toMatchObject([
      { input: { name: 'start' }, sender: { locale: 'en-IE', timeZone: 'Europe/Dublin' } },
    ])
    expect(await ana.texts()).toEqual([`${MARKUP}\nשלום`])
    expect(await page.locator('.text p:dir(rtl)').allTextContents()).toEqual(['שלום'])
    expect(await page.locator('a', { hasText: 'Script' }).getAttribute('href')).toBeNull()

    await ana.presses(' ')
    expect(await ana.texts()).toEqual(['dog'])
    await page.keyboard.type('a 3')
    await page.keyboard.press('Shift+Enter')
    await page.keyboard.type('b')
    await ana.presses('Enter')
    await page.getByRole('button', { name: 'Greek' }).focus()
    await ana.presses(' ')
    await ana.presses(' ')
    await ana.presses('3')
    expect(inputs().map((input) => Object.values(input)[1])).toEqual(['show', 'a 3\nb', 'greek', 'show', 'good'])

    await ana.taps('Edit')
    await page.getByLabel('Back').pressSequentially('a 3')
    await ana.submits({})
    expect(inputs().at(-1)).toEqual({ kind: 'submit', payload: 'save', values: { front: 'der\nHund', back: 'a 3' } })
    expect(await page.getByRole('status').textContent()).toBe('Saved')
  })

  test('follows a deep link once, completes commands, and takes files three ways', async () => {
    const { chat, ana, page, inputs } = await setUp('/?start=deck_7')
    expect(chat.events.map((event) => event.input)).toEqual([{ kind: 'command', name: 'start', argument: 'deck_7' }])
    expect(page.url()).toBe(`${chat.root}/`)

    await page.keyboard.type('/re')
    await page.keyboard.press('Tab')
    await page.keyboard.type('Gr')
    await ana.answered(() => page.getByRole('option', { name: 'Greek' }).click())
    await ana.composer.fill('Animals')
    await ana.attaches({ name: 'picked.csv', mimeType: 'text/csv', buffer: Buffer.from('a,b') })
    for (const how of ['drop', 'paste']) {
      await ana.answered(() =>
        page.evaluate((type) => {
          const data = new DataTransfer()
          data.items.add(new File(['a,b'], `${type}.csv`))
          const init = { dataTransfer: data, clipboardData: data }
          document.dispatchEvent(type === 'drop' ? new DragEvent(type, init) : new ClipboardEvent(type, init))
        }, how),
      )
    }
    expect(inputs()).toMatchObject([
      { name: 'review', argument: 'Greek' },
      { file: { name: 'picked.csv' }, caption: 'Animals' },
      { file: { name: 'drop.csv' }, caption: '' },
      { file: { name: 'paste.csv' } },
    ])
  })

  test('keeps people apart, and loses nothing while the server is away', async () => {
    const { chat, ana, page } = await setUp()
    await ana.switchesTo('Study room')
    await ana.says('hello all')
    await page.getByText('Only you can see this').waitFor()
    await ana.switchesTo('Ben')
    expect(await page.locator('.message .text').allTextContents()).toEqual(['hello all'])
    await ana.switchesTo('Ana')
    await ana.switchesTo('Deckhand')

    await chat.stop()
    await page.getByRole('alert').getByText('Reconnecting').waitFor()
    await page.keyboard.type('still here\n')
    await page.getByText('did not get through').waitFor()
    expect(await ana.composer.inputValue()).toBe('still here')

    const bytes = createCanvas(30, 20).toBuffer('image/png')
    const chart = { kind: 'picture', name: 'week.png', mimeType: 'image/png', bytes, description: 'Your week' } as const
    const toAna = { kind: 'account', account: accountOf('1') } as const
    await chat.newAdapter().send(toAna, { lines: [[{ text: 'Time to review' }]], attachments: [chart] }, { key: 'a' })
    await chat.start()
    await ana.sees('Time to review')
    await chat.adapter().send(toAna, BACK, { key: 'b' })
    await ana.sees('Good')
    expect(await ana.texts()).toEqual([`${MARKUP}\nשלום`, 'Time to review', 'dog'])
    await expect
      .poll(() => page.getByAltText('Your week').evaluate((image: HTMLImageElement) => image.naturalWidth))
      .toBe(30)
    expect(await page.getByRole('alert').count()).toBe(0)
  })
})
