package net.rim.device.api.ui.component;

import net.rim.device.api.ui.Field;

public class LabelField extends Field {
    public LabelField() {}
    public LabelField(Object text) { setText(text); }
    public LabelField(Object text, long style) { setText(text); record("style", style); }
    public void setText(Object text) { record("text", text); }
}
