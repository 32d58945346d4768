export { homeScreen as currentScreen } from './home.ts'
