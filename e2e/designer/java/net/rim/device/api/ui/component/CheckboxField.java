package net.rim.device.api.ui.component;

import net.rim.device.api.ui.Field;

public class CheckboxField extends Field {
    public void setLabel(String label) { record("label", label); }
    public void setChecked(boolean checked) { record("checked", checked); }
}
