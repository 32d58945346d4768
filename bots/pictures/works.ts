import type { LeaguePicture } from './league.ts'
import type { ProgressPicture } from './progress.ts'

/** What the studio can do, each loaded when first asked for. A new picture is a file and a line here. */
export const WORKS = {
  progress: async (picture: ProgressPicture) => (await import('./progress.ts')).drawProgress(picture),
  league: async (picture: LeaguePicture) => (await import('./league.ts')).drawLeague(picture),
  qrCode: async (text: string) => (await import('./codes.ts')).drawQrCode(text),
  readCodes: async (photo: Uint8Array) => (await import('./codes.ts')).readCodes(photo),
}

export type Works = typeof WORKS

export interface Order {
  readonly work: keyof Works
  readonly input: unknown
}

export type Delivery = { readonly output: unknown } | { readonly error: Error }
