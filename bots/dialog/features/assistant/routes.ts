import type { Feature } from '../../engine/feature.ts'
import { answeringNotices, takeVoice } from './answering.ts'
import { drafting } from './drafting.ts'
import { generating } from './generate.ts'
import { overview } from './overview.ts'
import { photos, takePhoto } from './photo.ts'
import { tips } from './tips.ts'

export const assistant: Feature = {
  commands: [...generating.commands, ...overview.commands],
  actions: [...overview.actions, ...tips.actions, ...generating.actions, ...drafting.actions, ...photos.actions],
  notices: [...overview.notices, ...answeringNotices, ...tips.notices, ...drafting.notices, ...photos.notices],
  file: async (context, file) => (await takeVoice(context, file)) ?? takePhoto(context, file),
}
