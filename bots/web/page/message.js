/** @import { Line } from '../../dialog/contract/screen.ts' */
/** @import { Message } from '../wire.ts' */
import { attachment } from './attachments.js'
import { controls } from './controls.js'
import { el } from './dom.js'
import { avatar, icon } from './icons.js'
import { word } from './setup.js'

const TAGS = /** @type {const} */ ({ bold: 'strong', italic: 'em', code: 'code', strike: 's', block: 'code' })
const HEADLINE_MAX_LENGTH = 80
const RIGHT_TO_LEFT = /[\p{scx=Hebrew}\p{scx=Arabic}\p{scx=Thaana}\p{scx=Nko}\p{scx=Adlam}]/gu

const timeOfDay = new Intl.DateTimeFormat(undefined, { timeStyle: 'short' })

/**
 * @param {Message} message
 * @param {string} viewerId
 */
export function messageElement(message, viewerId) {
  const { author, lines, files } = message.content
  const isOwn = author?.userId === viewerId
  const sentAt = new Date(message.sentAt)
  const header = el(
    'header',
    { id: `about-${message.id}` },
    el('bdi', { class: isOwn ? 'unseen' : 'author' }, author?.name ?? word('private')),
    el('time', { datetime: message.sentAt }, timeOfDay.format(sentAt)),
    message.onlyFor && el('span', { class: 'only-you' }, icon('eye'), word('only-you')),
  )
  const text = lines.length > 0 && el('div', { class: 'text' }, ...lines.map(lineElement))
  const bubble = el('div', { class: 'bubble' }, ...files.map(attachment), text, controls(message))
  const classes = ['message', author ? 'person' : 'bot', isOwn && 'own', message.onlyFor && 'aside']
  const attributes = { class: classes.filter(Boolean).join(' '), tabindex: -1, 'aria-labelledby': header.id }
  return el('article', attributes, !isOwn && avatar(author), header, bubble)
}

/** @param {Line} line */
function lineElement(line) {
  const whole = line.map((span) => span.text).join('')
  if (whole === '') return el('div', { class: 'gap' })
  // It scrolls sideways, so a keyboard must be able to reach it.
  if (line[0]?.style === 'block') return el('pre', { dir: 'ltr', tabindex: 0 }, el('code', {}, whole))
  const isHeadline = whole.length <= HEADLINE_MAX_LENGTH && line.every((span) => span.style === 'bold')
  // Bidi isolation keeps a Hebrew term from reordering the English around it. Within one script, it would break words
  // up.
  const mixesDirections =
    line.length > 1 && whole.match(RIGHT_TO_LEFT) && /\p{L}/u.test(whole.replace(RIGHT_TO_LEFT, ''))
  const dir = mixesDirections ? 'auto' : undefined
  const spans = line.flatMap(({ text, style }) =>
    style ? el(TAGS[style], { dir }, ...withBars(text)) : withBars(text),
  )
  return el('p', { class: isHeadline && 'headline', dir: 'auto' }, ...spans)
}

/** @param {string} text The dialog spells progress as ▰▰▱▱, which the page can draw as a real bar. */
function withBars(text) {
  return text.split(/([▰▱]{5,})/).map((part, index) => {
    if (index % 2 === 0) return part
    const bar = el('span', { class: 'bar', 'aria-hidden': 'true' }, part)
    bar.style.setProperty('--done', `${(100 * part.replaceAll('▱', '').length) / part.length}%`)
    return bar
  })
}
