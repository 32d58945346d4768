import { z } from 'zod'
import { action } from '../payload.ts'

export const chooseLanguage = action('language!', z.string())
