// The path that release 0.1.0 documented. New code imports from widgets/.
export { confirmScreen } from './widgets/navigation.ts'
