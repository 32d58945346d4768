import { createCanvas, loadImage } from '@napi-rs/canvas'
import { expect, test } from 'vitest'
import { writeBarcode } from 'zxing-wasm/full'
import { drawQrCode } from '../../bots/pictures/codes.ts'
import { listAlarms } from '../../core/alarms/alarm-store.ts'
import { createAlarm } from '../../core/alarms/alarms.ts'
import { listCodes, requireCode, takePhoto } from '../../core/alarms/codes.ts'
import { alarmsData } from '../../core/alarms/learner-data.ts'
import type { LearnerScope } from '../../core/learners/learner.ts'
import { isRefusal } from '../../core/refusal.ts'
import { ANIMALS } from '../words.ts'
import { startWorld } from '../world.ts'

/** The code as a phone might see it: small, askew and on a wall. */
async function photoOf(code: Uint8Array = new Uint8Array()) {
  const pen = createCanvas(800, 600).getContext('2d')
  pen.fillStyle = '#b9ab94'
  pen.fillRect(0, 0, 800, 600)
  pen.rotate(0.08)
  if (code.length > 0) pen.drawImage(await loadImage(Buffer.from(code)), 250, 100, 340, 320)
  return { name: 'photo.jpg', mimeType: 'image/jpeg', bytes: await pen.canvas.encode('jpeg', 60) }
}

test('the quiz opens only for a photo of a printed QR code or a registered barcode', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.hasDeck(ANIMALS)
  await ana.says('/alarm 07:00')
  await ana.taps('Photo code')
  await ana.taps('Make a QR code')
  expect(ana.sees()).toContain('Print this')
  const printed = await photoOf(ana.latest().attachments[0]?.bytes)

  const { image } = await writeBarcode('4006381333931', { format: 'EAN13', scale: 4 })
  const toothpaste = await photoOf(image ? new Uint8Array(await image.arrayBuffer()) : undefined)
  await ana.taps('Back')
  await ana.taps('Add from photo')
  await ana.sends(await photoOf())
  expect(ana.sees()).toContain('couldn’t find a code')
  await ana.sends({ ...toothpaste, bytes: toothpaste.bytes.subarray(0, 100) })
  expect(ana.sees()).toContain('couldn’t open that photo')
  await ana.sends(toothpaste)
  await ana.taps('✏️ Code 2')
  await ana.taps('Rename')
  await ana.fills({ Name: 'Toothpaste' })
  expect(ana.sees()).toContain('✅ 1. Code 1\n✅ 2. Toothpaste')

  await world.passes('2026-03-03T07:00:00Z')
  expect(ana.sees()).toContain('photo of your code: Code 1 or Toothpaste')
  const ring = await world.db.selectFrom('alarmRings').select('id').executeTakeFirstOrThrow()
  await ana.forges(`al.up:${ring.id}`)
  expect(ana.buttons()).toEqual(['Snooze 5 min', 'Give up'])
  await ana.sends(await photoOf(await drawQrCode('something else')))
  expect(ana.sees()).toContain('not this alarm’s code')
  await ana.sends(printed)
  expect(ana.canTap('Start the quiz')).toBe(true)

  await ana.taps('Snooze')
  await world.passes({ minutes: 5 })
  expect(ana.canTap('Start the quiz'), 'back in bed, the code is owed again').toBe(false)
  await ana.sends(toothpaste)
  await ana.taps('Start the quiz')
  await ana.taps('Give up')
  expect(ana.sees()).toContain('Gave up')
})

test('a learner keeps five codes and an alarm three, and a merge keeps a shared code once', async () => {
  const world = await startWorld()
  const [ana, twin] = [world.person('Ana'), world.person('Twin')]
  async function register(actor: LearnerScope, texts: string[]) {
    const alarm = await createAlarm(actor, { time: 420 }, '')
    if (isRefusal(alarm)) throw new Error(alarm.refused)
    const refusals = []
    for (const name of texts) refusals.push((await takePhoto(actor, { alarmId: alarm.id, name }, [name]))?.refused)
    return { alarm, refusals: refusals.filter(Boolean) }
  }
  const { alarm, refusals } = await ana.acts((actor) => register(actor, [...'aabcdef']))
  expect(refusals).toEqual(['too-many-codes'])
  const ids = (await ana.acts(listCodes)).map(({ id }) => id)
  expect(await ana.acts((actor) => requireCode(actor, alarm.id, ids[4] ?? 0, true))).toMatchObject({
    refused: 'too-many-alarm-codes',
  })

  await twin.acts((actor) => register(actor, ['e']))
  const from = await twin.id()
  await ana.acts((actor) => alarmsData.merge(actor, from))
  expect((await ana.acts(listAlarms)).map(({ codeIds }) => codeIds)).toEqual([ids.slice(0, 3), ids.slice(4)])
  expect(await ana.acts(listCodes)).toHaveLength(5)
})
