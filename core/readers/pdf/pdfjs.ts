const nativePush = Array.prototype.push

export const { AnnotationMode, getDocument, OPS, PDFWorker, VerbosityLevel } = await import(
  'pdfjs-dist/legacy/build/pdf.mjs'
)
// @ts-expect-error The worker has no types. Loaded here, it is the one that pdf.js uses.
export const { WorkerMessageHandler } = await import('pdfjs-dist/legacy/build/pdf.worker.mjs')

// On Node 20 both halves of pdf.js replace `push` with a slow polyfill, for the whole process, to mend how it fails on
// frozen arrays. That slows everything down, so it is put back.
Array.prototype.push = nativePush
