package net.rim.device.api.ui;

import java.util.Map;
import java.util.TreeMap;
import net.rim.device.api.ui.decor.Background;

public abstract class Field {
    public static final long FIELD_LEFT = 1, FIELD_RIGHT = 2, FIELD_HCENTER = 3;

    /** Not on the device: all that the generated code has told this field. */
    public final Map<String, Object> recorded = new TreeMap<>();

    protected void record(String name, Object value) { recorded.put(name, value); }
    public void setBackground(Background background) { record("background", background); }
}
