import { createRequire } from 'node:module'
import type * as SheetJs from '@e965/xlsx'

// Only the CommonJS build loads the code pages that old workbooks are written in.
export const { read, utils }: typeof SheetJs = createRequire(import.meta.url)('@e965/xlsx')
