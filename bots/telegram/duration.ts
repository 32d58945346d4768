const OPUS_RATE = 48_000

/** Layer III's bit rates in kbit/s, and MPEG-1's sample rates, by their index in a frame's header. */
const MP3 = {
  mpeg1Kbits: [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320],
  mpeg2Kbits: [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160],
  sampleRates: [44_100, 48_000, 32_000],
}

/** A sound's length in whole seconds, for Ogg, MP3 and M4A. Undefined where the file does not tell. */
export function durationSeconds(bytes: Uint8Array): number | undefined {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  const read = file.toString('latin1', 0, 4) === 'OggS' ? ogg : file.toString('latin1', 4, 8) === 'ftyp' ? m4a : mp3
  try {
    const seconds = read(file)
    return seconds > 0 && seconds < 2 ** 31 ? Math.max(1, Math.round(seconds)) : undefined
  } catch (error) {
    if (error instanceof RangeError) return undefined
    throw error
  }
}

/** The last page states how many samples there are up to its end. */
function ogg(file: Buffer): number {
  const vorbis = file.subarray(0, 100).indexOf('\x01vorbis')
  const rate = vorbis < 0 ? OPUS_RATE : file.readUInt32LE(vorbis + 12)
  return Number(file.readBigInt64LE(file.lastIndexOf('OggS\0') + 6)) / rate
}

function m4a(file: Buffer): number {
  const header = file.indexOf('mvhd')
  if (header < 0) return 0
  return file[header + 4] === 1
    ? Number(file.readBigUInt64BE(header + 28)) / file.readUInt32BE(header + 24)
    : file.readUInt32BE(header + 20) / file.readUInt32BE(header + 16)
}

/** Adds up the frames, since the bit rate may vary. */
function mp3(file: Buffer): number {
  const hasTag = file.toString('latin1', 0, 3) === 'ID3'
  let at = hasTag ? 10 + file.subarray(6, 10).reduce((size, byte) => size * 128 + byte, 0) : 0
  let seconds = 0
  while (at + 4 <= file.length) {
    const header = file.readUInt32BE(at)
    const version = (header >> 19) & 3
    const isLayer3 = header >>> 21 === 0x7ff && version !== 1 && ((header >> 17) & 3) === 1
    const kbits = (version === 3 ? MP3.mpeg1Kbits : MP3.mpeg2Kbits)[(header >> 12) & 15]
    const rate = (MP3.sampleRates[(header >> 10) & 3] ?? 0) / (version === 3 ? 1 : version === 2 ? 2 : 4)
    if (!isLayer3 || !kbits || !rate) break
    const samples = version === 3 ? 1152 : 576
    seconds += samples / rate
    at += Math.floor((samples * kbits * 125) / rate) + ((header >> 9) & 1)
  }
  return seconds
}
