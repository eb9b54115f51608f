import { MenuBar } from '@mullion/design/menu-bar';
import { defineModule } from '@mullion/infrastructure';
import { menuRegion } from '@mullion/menus';

export const menuBarModule = defineModule({
  activate(context) {
    context.regions.add(menuRegion, { id: 'menu-bar', view: MenuBar });
  },
});
