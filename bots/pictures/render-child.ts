import { RENDER_TASKS, type RenderReply, type RenderRequest } from './render-tasks.ts'

// The entry point of the child process that render.ts starts.
process.on('message', async ({ task, input }: RenderRequest) => {
  const reply: RenderReply = await RENDER_TASKS[task](input as never).then(
    (output) => ({ output }),
    (error: Error) => ({ error }),
  )
  if (process.connected) process.send?.(reply)
})
