import { expect, test } from 'vitest'
import { durationSeconds } from './duration.ts'

function oggPage(samples: number, body: string, rate = 0): Buffer {
  const page = Buffer.concat([Buffer.from('OggS'), Buffer.alloc(24), Buffer.from(body, 'latin1'), Buffer.alloc(16)])
  page.writeBigInt64LE(BigInt(samples), 6)
  page.writeUInt32LE(rate, 40)
  return page
}

/** Version 0: flags and two dates, then 1,000 ticks a second and 7,400 ticks. */
const M4A = Buffer.concat([
  Buffer.from('....ftypM4A ....mvhd'),
  Buffer.alloc(12),
  Buffer.from('000003e800001ce8', 'hex'),
])
/** 128 kbit/s at 44.1 kHz: 417 bytes and 1,152 samples. */
const MP3_FRAME = Buffer.concat([Buffer.from('fffb9000', 'hex'), Buffer.alloc(413)])
const ID3 = Buffer.concat([Buffer.from('ID3\x04\0\0\0\0\x01\0', 'latin1'), Buffer.alloc(128)])

test.each([
  ['Opus', Buffer.concat([oggPage(0, 'OpusHead'), oggPage(144_000, '')]), 3],
  ['Vorbis', Buffer.concat([oggPage(0, '\x01vorbis', 22_050), oggPage(88_200, '')]), 4],
  ['M4A', M4A, 7],
  ['MP3 with a tag', Buffer.concat([ID3, ...Array(192).fill(MP3_FRAME)]), 5],
  ['a moment of MP3', MP3_FRAME, 1],
  ['a file that is cut short', M4A.subarray(0, 24), undefined],
  ['no sound', Buffer.from('plain text'), undefined],
])('the length of %s', (_, bytes, seconds) => {
  expect(durationSeconds(bytes)).toBe(seconds)
})
