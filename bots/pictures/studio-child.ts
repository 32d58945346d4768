import { type Delivery, type Order, WORKS } from './works.ts'

// This file is the whole of the child process that studio.ts starts.
process.on('message', async ({ work, input }: Order) => {
  const delivery: Delivery = await WORKS[work](input as never).then(
    (output) => ({ output }),
    (error: Error) => ({ error }),
  )
  if (process.connected) process.send?.(delivery)
})
