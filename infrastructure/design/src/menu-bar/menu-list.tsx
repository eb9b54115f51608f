import type { MenuItem as Item } from '@mullion/infrastructure/menus';
import { useCommand } from '@mullion/infrastructure/react';
import { useId, useState, type ComponentProps } from 'react';
import { Menu, MenuItem, Popover, SubmenuTrigger, Text } from 'react-aria-components/Menu';
import { useStore } from 'zustand';
import { AccessLabel } from './access-label.tsx';
import styles from './menu-bar.module.css';

interface MenuListProps {
  readonly label: string;
  readonly items: readonly Item[];
  readonly autoFocus?: boolean | 'first' | 'last';
  /** Runs before the item's command, so that a dialog it opens gives the focus back to the bar. */
  readonly onChoose: () => void;
}

export function MenuList({ label, items, autoFocus, onChoose }: MenuListProps) {
  const tooltipId = useId();
  const [current, setCurrent] = useState<Item>();

  return (
    <>
      <Menu aria-label={label} className={styles.menu} autoFocus={autoFocus} shouldCloseOnSelect={false}>
        {items.map((item) => (
          <Entry
            key={item.key}
            item={item}
            tooltipId={item === current ? tooltipId : undefined}
            onReach={() => setCurrent(item)}
            onChoose={onChoose}
          />
        ))}
      </Menu>
      {current && items.includes(current) && <Tooltip id={tooltipId} item={current} />}
    </>
  );
}

interface EntryProps extends Pick<MenuListProps, 'onChoose'> {
  readonly item: Item;
  readonly tooltipId: string | undefined;
  readonly onReach: () => void;
}

function Entry({ item, tooltipId, onReach, onChoose }: EntryProps) {
  const { checked, tooltip, tooltipEnabled } = useStore(item.state);
  const { canExecute, execute } = useCommand(item.command);
  const opensSubmenu = canExecute && item.children.length > 0;

  // With `isDisabled`, React Aria would keep both pointer and keys off the item, and so off its tooltip.
  const attributes = {
    role: item.checkable && !opensSubmenu ? 'menuitemcheckbox' : 'menuitem',
    'aria-checked': item.checkable && !opensSubmenu ? checked : undefined,
    'aria-disabled': !canExecute || undefined,
    'aria-describedby': tooltipEnabled && tooltip ? tooltipId : undefined,
    'aria-keyshortcuts': item.shortcut?.replace(/ctrl/i, 'Control'),
    'data-access-key': item.accessKey,
  };

  function choose() {
    if (!canExecute || opensSubmenu) return;
    onChoose();
    execute();
  }

  const row = (
    <MenuItem
      id={item.key}
      className={styles.item}
      textValue={item.label}
      onAction={choose}
      onFocus={onReach}
      onHoverStart={onReach}
      render={(props) => <div {...(props as ComponentProps<'div'>)} {...attributes} />}
    >
      <Text slot="label" className={styles.label}>
        <AccessLabel label={item.label} accessKey={item.accessKey} />
      </Text>
      {item.shortcut && <kbd aria-hidden data-keys={item.shortcut} />}
      {item.children.length > 0 && <span className={styles.chevron} />}
    </MenuItem>
  );
  if (!opensSubmenu) return row;

  const hasRoomBeside = innerWidth >= 640;
  return (
    <SubmenuTrigger>
      {row}
      <Popover
        className={styles.popover}
        placement={hasRoomBeside ? 'end top' : 'bottom end'}
        offset={2}
        crossOffset={hasRoomBeside ? -5 : 16}
        containerPadding={8}
      >
        <MenuList label={item.label} items={item.children} onChoose={onChoose} />
      </Popover>
    </SubmenuTrigger>
  );
}

/** It hangs under the menu, where it covers no item and fits any screen that the menu does. */
function Tooltip({ id, item }: { readonly id: string; readonly item: Item }) {
  const { tooltip, tooltipEnabled } = useStore(item.state);
  if (!tooltipEnabled || !tooltip) return null;
  return (
    <div id={id} role="tooltip" className={styles.tooltip}>
      {tooltip}
    </div>
  );
}
