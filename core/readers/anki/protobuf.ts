/** A protobuf message read without its schema: the values under each field number. */
export type Message = Map<number, (number | Uint8Array)[]>

const WIRE = { varint: 0, fixed64: 1, sized: 2, fixed32: 5 }

/** Throws a RangeError where the bytes are no message. */
export function readMessage(bytes: Uint8Array): Message {
  let at = 0
  function take(length: number): Uint8Array {
    if (at + length > bytes.length) throw new RangeError('The message is cut short')
    at += length
    return bytes.subarray(at - length, at)
  }
  function varint(): number {
    let value = 0
    for (let shift = 0; shift < 70; shift += 7) {
      const [byte = 0] = take(1)
      value += (byte & 0x7f) * 2 ** shift
      if (byte < 0x80) return value
    }
    throw new RangeError('A number does not end')
  }
  function value(wire: number): number | Uint8Array {
    if (wire === WIRE.varint) return varint()
    if (wire === WIRE.sized) return take(varint())
    if (wire === WIRE.fixed64) return take(8)
    if (wire === WIRE.fixed32) return take(4)
    throw new RangeError('Unknown wire type')
  }

  const message: Message = new Map()
  while (at < bytes.length) {
    const key = varint()
    const values = message.get(key >>> 3) ?? []
    values.push(value(key & 7))
    message.set(key >>> 3, values)
  }
  return message
}

export function textAt(message: Message, field: number): string {
  const value = message.get(field)?.at(-1)
  return value instanceof Uint8Array ? Buffer.from(value).toString() : ''
}

export function numberAt(message: Message, field: number): number | undefined {
  const value = message.get(field)?.at(-1)
  return typeof value === 'number' ? value : undefined
}

export function messagesAt(message: Message, field: number): Message[] {
  return (message.get(field) ?? []).flatMap((value) => (value instanceof Uint8Array ? [readMessage(value)] : []))
}
