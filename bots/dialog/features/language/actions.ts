import { z } from 'zod'
import { action } from '../../engine/payload.ts'

export const chooseLanguage = action('language!', z.string())
