package net.rim.device.api.ui.component;

import net.rim.device.api.ui.Field;

public class SeparatorField extends Field {
}
