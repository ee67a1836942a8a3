import './app/strictZod'
import '@fontsource-variable/inter'
import '@fontsource-variable/jetbrains-mono'
import './ui/theme.css'
import './ui/base.css'
import { startEditor } from './app/start'

void startEditor()
