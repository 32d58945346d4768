import { Api } from 'grammy'
import { expect, test } from 'vitest'
import { needsShared } from '../../needs.ts'
import { TOKEN } from './emulator.ts'
import { setUp } from './set-up.ts'

async function rawClient() {
  const bench = await setUp({ started: false })
  const chatId = Number(bench.rig.group('Club', []).id)
  const api = new Api(TOKEN, { apiRoot: bench.emulator.root })
  const send = (text: string, other: object) =>
    api.sendMessage(chatId, text, { link_preview_options: { is_disabled: true }, ...other })
  return { ...bench, chatId, api, send }
}

test.each([
  ['too long', 'x'.repeat(4097), {}],
  ['text is empty', ' \n', {}],
  ['pinged @ana_b', 'Hi @ana_b', { entities: [{ type: 'bold', offset: 3, length: 6 }] }],
  ['previewed', 'Hi', { link_preview_options: undefined }],
  ['splits', '😀', { entities: [{ type: 'bold', offset: 0, length: 1 }] }],
  [
    'BUTTON_DATA_INVALID',
    'Hi',
    { reply_markup: { inline_keyboard: [[{ text: 'a', callback_data: 'ü'.repeat(33) }]] } },
  ],
])('the emulator refuses and records: %s', async (complaint, text, other) => {
  const { rig, send } = await rawClient()
  await expect(send(text, other)).rejects.toThrow(complaint)
  expect(rig.violations.splice(0)).toEqual([expect.stringContaining(complaint)])
})

test.skipIf(!needsShared('platforms/specs/telegram/api.json'))('the emulator holds calls to the spec', async () => {
  const { rig, send } = await rawClient()
  await expect(send('Hi', { colour: 'red' })).rejects.toThrow('sendMessage.colour is not in the spec')
  await expect(send('Hi', { entities: [{ type: 'bold', offset: 0 }] })).rejects.toThrow('length is missing')
  expect(rig.violations.splice(0)).toHaveLength(2)
})

test('the emulator records a press that is confirmed but never answered', async () => {
  const { rig, api, ana, chatId } = await rawClient()
  void ana.press({ id: `${chatId}/1`, text: '', buttons: [], attachments: [], revision: 0 }, 'next')
  const [update] = await api.getUpdates({ allowed_updates: [] })
  await api.getUpdates({ offset: Number(update?.update_id) + 1, allowed_updates: [] })
  await rig.close()
  expect(rig.violations.splice(0)).toEqual(['a callback was never answered'])
})
