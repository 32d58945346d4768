import type { LeaguePicture } from './league.ts'
import type { ProgressPicture } from './progress.ts'

/** What the child process can do, each loaded when first asked for. A new picture is a file and a line here. */
export const RENDER_TASKS = {
  progress: async (picture: ProgressPicture) => (await import('./progress.ts')).drawProgress(picture),
  league: async (picture: LeaguePicture) => (await import('./league.ts')).drawLeague(picture),
  qrCode: async (text: string) => (await import('./codes.ts')).drawQrCode(text),
  readCodes: async (photo: Uint8Array) => (await import('./codes.ts')).readCodes(photo),
}

export type RenderTasks = typeof RENDER_TASKS

export interface RenderRequest {
  readonly task: keyof RenderTasks
  readonly input: unknown
}

export type RenderReply = { readonly output: unknown } | { readonly error: Error }
