import { zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { BYTES_PER_MB, DEFAULT_LIMITS } from '../limits.ts'
import { listZip, openZip } from './zip.ts'

const options = { fileName: 'a.zip', limits: { ...DEFAULT_LIMITS, unpackFactor: 1 }, maxBytes: BYTES_PER_MB }
const TOO_LARGE = { ok: false, refusal: { code: 'unpacks-too-large', limitMb: 1 } }

function zeros(length: number, edit?: (directory: Buffer) => void): Buffer {
  const zip = Buffer.from(zipSync({ folder: { zeros: new Uint8Array(length) } }))
  edit?.(zip.subarray(zip.lastIndexOf('PK\x01\x02')))
  return zip
}

test('lists files, and nothing for what is no zip', () => {
  expect([listZip(zeros(9)), listZip(Buffer.from('PK'))]).toEqual([['folder/zeros'], []])
})

test('counts real output, whatever the directory claims', () => {
  expect(openZip(zeros(BYTES_PER_MB), options).ok).toBe(true)
  expect(openZip(zeros(BYTES_PER_MB + 1), options)).toEqual(TOO_LARGE)
  expect(
    openZip(
      zeros(2 * BYTES_PER_MB, (entry) => entry.writeUInt32LE(5, 24)),
      options,
    ),
  ).toEqual(TOO_LARGE)
})

test('zstd draws on the same budget', () => {
  const opened = openZip(zeros(BYTES_PER_MB - 200_000), options)
  // A frame with one block: a zero repeated 131,072 times.
  const frame = Buffer.from('28b52ffd003803001000', 'hex')
  expect(opened.ok && [opened.zip.unzstd(frame).ok, opened.zip.unzstd(frame)]).toEqual([true, TOO_LARGE])
})

test.each([
  ['locked', zeros(9, (entry) => entry.writeUInt16LE(1, 8))],
  ['unsupported', zeros(9, (entry) => entry.writeUInt16LE(14, 10))],
  ['damaged', zeros(9, (entry) => entry.writeUInt32LE(1, 16))],
  ['damaged', zeros(9).subarray(0, 60)],
])('refuses an archive that is %s', (code, zip) => {
  expect(openZip(zip, options)).toEqual({ ok: false, refusal: { code } })
})
