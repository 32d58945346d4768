import { setImmediate as breathe } from 'node:timers/promises'

/** The encoder is plain JavaScript, so it yields to the event loop after every few frames. */
const MP3 = { kbps: 48, samplesPerTurn: 4 * 1152 }

/** Encodes mono sound as MP3, the one format that every platform plays. */
export async function encodeMp3(samples: Int16Array, sampleRate: number): Promise<Uint8Array> {
  const { Mp3Encoder } = await import('@breezystack/lamejs')
  const encoder = new Mp3Encoder(1, sampleRate, MP3.kbps)
  const chunks: Uint8Array[] = []
  for (let from = 0; from < samples.length; from += MP3.samplesPerTurn) {
    chunks.push(Buffer.from(encoder.encodeBuffer(samples.subarray(from, from + MP3.samplesPerTurn))))
    await breathe()
  }
  return Buffer.concat([...chunks, Buffer.from(encoder.flush())])
}
