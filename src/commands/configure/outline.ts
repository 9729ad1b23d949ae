import type { Draft } from './draft.js';
import type { Item, Menu } from './menus/menu.js';
import type { Searched } from './search.js';

/** An item with its place in the menus, and all that is below it. */
export interface Line extends Item, Searched<Line> {}

function roleOf({ menu, mark, offer }: Item, within: Menu): Line['role'] {
  if (within.isValues) return 'value';
  if (offer) return 'package';
  return menu && !menu.isValues && !mark ? 'section' : 'setting';
}

/** A menu with all of its submenus opened. */
export function outline(menu: Menu, draft: Draft, above: string[] = []): Line[] {
  return menu
    .items(draft)
    .filter(({ repeatsOwner }) => !repeatsOwner)
    .map((item) => {
      const path = [...above, item.label];
      return { ...item, path, role: roleOf(item, menu), children: item.menu ? outline(item.menu, draft, path) : [] };
    });
}

export function lineAt(lines: Line[], [label, ...rest]: string[]): Line | undefined {
  const line = lines.find((each) => each.label === label);
  return line && rest.length > 0 ? lineAt(line.children, rest) : line;
}
