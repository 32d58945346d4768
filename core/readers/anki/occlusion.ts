import { fillGaps } from '../../decks/gaps.ts'
import { htmlToText, readHtml } from '../html.ts'
import type { AnkiCard, AnkiNote } from './collection.ts'
import { escapeHtml } from './markup.ts'
import type { NoteType } from './note-types.ts'
import type { RenderedCard } from './render-card.ts'

/** A picture with masks over it. It travels as a side's source, and is drawn when the package's media is loaded. */
export interface Occlusion {
  picture: string
  /** The add-on's file of masks. */
  maskFile?: string
  shapes?: Shape[]
  isQuestion: boolean
}

interface Shape {
  kind: string
  /** Lengths are shares of the picture's sides, or pixels in the first notes that Anki made. */
  values: Record<string, string>
  state: 'asked' | 'covered' | 'revealed'
}

const SOURCE_PREFIX = 'occlusion:'
const SHAPE = /\{\{c([\d,]+)::image-occlusion:(\w+):(.*?)\}\}/gs
/** Anki's own colours. */
const PAINT = {
  asked: 'fill="#ff8e8e" stroke="#212121"',
  covered: 'fill="#ffeba2" stroke="#212121"',
  revealed: 'fill="none" stroke="#ff8e8e"',
}
/** The add-on's field names can be changed, and its templates then follow. */
const OVERLAY = /id=["']?io-overlay["']?[^>]*>\s*\{\{([^{}]+)\}\}/
const ORIGINAL = /id=["']?io-original["']?[^>]*>\s*\{\{([^{}]+)\}\}/
/** Anki stores an angle in ten-thousandths of a turn. */
const DEGREES_PER_STEP = 360 / 10_000

const sourceOf = (occlusion: Occlusion): string => SOURCE_PREFIX + JSON.stringify(occlusion)

export function occlusionIn(source: string, made: ReadonlySet<string>): Occlusion | undefined {
  return made.has(source) ? JSON.parse(source.slice(SOURCE_PREFIX.length)) : undefined
}

/** Image occlusion, in Anki's own form or the add-on's. */
export function isOcclusion(note: AnkiNote, type: NoteType): boolean {
  const isAddOn = type.fieldNames.includes('Question Mask') || OVERLAY.test(type.templates[0]?.question ?? '')
  return isAddOn || note.fields.some((html) => html.includes('::image-occlusion:'))
}

/** Undefined where the picture or this card's mask is not named. `made` collects the sources that stand for occlusions. */
export function renderOcclusion(
  note: AnkiNote,
  type: NoteType,
  card: AnkiCard,
  made: Set<string>,
): RenderedCard | undefined {
  const parts = note.fields.some((html) => html.includes('::image-occlusion:'))
    ? ownParts(note, card)
    : addOnParts(note, type)
  if (!parts) return undefined
  const { question, answer, heading, extras } = parts
  const [front, back] = [sourceOf(question), sourceOf(answer)]
  made.add(front).add(back)
  const notes = readHtml(extras.join('<br>'))
  return {
    // A heading is no question without its picture.
    front: { text: htmlToText(heading.join('<br>')), sources: [front], hasOwnText: false },
    back: { text: '', sources: [back, ...notes.sources], hasOwnText: false },
    hint: notes.text,
  }
}

interface Parts {
  question: Occlusion
  answer: Occlusion
  heading: string[]
  extras: string[]
}

function addOnParts({ fields }: AnkiNote, { fieldNames, templates: [template] }: NoteType): Parts | undefined {
  const field = (name: string): string => fields[fieldNames.indexOf(name.trim())] ?? ''
  const file = (pattern: RegExp, side = '', usualName: string) =>
    readHtml(field(pattern.exec(side)?.[1] ?? usualName)).sources[0]
  const picture = file(ORIGINAL, template?.question, 'Image')
  const maskFile = file(OVERLAY, template?.question, 'Question Mask')
  if (!picture || !maskFile) return undefined
  const answerMask = file(OVERLAY, template?.answer, 'Answer Mask')
  return {
    question: { picture, maskFile, isQuestion: true },
    answer: { picture, maskFile: answerMask, isQuestion: false },
    heading: ['Header', 'Footer'].map(field).filter(Boolean),
    extras: ['Remarks', 'Sources', 'Extra 1', 'Extra 2'].map(field).filter(Boolean),
  }
}

/** The fields are Occlusion, Image, Header and Back Extra, under names in the author's language. */
function ownParts({ fields }: AnkiNote, { ordinal }: AnkiCard): Parts | undefined {
  const at = fields.findIndex((html) => html.includes('::image-occlusion:'))
  const pictureAt = fields.findIndex((html, index) => index !== at && readHtml(html).sources.length > 0)
  const [picture] = readHtml(fields[pictureAt] ?? '').sources
  const [header = '', extra = ''] = fields.filter((_, index) => index !== at && index !== pictureAt)
  const all = [...htmlToText(fields[at] ?? '').matchAll(SHAPE)].map(([, numbers = '', kind = '', list = '']) => {
    const pairs = list
      .split(/(?<!\\):/)
      .map((pair) => /^(\w+)=(.*)$/s.exec(pair.replaceAll('\\:', ':'))?.slice(1) ?? [])
    const values: Shape['values'] = Object.fromEntries(pairs)
    return { kind, values, isAsked: kind !== 'text' && numbers.split(',').includes(String(ordinal + 1)) }
  })
  if (!picture || !all.some(({ isAsked }) => isAsked)) return undefined
  // `oi` is "Hide all, guess one".
  const shapes = (asked: Shape['state']): Shape[] =>
    all
      .filter(({ kind, values, isAsked }) => isAsked || kind === 'text' || values.oi === '1')
      .sort((a, b) => Number(a.isAsked) - Number(b.isAsked))
      .map(({ kind, values, isAsked }) => ({ kind, values, state: isAsked ? asked : 'covered' }))
  return {
    question: { picture, shapes: shapes('asked'), isQuestion: true },
    answer: { picture, shapes: shapes('revealed'), isQuestion: false },
    heading: [fillGaps(header)],
    extras: [extra],
  }
}

/** The masks as an SVG of the picture's size. Undefined where the one that is asked for has no area. */
export function masksSvg(shapes: readonly Shape[], size: { width: number; height: number }): string | undefined {
  const drawn = shapes.map((shape) => shapeSvg(shape, size))
  if (shapes.some(({ state }, at) => state === 'asked' && !drawn[at])) return undefined
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${size.width}" height="${size.height}">${drawn.join('')}</svg>`
}

function shapeSvg({ kind, values, state }: Shape, size: { width: number; height: number }): string {
  const number = (name: string): number => Number(values[name]) || 0
  const points = (values.points ?? '').split(' ').map((point) => point.split(',').map(Number))
  const isInPixels = [...['width', 'height', 'rx', 'ry'].map(number), ...points.flat()].some((length) => length > 2)
  const [across, down] = isInPixels ? [1, 1] : [size.width, size.height]
  const [left, top] = [number('left') * across, number('top') * down]
  const place = `transform="translate(${left} ${top}) rotate(${number('angle') * DEGREES_PER_STEP})"`
  const look = `${place} ${PAINT[state]} stroke-width="${(state === 'revealed' ? 3 : 1) * Math.max(1, size.width / 800)}"`
  const [width, height] = [
    (number('width') || 2 * number('rx')) * across,
    (number('height') || 2 * number('ry')) * down,
  ]

  if (kind === 'text') {
    const fontSize = (number('fs') * size.height || 40) * (number('scale') || 1)
    const text = `font-family="sans-serif" font-size="${fontSize}" y="${fontSize}">${escapeHtml(values.text ?? '')}</text>`
    return `<text ${place} fill="white" stroke="white" stroke-width="${fontSize / 4}" ${text}<text ${place} ${text}`
  }
  if (kind === 'polygon') {
    if (points.length < 3 || !points.every((point) => point.length === 2 && point.every(Number.isFinite))) return ''
    // A polygon that was moved keeps its points, and only its corner says where it is.
    const [x0 = 0, y0 = 0] = [0, 1].map((axis) => Math.min(...points.map((point) => point[axis] ?? 0)))
    return `<polygon ${look} points="${points.map(([x = 0, y = 0]) => `${(x - x0) * across},${(y - y0) * down}`).join(' ')}"/>`
  }
  if (!(width > 0 && height > 0)) return ''
  if (kind === 'rect') return `<rect ${look} width="${width}" height="${height}"/>`
  return kind === 'ellipse'
    ? `<ellipse ${look} cx="${width / 2}" cy="${height / 2}" rx="${width / 2}" ry="${height / 2}"/>`
    : ''
}
