package net.rim.device.api.ui.component;

import net.rim.device.api.ui.Field;

public class GaugeField extends Field {
    public static final int NO_TEXT = 2, PERCENT = 4;

    public GaugeField(String label, int minimum, int maximum, int value, long style) {
        record("label", label);
        record("value", value);
        record("maximum", maximum);
        record("style", style);
    }
}
