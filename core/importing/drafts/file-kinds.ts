import type { Draft, Upload } from './draft.ts'

type Named = Pick<Upload, 'name' | 'mimeType'>

export function isPhoto({ name, mimeType }: Named): boolean {
  return /^image\/(jpeg|png|webp|avif)/.test(mimeType ?? '') || /\.(jpe?g|png|webp|avif)$/i.test(name)
}

export function isPdf({ source, inspection }: Draft): boolean {
  if (source.kind !== 'file' || isPhoto(source.upload)) return false
  const { name, mimeType } = source.upload
  return mimeType === 'application/pdf' || /\.pdf$/i.test(name) || inspection?.pageCount !== undefined
}

/** Whether there is a page to show. */
export function hasPages(draft: Draft): boolean {
  return isPdf(draft) || (draft.source.kind === 'file' && isPhoto(draft.source.upload))
}

export function canReadAgain({ source }: Draft): boolean {
  return source.kind === 'file' || source.kind === 'text'
}

/** An Anki package says for itself what its sides are, and a zip of pictures has no text. */
export function takesExamples({ source }: Draft): boolean {
  return source.kind === 'text' || (source.kind === 'file' && !/\.(apkg|colpkg|zip)$/i.test(source.upload.name))
}
