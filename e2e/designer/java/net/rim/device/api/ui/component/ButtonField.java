package net.rim.device.api.ui.component;

import net.rim.device.api.ui.Field;

public class ButtonField extends Field {
    public ButtonField() {}
    public ButtonField(long style) { record("style", style); }
    public void setLabel(String label) { record("label", label); }
}
