export { getMenus } from './menus/get-menus.ts';
export {
  defineMenu,
  type Menu,
  type MenuItem,
  type MenuItemDefinition,
  type MenuItemState,
  type Menus,
  type MenuToken,
} from './menus/menu.ts';
