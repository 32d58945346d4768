/** @import { Person } from '../wire.ts' */
import { el } from './dom.js'

const SVG = 'http://www.w3.org/2000/svg'

/** @type {Record<string, string>} Strokes on a 24 by 24 grid. */
const PATHS = {
  up: 'M12 19V5M6 11l6-6 6 6',
  down: 'M12 5v14M6 13l6 6 6-6',
  out: 'M8 16l8-8M9 8h7v7',
  chevron: 'M7 10l5 5 5-5',
  slash: 'M7 4h10a3 3 0 0 1 3 3v10a3 3 0 0 1-3 3H7a3 3 0 0 1-3-3V7a3 3 0 0 1 3-3zM14 8l-4 8',
  clip: 'M17 8v8a5 5 0 0 1-10 0V6.5a3.3 3.3 0 0 1 6.6 0V16a1.6 1.6 0 0 1-3.2 0V8',
  file: 'M13 3H8a2 2 0 0 0-2 2v14a2 2 0 0 0 2 2h9a2 2 0 0 0 2-2V9zM13 3v6h6M9.5 13.5h6M9.5 17h4',
  eye: 'M3 12q3.5-6 9-6t9 6q-3.5 6-9 6t-9-6zM12 9.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5',
  people: 'M9 5a3 3 0 1 0 0 6 3 3 0 0 0 0-6M3.5 19a5.5 5 0 0 1 11 0M15.5 5.3a3 3 0 0 1 0 5.4M17 14.5q3.5 1.2 3.5 4.5',
  cards: 'M11 4h7a2 2 0 0 1 2 2v11a2 2 0 0 1-2 2h-7a2 2 0 0 1-2-2V6a2 2 0 0 1 2-2zM5.5 7.5l-2 .7 3 11',
  contrast: 'M12 4a8 8 0 1 0 0 16 8 8 0 0 0 0-16v16M12 8h3.5M12 12h5M12 16h3.5',
}

/** @param {string} name */
export function icon(name) {
  const svg = document.createElementNS(SVG, 'svg')
  svg.setAttribute('viewBox', '0 0 24 24')
  svg.setAttribute('class', 'icon')
  svg.setAttribute('aria-hidden', 'true')
  svg.appendChild(document.createElementNS(SVG, 'path')).setAttribute('d', PATHS[name] ?? '')
  return svg
}

/** @param {Person} [person] Without one, the bot's. */
export function avatar(person) {
  if (!person) return el('img', { class: 'avatar', src: '/chat/page/logo.svg', alt: '' })
  const face = el('span', { class: 'avatar person', 'aria-hidden': 'true' }, [...person.name][0])
  face.style.setProperty('--seat', person.userId)
  return face
}
