import { drawFormulas } from './formulas.ts'

// The entry point of the child process that formula-picture.ts starts.
process.on('message', async (formulas: string[]) => {
  const picture = await drawFormulas(formulas)
  if (process.connected) process.send?.({ picture })
})
