/** @import { StoredFile } from '../wire.ts' */
import { el } from './dom.js'
import { icon } from './icons.js'
import { setup, word } from './setup.js'

/** @param {StoredFile} file */
export function attachment(file) {
  const src = `/chat/files/${file.hash}`
  if (file.kind === 'file') return downloadLink(file, src)
  const label = file.description ?? file.name
  const media =
    file.kind === 'picture'
      ? el('img', { class: 'media', src, alt: label })
      : el(file.kind, { class: 'media', src, controls: true, preload: 'metadata', 'aria-label': label })
  // What this browser cannot play, another program may.
  media.addEventListener('error', () => media.replaceWith(downloadLink(file, src)))
  return media
}

/**
 * @param {StoredFile} file
 * @param {string} href
 */
function downloadLink({ name, sizeBytes }, href) {
  const about = el('span', { class: 'titled' }, el('bdi', {}, name), el('small', {}, sizeOf(sizeBytes)))
  return el('a', { class: 'file', href, download: name, title: word('download') }, icon('file'), about)
}

/** @param {number} bytes */
function sizeOf(bytes) {
  const [unit, size] = bytes < 1e6 ? ['kilobyte', Math.ceil(bytes / 1e3)] : ['megabyte', bytes / 1e6]
  return size.toLocaleString(setup.locale, { style: 'unit', unit, maximumFractionDigits: 1 })
}
