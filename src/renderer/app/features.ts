import type { Command } from '../commands/command'
import type { Feature, SideItem, View } from './feature'
import { historyCommands } from './historyCommands'
import { layoutCommands } from './layout'

const found = import.meta.glob<Feature>('../features/*/feature.ts', { eager: true, import: 'default' })

export const features: readonly Feature[] = Object.values(found)

const inOrder = <Item extends { order: number }>(items: Item[]): Item[] => items.sort((a, b) => a.order - b.order)

export const views: readonly View[] = inOrder(features.flatMap((feature) => feature.views ?? []))

export const sideItems = (kind: 'panels' | 'statusItems', side: SideItem['side']): SideItem[] =>
  inOrder(features.flatMap((feature) => feature[kind] ?? []).filter((item) => item.side === side))

export const allCommands: readonly Command[] = [
  ...historyCommands,
  ...layoutCommands(views),
  ...features.flatMap((feature) => feature.commands ?? []),
]
