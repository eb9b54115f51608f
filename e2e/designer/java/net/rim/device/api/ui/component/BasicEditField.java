package net.rim.device.api.ui.component;

import net.rim.device.api.ui.Field;

public class BasicEditField extends Field {
    public void setLabel(String label) { record("label", label); }
    public void setText(String text) { record("text", text); }
    public void setMaxSize(int maxSize) { record("maxSize", maxSize); }
}
